import { Body, Controller, Get, Headers, Param, Post, Query, Res } from '@nestjs/common';
import {
  eventQuerySchema,
  ledgerEventSchema,
  listOf,
  sessionListItemSchema,
  sessionQuerySchema,
  sessionViewSchema,
  streamQuerySchema,
  terminateSchema,
  tombstoneSchema,
  type EventQuery,
  type LedgerEvent,
  type List,
  type SessionView,
  type SessionListItem,
  type SessionQuery,
  type StreamQuery,
  type Terminate,
  type Tombstone,
} from '@signalbox/contracts';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import {
  Context,
  Endpoint,
  OpenConnection,
  sendEventStream,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { resumePoint, SessionFeed, toFrames } from '../streams/session-feed.ts';
import { SessionScope } from './session-scope.ts';
import { SessionsService } from './sessions.service.ts';
import { Termination } from './termination.ts';

@Controller('sessions')
export class SessionsController {
  constructor(
    private readonly feed: SessionFeed,
    private readonly scope: SessionScope,
    private readonly sessions: SessionsService,
    private readonly termination: Termination,
  ) {}

  @Get()
  @Endpoint({
    access: 'sessions:read',
    summary: 'List and search sessions, newest first',
    returns: listOf(sessionListItemSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: sessionQuerySchema }) query: SessionQuery,
  ): Promise<List<SessionListItem>> {
    return this.sessions.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'sessions:read', summary: 'Read a session', returns: sessionViewSchema })
  get(@Context() ctx: Ctx, @Param('id') id: string): Promise<SessionView> {
    return this.scope.get(ctx, id);
  }

  @Get(':id/tombstone')
  @Endpoint({
    access: 'sessions:read',
    summary: 'Read the signed record that a purge left of a session',
    returns: tombstoneSchema,
  })
  getTombstone(@Context() ctx: Ctx, @Param('id') id: string): Promise<Tombstone> {
    return this.scope.getTombstone(ctx, id);
  }

  @Get(':id/events')
  @Endpoint({
    access: 'sessions:read',
    summary: "List a session's events, oldest first",
    returns: listOf(ledgerEventSchema),
  })
  listEvents(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Query({ schema: eventQuerySchema }) query: EventQuery,
  ): Promise<List<LedgerEvent>> {
    return this.sessions.listEvents(ctx, id, query);
  }

  @Get(':id/stream')
  @Endpoint({
    access: 'sessions:read',
    summary: "Follow a session's events and tokens",
    returns: 'text/event-stream',
  })
  @ApiHeader({ name: 'last-event-id', required: false })
  async stream(
    @OpenConnection() connection: Connection,
    @Param('id') id: string,
    @Query({ schema: streamQuerySchema }) query: StreamQuery,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const after = resumePoint(lastEventId, query);
    await this.scope.getReadable(connection.ctx, id);
    await sendEventStream(
      reply,
      connection.signal,
      toFrames(this.feed.follow(connection, id, after)),
    );
  }

  @Post(':id/terminate')
  @Endpoint({
    access: 'sessions:terminate',
    summary: 'Stop a session for good',
    returns: sessionViewSchema,
  })
  terminate(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Body({ schema: terminateSchema }) input: Terminate,
  ): Promise<SessionView> {
    return this.termination.terminate(ctx, id, input.reason);
  }
}
