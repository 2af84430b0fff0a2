export { AgentsModule } from './agents.module.ts';
export { AgentRow } from './definitions/agent.entity.ts';
export { AgentsService } from './definitions/agents.service.ts';
export type { RunOverrides } from './runs/overrides.ts';
export { RunStarter } from './runs/run-starter.ts';
export { RunsService } from './runs/runs.service.ts';
export { RunLifecycle, type EndedRun } from './engine/run-lifecycle.ts';
