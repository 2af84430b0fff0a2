export { AgentList } from './agent-list.tsx';
export { AgentPage } from './agent-page.tsx';
export { agentsQuery, useAgentOptions } from './api.ts';
export { isAssistant, withAssistantLast } from './assistant.ts';
export { EditAgent, NewAgent } from './form/agent-form-pages.tsx';
export { idFromName } from './form/agent-values.ts';
export { agentSearchSchema } from './search.ts';
