export { AgentCollections } from './agents/agent-collections.tsx';
export { collectionsQuery } from './collections/api.ts';
export { KnowledgePage } from './knowledge-page.tsx';
export { knowledgeSearchSchema } from './search.ts';
export { sourcesQuery } from './sources/api.ts';
