import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createSyncedSourceSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  syncedFileSchema,
  syncedSourceQuerySchema,
  syncedSourceSchema,
  updateSyncedSourceSchema,
  type CreateSyncedSource,
  type Deleted,
  type List,
  type ListQuery,
  type SyncedFile,
  type SyncedSource,
  type SyncedSourceQuery,
  type UpdateSyncedSource,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../platform/index.ts';
import { SourceFiles } from './source-files.ts';
import { SourceReader } from './source-reader.ts';
import { SourcesService } from './sources.service.ts';

@Controller('knowledge/sources')
export class SourcesController {
  constructor(
    private readonly files: SourceFiles,
    private readonly reader: SourceReader,
    private readonly sources: SourcesService,
  ) {}

  @Get()
  @Endpoint({
    access: 'knowledge:read',
    summary: 'List synced sources',
    returns: listOf(syncedSourceSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: syncedSourceQuerySchema }) query: SyncedSourceQuery,
  ): Promise<List<SyncedSource>> {
    return this.reader.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({
    access: 'knowledge:read',
    summary: 'Read a source and the result of its last sync',
    returns: syncedSourceSchema,
  })
  get(@Context() ctx: Ctx, @Uuid('source') id: string): Promise<SyncedSource> {
    return this.reader.get(ctx, id);
  }

  @Get(':id/files')
  @Endpoint({
    access: 'knowledge:read',
    summary: "List a source's files",
    returns: listOf(syncedFileSchema),
  })
  async listFiles(
    @Context() ctx: Ctx,
    @Uuid('source') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<SyncedFile>> {
    await this.reader.get(ctx, id);
    return this.files.list(ctx, id, query);
  }

  @Post()
  @Endpoint({
    access: 'knowledge:ingest',
    summary: 'Have a collection follow a site, repository, download or folder',
    returns: syncedSourceSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createSyncedSourceSchema }) input: CreateSyncedSource,
  ): Promise<SyncedSource> {
    return this.sources.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({
    access: 'knowledge:modify',
    summary: 'Change a source. Another origin starts a sync',
    returns: syncedSourceSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('source') id: string,
    @Body({ schema: updateSyncedSourceSchema }) input: UpdateSyncedSource,
  ): Promise<SyncedSource> {
    return this.sources.update(ctx, id, input);
  }

  @Post(':id/sync')
  @Endpoint({
    access: 'knowledge:ingest',
    summary: 'Sync a source now',
    returns: syncedSourceSchema,
    status: 202,
  })
  sync(@Context() ctx: Ctx, @Uuid('source') id: string): Promise<SyncedSource> {
    return this.sources.syncNow(ctx, id);
  }

  @Delete(':id')
  @Endpoint({
    access: 'knowledge:delete',
    summary: 'Delete a source and its documents',
    returns: deletedSchema,
  })
  delete(@Context() ctx: Ctx, @Uuid('source') id: string): Promise<Deleted> {
    return this.sources.delete(ctx, id);
  }
}
