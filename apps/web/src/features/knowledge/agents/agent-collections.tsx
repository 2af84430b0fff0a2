import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName } from '../../../lib/options.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import { agentCollectionsQuery, collectionsQuery } from '../collections/api.ts';
import { lookOf } from '../collections/collection-look.ts';
import { Assignments } from './assignments.tsx';

/** A section of an agent's page. */
export function AgentCollections({ agentId }: { agentId: string }): ReactNode {
  const canRead = useCan('knowledge:read');
  const { data, error } = useQuery({ ...agentCollectionsQuery(agentId), enabled: canRead });
  const all = useQuery({ ...collectionsQuery, enabled: useCan('knowledge:assign') });
  if (!canRead) return null;

  const assigned = data?.content ?? [];
  return (
    <Section
      title="Knowledge"
      hint={data?.totalElements === 0 && 'It searches no collection that you can see.'}
    >
      <Failure message={error?.message} />
      <Assignments
        assigned={optionsByName(assigned)}
        candidates={optionsByName(all.data)}
        pickerLabel="Assign a collection"
        assignmentOf={(collectionId) => ({ collectionId, agentId })}
      >
        {({ value, label }) => {
          const collection = assigned.find(({ id }) => id === value);
          return (
            <>
              <TextLink to="/knowledge" search={{ collection: value }}>
                {label}
              </TextLink>
              {collection && <StatusBadge {...lookOf(collection)} />}
            </>
          );
        }}
      </Assignments>
    </Section>
  );
}
