export { passagesText, placeOf } from './agents/passages-text.ts';
export { RunKnowledge } from './agents/run-knowledge.ts';
export { SearchTool } from './agents/search-tool.ts';
export { Assignments } from './collections/assignments.ts';
export { KnowledgeModule } from './knowledge.module.ts';
