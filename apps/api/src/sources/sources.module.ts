import { Module } from '@nestjs/common';
import { KnowledgeModule } from '../knowledge/index.ts';
import { NotificationsModule } from '../notifications/index.ts';
import { Fetcher } from './fetching/fetcher.ts';
import { Folders } from './fetching/folders.ts';
import { Origins } from './origins.ts';
import { SourceFiles } from './source-files.ts';
import { SourceReader } from './source-reader.ts';
import { SourcesService } from './sources.service.ts';
import { FileWriter } from './syncing/file-writer.ts';
import { SyncQueue } from './syncing/sync-queue.ts';
import { SyncRunner } from './syncing/sync-runner.ts';

@Module({
  imports: [KnowledgeModule, NotificationsModule],
  providers: [
    Fetcher,
    FileWriter,
    Folders,
    Origins,
    SourceFiles,
    SourceReader,
    SourcesService,
    SyncQueue,
    SyncRunner,
  ],
  exports: [Folders, SourceFiles, SourceReader, SourcesService],
})
export class SourcesModule {}
