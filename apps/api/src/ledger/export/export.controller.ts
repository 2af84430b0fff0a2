import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { sessionFilterSchema, type SessionFilter } from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import {
  Context,
  download,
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
    await this.scope.getReadable(ctx, id);
    download(reply, `session-${id}.json`, 'application/json', this.exporter.one(ctx, id));
  }
}
