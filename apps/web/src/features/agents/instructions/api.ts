import type { Agent, InstructionVersion, InstructionVersionSummary } from '@signalbox/contracts';
import { path } from '../../../lib/api.ts';
import { change, liveQuery, resourcesQuery, type Query } from '../../../lib/queries.ts';

export function versionsQuery(agentId: string): Query<InstructionVersionSummary[]> {
  return resourcesQuery(path`/agents/${agentId}/instructions`);
}

export function versionQuery(agentId: string, version: number): Query<InstructionVersion> {
  return liveQuery('resources', path`/agents/${agentId}/instructions/${String(version)}`);
}

export function restoreVersion(agentId: string, version: number): Promise<Agent> {
  const route = path`/agents/${agentId}/instructions/${String(version)}/restore`;
  return change('resources', 'POST', route);
}
