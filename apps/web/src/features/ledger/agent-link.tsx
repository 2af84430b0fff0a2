import type { Session } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../ui/link.tsx';
import { useCan } from '../access/index.ts';

export function AgentLink({ session }: { session: Session }): ReactNode {
  if (!useCan('agents:read')) return session.agentName;

  return (
    <TextLink to="/agents/$id" params={{ id: session.agentId }}>
      {session.agentName}
    </TextLink>
  );
}
