import { Body, Controller, Get, Post, Query, Req } from '@nestjs/common';
import {
  listOf,
  manifestDetailSchema,
  manifestDocumentSchema,
  manifestNoteSchema,
  manifestQuerySchema,
  manifestSchema,
  type JsonObject,
  type List,
  type Manifest,
  type ManifestDetail,
  type ManifestDocument,
  type ManifestNote,
  type ManifestQuery,
} from '@signalbox/contracts';
import type { FastifyRequest } from 'fastify';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { ManifestsService } from './manifests.service.ts';

const MANAGING = { access: 'rules:manage', returns: manifestDetailSchema } as const;

@Controller('manifests')
export class ManifestsController {
  constructor(private readonly manifests: ManifestsService) {}

  @Get()
  @Endpoint({ access: 'rules:read', summary: 'List manifests', returns: listOf(manifestSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: manifestQuerySchema }) query: ManifestQuery,
  ): Promise<List<Manifest>> {
    return this.manifests.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'rules:read', summary: 'Read a manifest', returns: manifestDetailSchema })
  get(@Context() ctx: Ctx, @Uuid('manifest') id: string): Promise<ManifestDetail> {
    return this.manifests.get(ctx, id);
  }

  @Post()
  @Endpoint({ ...MANAGING, summary: 'Register a manifest for review', status: 201 })
  register(
    @Context() ctx: Ctx,
    @Body({ schema: manifestDocumentSchema }) document: ManifestDocument,
    @Req() request: FastifyRequest,
  ): Promise<ManifestDetail> {
    return this.manifests.register(ctx, document, request.body as JsonObject);
  }

  @Post(':id/activate')
  @Endpoint({ ...MANAGING, summary: 'Put a manifest in force' })
  activate(
    @Context() ctx: Ctx,
    @Uuid('manifest') id: string,
    @Body({ schema: manifestNoteSchema }) { note }: ManifestNote,
  ): Promise<ManifestDetail> {
    return this.manifests.move(ctx, id, 'activated', note);
  }

  @Post(':id/suspend')
  @Endpoint({
    ...MANAGING,
    summary: "Block the agent's calls until the manifest is activated again",
  })
  suspend(
    @Context() ctx: Ctx,
    @Uuid('manifest') id: string,
    @Body({ schema: manifestNoteSchema }) { note }: ManifestNote,
  ): Promise<ManifestDetail> {
    return this.manifests.move(ctx, id, 'suspended', note);
  }

  @Post(':id/revoke')
  @Endpoint({ ...MANAGING, summary: 'Withdraw a manifest for good' })
  revoke(
    @Context() ctx: Ctx,
    @Uuid('manifest') id: string,
    @Body({ schema: manifestNoteSchema }) { note }: ManifestNote,
  ): Promise<ManifestDetail> {
    return this.manifests.move(ctx, id, 'revoked', note);
  }
}
