import type { Agent, Guideline, Outline, UpdateAgent, UpdateOutline } from '@signalbox/contracts';
import { path } from '../../lib/api.ts';
import { change, liveQuery, resourcesQuery, type Query } from '../../lib/queries.ts';

export const guidelinesQuery: Query<Guideline[]> = resourcesQuery('/guidelines');
export const outlineQuery: Query<Outline> = liveQuery('resources', '/guidelines/outline');

export function updateOutline(body: UpdateOutline): Promise<Outline> {
  return change('resources', 'PATCH', '/guidelines/outline', body);
}

export function setInstructions(agentId: string, body: UpdateAgent): Promise<Agent> {
  return change('resources', 'PATCH', path`/agents/${agentId}`, body);
}
