import { Readable } from 'node:stream';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { sessionFilterSchema, type SessionFilter } from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import {
  Context,
  Endpoint,
  OpenConnection,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { SessionScope } from '../sessions/session-scope.ts';
import { Exporter } from './exporter.ts';

@Controller('sessions')
export class ExportController {
  constructor(
    private readonly exporter: Exporter,
    private readonly scope: SessionScope,
  ) {}

  @Get('export')
  @Endpoint({
    access: 'sessions:export',
    summary: 'Export the matching sessions, one a line',
    returns: 'application/x-ndjson',
  })
  many(
    @OpenConnection() connection: Connection,
    @Query({ schema: sessionFilterSchema }) filter: SessionFilter,
    @Res() reply: FastifyReply,
  ): void {
    download(
      reply,
      'sessions.jsonl',
      'application/x-ndjson',
      this.exporter.many(connection, filter),
    );
  }

  @Get(':id/export')
  @Endpoint({
    access: 'sessions:export',
    summary: 'Export a session as a signed file',
    returns: 'application/json',
  })
  async one(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.scope.get(ctx, id);
    download(reply, `session-${id}.json`, 'application/json', this.exporter.one(ctx, id));
  }
}

function download(
  reply: FastifyReply,
  name: string,
  type: string,
  text: AsyncIterable<string>,
): void {
  // A session's id is a user's text, and must stay text in a header and in a file's name.
  const safeName = name.replaceAll(/[^\w.-]/g, '_');
  reply
    .type(`${type}; charset=utf-8`)
    .header('content-disposition', `attachment; filename="${safeName}"`)
    .send(Readable.from(text, { objectMode: false }));
}
