import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import {
  assignmentSchema,
  collectionQuerySchema,
  collectionSchema,
  createCollectionSchema,
  deletedSchema,
  listOf,
  updateCollectionSchema,
  type Assignment,
  type Collection,
  type CollectionQuery,
  type CreateCollection,
  type Deleted,
  type List,
  type UpdateCollection,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { Assignments } from './assignments.ts';
import { CollectionReader } from './collection-reader.ts';
import { CollectionsService } from './collections.service.ts';

@Controller('knowledge/collections')
export class CollectionsController {
  constructor(
    private readonly assignments: Assignments,
    private readonly collections: CollectionsService,
    private readonly reader: CollectionReader,
  ) {}

  @Get()
  @Endpoint({
    access: 'knowledge:read',
    summary: 'List collections',
    returns: listOf(collectionSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: collectionQuerySchema }) query: CollectionQuery,
  ): Promise<List<Collection>> {
    return this.reader.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'knowledge:read', summary: 'Read a collection', returns: collectionSchema })
  get(@Context() ctx: Ctx, @Uuid('collection') id: string): Promise<Collection> {
    return this.collections.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'knowledge:create',
    summary: 'Create a collection',
    returns: collectionSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createCollectionSchema }) input: CreateCollection,
  ): Promise<Collection> {
    return this.collections.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({
    access: 'knowledge:modify',
    summary: 'Change a collection. Another model or chunk size starts a rebuild',
    returns: collectionSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('collection') id: string,
    @Body({ schema: updateCollectionSchema }) input: UpdateCollection,
  ): Promise<Collection> {
    return this.collections.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({
    access: 'knowledge:delete',
    summary: 'Delete a collection and its documents',
    returns: deletedSchema,
  })
  delete(@Context() ctx: Ctx, @Uuid('collection') id: string): Promise<Deleted> {
    return this.collections.delete(ctx, id);
  }

  @Post(':id/rebuild')
  @Endpoint({
    access: 'knowledge:modify',
    summary: 'Rebuild a collection, or retry the rebuild that failed',
    returns: collectionSchema,
    status: 202,
  })
  rebuild(@Context() ctx: Ctx, @Uuid('collection') id: string): Promise<Collection> {
    return this.collections.rebuild(ctx, id);
  }

  @Delete(':id/rebuild')
  @Endpoint({ access: 'knowledge:modify', summary: 'Cancel a rebuild', returns: collectionSchema })
  cancelRebuild(@Context() ctx: Ctx, @Uuid('collection') id: string): Promise<Collection> {
    return this.collections.cancelRebuild(ctx, id);
  }

  @Put(':id/agents/:agentId')
  @Endpoint({
    access: 'knowledge:assign',
    summary: 'Let an agent search a collection',
    returns: assignmentSchema,
  })
  assign(
    @Context() ctx: Ctx,
    @Uuid('collection') collectionId: string,
    @Param('agentId') agentId: string,
  ): Promise<Assignment> {
    return this.assignments.assign(ctx, { collectionId, agentId });
  }

  @Delete(':id/agents/:agentId')
  @Endpoint({
    access: 'knowledge:assign',
    summary: 'Take a collection from an agent',
    returns: assignmentSchema,
  })
  unassign(
    @Context() ctx: Ctx,
    @Uuid('collection') collectionId: string,
    @Param('agentId') agentId: string,
  ): Promise<Assignment> {
    return this.assignments.unassign(ctx, { collectionId, agentId });
  }
}
