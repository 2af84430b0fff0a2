import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import {
  continueRunSchema,
  queuedRunSchema,
  runSchema,
  startRunSchema,
  type ContinueRun,
  type QueuedRun,
  type Run,
  type StartRun,
} from '@signalbox/contracts';
import type { FastifyReply } from 'fastify';
import {
  Context,
  Endpoint,
  IdempotencyKey,
  OpenConnection,
  sendEventStream,
  Uuid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { RunStarter } from './run-starter.ts';
import { RunStream } from './run-stream.ts';
import { RunsService } from './runs.service.ts';

@Controller('agents/:id/runs')
export class RunsController {
  constructor(
    private readonly runs: RunsService,
    private readonly starter: RunStarter,
    private readonly runStream: RunStream,
  ) {}

  @Post()
  @Endpoint({
    access: 'agents:run',
    summary: 'Run an agent and wait until it ends or pauses',
    returns: runSchema,
    idempotent: true,
  })
  async run(
    @OpenConnection() connection: Connection,
    @Param('id') agentId: string,
    @Body({ schema: startRunSchema }) input: StartRun,
    @IdempotencyKey() key: string | undefined,
  ): Promise<Run> {
    const run = await this.starter.start(connection.ctx, agentId, input, key);
    return this.runs.outcome(connection, { ...run, agentId }, { isNew: key === undefined });
  }

  @Post('stream')
  @Endpoint({
    access: 'agents:run',
    summary: 'Run an agent and stream its tokens and events',
    returns: 'text/event-stream',
    idempotent: true,
  })
  async stream(
    @OpenConnection() connection: Connection,
    @Param('id') agentId: string,
    @Body({ schema: startRunSchema }) input: StartRun,
    @IdempotencyKey() key: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const run = await this.starter.start(connection.ctx, agentId, input, key);
    await sendEventStream(
      reply,
      connection.signal,
      this.runStream.frames(connection, agentId, run),
    );
  }

  @Post('background')
  @Endpoint({
    access: 'agents:run',
    summary: 'Queue a run',
    returns: queuedRunSchema,
    status: 202,
    idempotent: true,
  })
  async background(
    @Context() ctx: Ctx,
    @Param('id') agentId: string,
    @Body({ schema: startRunSchema }) input: StartRun,
    @IdempotencyKey() key: string | undefined,
  ): Promise<QueuedRun> {
    const { runId, sessionId } = await this.starter.start(ctx, agentId, input, key);
    return { runId, sessionId };
  }

  @Get(':runId/status')
  @Endpoint({ access: 'sessions:read', summary: "Read a run's status", returns: runSchema })
  status(
    @Context() ctx: Ctx,
    @Param('id') agentId: string,
    @Uuid('run', 'runId') runId: string,
  ): Promise<Run> {
    return this.runs.status(ctx, { agentId, runId });
  }

  @Post(':runId/continue')
  @Endpoint({
    access: 'approvals:review',
    summary: "Decide a run's approval and wait until it ends or pauses again",
    returns: runSchema,
  })
  continue(
    @OpenConnection() connection: Connection,
    @Param('id') agentId: string,
    @Uuid('run', 'runId') runId: string,
    @Body({ schema: continueRunSchema }) input: ContinueRun,
  ): Promise<Run> {
    return this.runs.continue(connection, { agentId, runId }, input);
  }
}
