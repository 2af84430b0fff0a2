import type { AuditEvent, Collection } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { resourcesQuery } from '../../lib/queries.ts';
import { useCan } from '../access/index.ts';
import { agentsQuery } from '../agents/index.ts';
import { isAboutKnowledge } from './describe-event.ts';

/** By id, the agents and collections that these events may refer to. */
export function useNames(events: readonly AuditEvent[] = []): ReadonlyMap<string, string> {
  const isNeeded = events.some(isAboutKnowledge);
  const { data: agents = [] } = useQuery({
    ...agentsQuery,
    enabled: useCan('agents:read') && isNeeded,
  });
  const { data: collections = [] } = useQuery({
    ...resourcesQuery<Collection>('/knowledge/collections'),
    enabled: useCan('knowledge:read') && isNeeded,
  });
  return new Map([...agents, ...collections].map(({ id, name }) => [id, name]));
}
