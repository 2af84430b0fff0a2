import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  siemStreamSchema,
  createSiemStreamSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  savedSiemStreamSchema,
  updateSiemStreamSchema,
  type SiemStream,
  type CreateSiemStream,
  type Deleted,
  type List,
  type ListQuery,
  type SavedSiemStream,
  type UpdateSiemStream,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../platform/index.ts';
import { SiemStreamsService } from './streams.service.ts';

@Controller('siem-streams')
export class SiemStreamsController {
  constructor(private readonly streams: SiemStreamsService) {}

  @Get()
  @Endpoint({
    access: 'access:manage',
    summary: 'List the streams of the ledger to a SIEM, with their progress',
    returns: listOf(siemStreamSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<SiemStream>> {
    return this.streams.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'access:manage', summary: 'Read a SIEM stream', returns: siemStreamSchema })
  get(@Context() ctx: Ctx, @Uuid('SIEM stream') id: string): Promise<SiemStream> {
    return this.streams.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'access:manage',
    summary: 'Create a SIEM stream',
    returns: savedSiemStreamSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createSiemStreamSchema }) input: CreateSiemStream,
  ): Promise<SavedSiemStream> {
    return this.streams.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({
    access: 'access:manage',
    summary: 'Change a SIEM stream',
    returns: savedSiemStreamSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('SIEM stream') id: string,
    @Body({ schema: updateSiemStreamSchema }) input: UpdateSiemStream,
  ): Promise<SavedSiemStream> {
    return this.streams.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'access:manage', summary: 'Delete a SIEM stream', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('SIEM stream') id: string): Promise<Deleted> {
    return this.streams.delete(ctx, id);
  }
}
