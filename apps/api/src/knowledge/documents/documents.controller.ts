import { Body, Controller, Delete, Get, Patch, Post, Query, Res } from '@nestjs/common';
import {
  chunkSchema,
  deletedSchema,
  documentQuerySchema,
  documentSchema,
  listOf,
  listQuerySchema,
  updateDocumentSchema,
  type Chunk,
  type Deleted,
  type DocumentQuery,
  type KnowledgeDocument,
  type List,
  type ListQuery,
  type UpdateDocument,
} from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import {
  Context,
  downloadOriginal,
  Endpoint,
  OpenConnection,
  Uuid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { DocumentReader } from './document-reader.ts';
import { DocumentsService } from './documents.service.ts';

@Controller('knowledge')
export class DocumentsController {
  constructor(
    private readonly documents: DocumentsService,
    private readonly reader: DocumentReader,
  ) {}

  @Get()
  @Endpoint({
    access: 'knowledge:read',
    summary: 'List documents, newest first',
    returns: listOf(documentSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: documentQuerySchema }) query: DocumentQuery,
  ): Promise<List<KnowledgeDocument>> {
    return this.reader.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'knowledge:read', summary: 'Read a document', returns: documentSchema })
  get(@Context() ctx: Ctx, @Uuid('document') id: string): Promise<KnowledgeDocument> {
    return this.reader.get(ctx, id);
  }

  @Get(':id/text')
  @Endpoint({ access: 'knowledge:read', summary: "Read a document's text", returns: 'text/plain' })
  async text(
    @Context() ctx: Ctx,
    @Uuid('document') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const text = await this.reader.text(ctx, id);
    reply.type('text/plain; charset=utf-8').send(text);
  }

  @Get(':id/chunks')
  @Endpoint({
    access: 'knowledge:read',
    summary: "List a document's chunks in order",
    returns: listOf(chunkSchema),
  })
  chunks(
    @Context() ctx: Ctx,
    @Uuid('document') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Chunk>> {
    return this.reader.chunks(ctx, id, query);
  }

  @Get(':id/download')
  @Endpoint({
    access: 'knowledge:read',
    summary: "Download a document's file",
    returns: 'application/octet-stream',
  })
  async download(
    @OpenConnection() connection: Connection,
    @Uuid('document') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { name, content } = await this.reader.original(connection, id);
    downloadOriginal(reply, name, content);
  }

  @Patch(':id')
  @Endpoint({
    access: 'knowledge:modify',
    summary: 'Change a document. New labels hold at once',
    returns: documentSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('document') id: string,
    @Body({ schema: updateDocumentSchema }) input: UpdateDocument,
  ): Promise<KnowledgeDocument> {
    return this.documents.update(ctx, id, input);
  }

  @Post(':id/retry')
  @Endpoint({
    access: 'knowledge:ingest',
    summary: 'Index a failed document again, or fetch a page anew',
    returns: documentSchema,
    status: 202,
  })
  retry(@Context() ctx: Ctx, @Uuid('document') id: string): Promise<KnowledgeDocument> {
    return this.documents.retry(ctx, id);
  }

  @Delete(':id')
  @Endpoint({ access: 'knowledge:delete', summary: 'Delete a document', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('document') id: string): Promise<Deleted> {
    return this.documents.delete(ctx, id);
  }
}
