import { Module } from '@nestjs/common';
import { KnowledgeModule } from '../knowledge/index.ts';
import { NotificationsModule } from '../notifications/index.ts';
import { Downloads } from './fetching/downloads.ts';
import { Fetcher } from './fetching/fetcher.ts';
import { Folders } from './fetching/folders.ts';
import { Repositories } from './fetching/repositories.ts';
import { Sites } from './fetching/sites.ts';
import { Origins } from './origins.ts';
import { SourceFiles } from './source-files.ts';
import { SourceReader } from './source-reader.ts';
import { SourcesController } from './sources.controller.ts';
import { SourcesService } from './sources.service.ts';
import { FileWriter } from './syncing/file-writer.ts';
import { SyncQueue } from './syncing/sync-queue.ts';
import { SyncRunner } from './syncing/sync-runner.ts';

@Module({
  imports: [KnowledgeModule, NotificationsModule],
  controllers: [SourcesController],
  providers: [
    Downloads,
    Fetcher,
    FileWriter,
    Folders,
    Origins,
    Repositories,
    Sites,
    SourceFiles,
    SourceReader,
    SourcesService,
    SyncQueue,
    SyncRunner,
  ],
  exports: [Folders, Origins, SourceFiles, SourceReader, SourcesService],
})
export class SourcesModule {}
