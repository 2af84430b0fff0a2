export { ALLOW_LIST, httpOriginOf, originsNamedBy } from './functions/origins.ts';
export { originAt, originOf, ROOT_SOURCE, type ProjectSource } from './project.ts';
export { ProjectsModule } from './projects.module.ts';
export { serverOf } from './secrets.ts';
export { Projects } from './setup/projects.ts';
export { inspectTemplate } from './template/inspect.ts';
export { RESERVED_NAMES, reviewTemplate } from './template/review.ts';
export { numberIn } from './template/values.ts';
export { CONTEXT } from './template/vocabulary.ts';
