import type { Agent, StepType, Tool } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useCan } from '../access/index.ts';
import { agentsQuery, withAssistantLast } from '../agents/index.ts';
import { toolsQuery } from '../tools/index.ts';

/** What steps refer to. */
export interface Catalog {
  agents: Agent[];
  tools: Tool[];
}

export function useCatalog(): Catalog {
  const { data: agents } = useQuery({ ...agentsQuery, enabled: useCan('agents:read') });
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') });
  return { agents: withAssistantLast(agents), tools };
}

/** The tools that a step may call and that pause at a gate of their own. */
export function gatedToolsOf(
  step: { type: StepType; agentId?: string; tool?: string },
  { agents, tools }: Catalog,
): Tool[] {
  const agent = agents.find(({ id }) => id === step.agentId);
  const callable = step.type === 'TOOL' ? [step.tool] : (agent?.tools ?? []);
  return tools.filter(({ name, requireApproval }) => requireApproval && callable.includes(name));
}
