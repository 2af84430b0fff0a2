import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Fact } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { sessionQuery } from '../api.ts';

/** A member's owners see its sessions, but not necessarily the team's. */
export function ParentFact({ id }: { id: string }): ReactNode {
  const { data: parent } = useQuery(sessionQuery(id));

  return (
    <Fact label="Delegated by">
      {parent ? (
        <TextLink to="/sessions/$id" params={{ id }}>
          {parent.agentName}
        </TextLink>
      ) : (
        <Absent>A team</Absent>
      )}
    </Fact>
  );
}
