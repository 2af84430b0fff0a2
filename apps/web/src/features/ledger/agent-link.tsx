import { isStandIn, workflowIdOf, type Session } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../ui/link.tsx';
import { useCan } from '../access/index.ts';
import { WorkflowLink } from './workflows.tsx';

/** To whatever ran the session: an agent or a workflow. */
export function AgentLink({ session }: { session: Session }): ReactNode {
  const canOpenAgent = useCan('agents:read');
  const workflowId = workflowIdOf(session.agentId);
  if (workflowId !== null) return <WorkflowLink id={workflowId} name={session.agentName} />;
  if (!canOpenAgent || isStandIn(session.agentId)) return session.agentName;

  return (
    <TextLink to="/agents/$id" params={{ id: session.agentId }}>
      {session.agentName}
    </TextLink>
  );
}
