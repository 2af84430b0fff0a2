import type { Agent, Workflow } from '@signalbox/contracts';

/** What may use a tool. Their features build on this one, so the route hands them in. */
export interface ToolUsers {
  agents: readonly Agent[];
  workflows: readonly Workflow[];
}

export function usersOf(name: string, { agents, workflows }: ToolUsers): ToolUsers {
  return {
    agents: agents.filter(({ tools }) => tools.includes(name)),
    workflows: workflows.filter(({ steps }) =>
      steps.some((step) => step.type === 'TOOL' && step.tool === name),
    ),
  };
}
