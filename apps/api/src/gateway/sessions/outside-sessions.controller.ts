import { Body, Controller, Param, Post, Res } from '@nestjs/common';
import {
  endSessionSchema,
  openSessionSchema,
  outsideSessionSchema,
  reportBatchSchema,
  reportReceiptSchema,
  sessionIdSchema,
  watchSessionSchema,
  type EndSession,
  type OpenSession,
  type OutsideSession,
  type ReportBatch,
  type WatchSession,
} from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import { asRecalled } from '../../access/index.ts';
import {
  Context,
  Endpoint,
  IdempotencyKey,
  OpenConnection,
  sendJson,
  WholeCaller,
  type Caller,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Intake } from '../reports/intake.ts';
import { SessionRequests } from './session-requests.ts';

@Controller('gateway/sessions')
export class OutsideSessionsController {
  constructor(
    private readonly intake: Intake,
    private readonly requests: SessionRequests,
  ) {}

  @Post()
  @Endpoint({
    access: 'agent',
    summary: 'Open a session, or take one up again',
    returns: outsideSessionSchema,
    status: 201,
    idempotent: true,
  })
  open(
    @Context() ctx: Ctx,
    @Body({ schema: openSessionSchema }) input: OpenSession,
    @IdempotencyKey() key: string | undefined,
  ): Promise<OutsideSession> {
    return this.requests.open(ctx, input, key);
  }

  @Post(':id/events')
  @Endpoint({
    access: 'agent',
    confirmsKey: true,
    summary: 'Report a batch of events',
    returns: reportReceiptSchema,
  })
  async report(
    @WholeCaller() caller: Caller,
    @Param('id', { schema: sessionIdSchema }) id: string,
    @Body({ schema: reportBatchSchema }) batch: ReportBatch,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const receipt = await asRecalled(caller, (ctx) => this.intake.receive(ctx, id, batch));
    sendJson(reply, JSON.stringify(receipt));
  }

  @Post(':id/watch')
  @Endpoint({
    access: 'agent',
    summary: 'Keep a session alive, and learn of its termination',
    returns: outsideSessionSchema,
  })
  watch(
    @OpenConnection() connection: Connection,
    @Param('id') id: string,
    @Body({ schema: watchSessionSchema }) input: WatchSession,
  ): Promise<OutsideSession> {
    return this.requests.watch(connection, id, input);
  }

  @Post(':id/end')
  @Endpoint({ access: 'agent', summary: 'End a session', returns: outsideSessionSchema })
  end(
    @Context() ctx: Ctx,
    @Param('id') id: string,
    @Body({ schema: endSessionSchema }) input: EndSession,
  ): Promise<OutsideSession> {
    return this.requests.end(ctx, id, input);
  }
}
