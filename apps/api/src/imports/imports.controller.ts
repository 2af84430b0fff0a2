import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { Body, Controller, Delete, Get, Patch, Post, Query, Req, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import {
  deletedSchema,
  importFieldsSchema,
  importQuerySchema,
  importResultSchema,
  importSchema,
  LIMITS,
  listOf,
  listQuerySchema,
  updateImportSchema,
  type Deleted,
  type Import,
  type ImportQuery,
  type ImportResult,
  type List,
  type ListQuery,
  type UpdateImport,
} from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  Context,
  Endpoint,
  invalid,
  OpenConnection,
  receiveForm,
  Uuid,
  type Connection,
  type Ctx,
} from '../platform/index.ts';
import { ImportsService } from './imports.service.ts';
import { assertReadableSize } from './reading/decode.ts';

const APPLYING = { access: 'tools:manage', returns: importResultSchema } as const;

@Controller('imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Get()
  @Endpoint({ access: 'tools:read', summary: 'List imports', returns: listOf(importSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Import>> {
    return this.imports.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'tools:read', summary: 'Read an import', returns: importSchema })
  get(@Context() ctx: Ctx, @Uuid('import') id: string): Promise<Import> {
    return this.imports.get(ctx, id);
  }

  @Post()
  @Endpoint({ ...APPLYING, summary: 'Import a declaration', status: 201, form: importFieldsSchema })
  @ApiResponse({ status: 200, description: 'A preview', standardSchema: importResultSchema })
  async import(
    @OpenConnection() connection: Connection,
    @Query({ schema: importQuerySchema }) { dryRun }: ImportQuery,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportResult> {
    await using form = await receiveForm(request.raw, importFieldsSchema);
    const [file, ...others] = form.files;
    if (!file || others.length > 0) throw invalid('file', 'Send exactly one file');
    assertReadableSize(file.bytes);
    const bytes = await buffer(Readable.from(file.pieces(LIMITS.declarationBytes)));

    const ctx = await connection.reauthenticate();
    const result = await this.imports.import(ctx, { name: file.name, bytes }, form.fields, dryRun);
    if (dryRun) reply.status(200);
    return result;
  }

  @Patch(':id')
  @Endpoint({ ...APPLYING, summary: "Supply an import's credentials, root or base URL" })
  update(
    @Context() ctx: Ctx,
    @Uuid('import') id: string,
    @Body({ schema: updateImportSchema }) input: UpdateImport,
  ): Promise<ImportResult> {
    return this.imports.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({
    access: 'tools:manage',
    summary: 'Delete an import and its tools',
    returns: deletedSchema,
  })
  delete(@Context() ctx: Ctx, @Uuid('import') id: string): Promise<Deleted> {
    return this.imports.delete(ctx, id);
  }
}
