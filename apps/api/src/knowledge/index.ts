export { passagesText, placeOf } from './agents/passages-text.ts';
export { RunKnowledge } from './agents/run-knowledge.ts';
export { SearchTool } from './agents/search-tool.ts';
export { Clearance, type KeepingCtx, type ReadingCtx } from './clearance.ts';
export { Assignments } from './collections/assignments.ts';
export { Embedders, EmbeddingError } from './embedding/embedders.ts';
export { vectorText } from './embedding/vectors.ts';
export { KnowledgeModule } from './knowledge.module.ts';
