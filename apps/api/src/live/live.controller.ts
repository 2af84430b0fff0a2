import { Controller, Get, Headers, Query, Res } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { liveQuerySchema, type LiveQuery } from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import { resumePoint, SessionFeed, SessionScope, toFrames } from '../ledger/index.ts';
import { Endpoint, OpenConnection, sendEventStream, type Connection } from '../platform/index.ts';
import { ListChanges } from './list-changes.ts';

/** A browser allows six connections to a server, so all that a tab needs shares one. */
@Controller('live')
export class LiveController {
  constructor(
    private readonly changes: ListChanges,
    private readonly feed: SessionFeed,
    private readonly sessions: SessionScope,
  ) {}

  @Get()
  @Endpoint({
    access: 'signed-in',
    summary: 'Follow changes to lists, and optionally one session',
    returns: 'text/event-stream',
  })
  @ApiHeader({ name: 'last-event-id', required: false })
  async live(
    @OpenConnection() connection: Connection,
    @Query({ schema: liveQuerySchema }) query: LiveQuery,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const sources = [this.changes.frames(connection)];
    if (query.sessionId !== undefined) {
      const after = resumePoint(lastEventId, query);
      await this.sessions.getReadable(connection.ctx, query.sessionId);
      sources.push(toFrames(this.feed.follow(connection, query.sessionId, after)));
    }
    await sendEventStream(reply, connection.signal, ...sources);
  }
}
