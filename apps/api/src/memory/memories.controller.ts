import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import {
  deletedSchema,
  listOf,
  memoryQuerySchema,
  memorySchema,
  memoryStatsSchema,
  newMemorySchema,
  removedMemoriesSchema,
  type Deleted,
  type List,
  type Memory,
  type MemoryQuery,
  type MemoryStats,
  type NewMemory,
  type RemovedMemories,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../platform/index.ts';
import { MemoriesService } from './memories.service.ts';

@Controller('memories')
export class MemoriesController {
  constructor(private readonly memories: MemoriesService) {}

  @Post()
  @Endpoint({
    access: 'memories:create',
    summary: "Add a fact to the caller's memories",
    returns: memorySchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: newMemorySchema }) { content, text, memory }: NewMemory,
  ): Promise<Memory> {
    return this.memories.create(ctx, content ?? text ?? memory ?? '');
  }

  @Get()
  @Endpoint({
    access: 'memories:read',
    summary: "List the caller's memories: the nearest to a query first, or the newest",
    returns: listOf(memorySchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: memoryQuerySchema }) query: MemoryQuery,
  ): Promise<List<Memory>> {
    return this.memories.list(ctx, query);
  }

  @Get('stats')
  @Endpoint({
    access: 'memories:read',
    summary: "Count the caller's memories",
    returns: memoryStatsSchema,
  })
  stats(@Context() ctx: Ctx): Promise<MemoryStats> {
    return this.memories.stats(ctx);
  }

  @Post('optimize')
  @Endpoint({
    access: 'memories:delete',
    summary: "Merge the duplicates among the caller's memories",
    returns: removedMemoriesSchema,
  })
  optimize(@Context() ctx: Ctx): Promise<RemovedMemories> {
    return this.memories.optimize(ctx);
  }

  @Get(':id')
  @Endpoint({ access: 'memories:read', summary: 'Read a memory', returns: memorySchema })
  get(@Context() ctx: Ctx, @Uuid('memory') id: string): Promise<Memory> {
    return this.memories.get(ctx, id);
  }

  @Delete(':id')
  @Endpoint({ access: 'memories:delete', summary: 'Delete a memory', returns: deletedSchema })
  remove(@Context() ctx: Ctx, @Uuid('memory') id: string): Promise<Deleted> {
    return this.memories.remove(ctx, id);
  }

  @Delete()
  @Endpoint({
    access: 'memories:delete',
    summary: "Delete all of the caller's memories, the withheld ones too",
    returns: removedMemoriesSchema,
  })
  removeAll(@Context() ctx: Ctx): Promise<RemovedMemories> {
    return this.memories.removeAll(ctx);
  }
}
