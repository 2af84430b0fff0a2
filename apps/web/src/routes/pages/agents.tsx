export { AgentList as AgentsRoute } from '../../features/agents/index.ts';
