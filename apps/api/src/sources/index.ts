export { Folders } from './fetching/folders.ts';
export { SourceError, type FoundFile, type Snapshot } from './fetching/snapshot.ts';
export { PathGlobs } from './path-globs.ts';
export { SourceFiles, type SourceText } from './source-files.ts';
export { SourceReader } from './source-reader.ts';
export { SourcesModule } from './sources.module.ts';
export { SourcesService } from './sources.service.ts';
export { SyncQueue } from './syncing/sync-queue.ts';
