import type { Agent, PauseAgent, QueuedRun, StartRun } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { path } from '../../lib/api.ts';
import { optionsByName, type Option } from '../../lib/options.ts';
import { change, resourcesQuery, type Query } from '../../lib/queries.ts';
import { useCan } from '../access/index.ts';
import { withAssistantLast } from './assistant.ts';

export const agentsQuery: Query<Agent[]> = resourcesQuery('/agents');

export function useAgentOptions(): Option[] {
  const { data: agents } = useQuery({ ...agentsQuery, enabled: useCan('agents:read') });
  return optionsByName(withAssistantLast(agents));
}

/** Those that Signalbox can run itself. */
export function useHostedAgentOptions(): Option[] {
  const { data: agents } = useQuery({ ...agentsQuery, enabled: useCan('agents:read') });
  return optionsByName(withAssistantLast(agents).filter(({ kind }) => kind === 'HOSTED'));
}

/** In the background, so that the run belongs to the server and outlives this tab. */
export function startRun(agentId: string, body: StartRun): Promise<QueuedRun> {
  return change('sessions', 'POST', path`/agents/${agentId}/runs/background`, body);
}

export function pauseAgent(id: string, body: PauseAgent): Promise<Agent> {
  return change('resources', 'POST', path`/agents/${id}/pause`, body);
}

export function resumeAgent(id: string): Promise<Agent> {
  return change('resources', 'POST', path`/agents/${id}/resume`);
}
