export { Purge } from './purging/purge.ts';
export { RetentionModule } from './retention.module.ts';
