import { Injectable } from '@nestjs/common';
import type { ContinueRun, QueuedRun, Run, Source } from '@signalbox/contracts';
import { ApprovalQueue, chooseApproval, Decisions } from '../../approvals/index.ts';
import { SessionScope, SessionSources } from '../../ledger/index.ts';
import {
  Bus,
  demand,
  Links,
  notFound,
  waitUntil,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { restOf } from '../engine/run-lifecycle.ts';
import { RunStore, type RunRow } from '../engine/run-store.ts';
import { sourcesOf } from './run-sources.ts';

export interface RunAddress {
  agentId: string;
  runId: string;
}

/** Reads runs, waits for them and decides their approvals. */
@Injectable()
export class RunsService {
  constructor(
    private readonly decisions: Decisions,
    private readonly bus: Bus,
    private readonly links: Links,
    private readonly queue: ApprovalQueue,
    private readonly runs: RunStore,
    private readonly sessions: SessionScope,
    private readonly sources: SessionSources,
  ) {}

  async status(ctx: Ctx, address: RunAddress): Promise<Run> {
    const row = await this.rowAt(ctx, address);
    const run = await this.toRun(ctx, row);
    const session = await this.sessions.find(ctx, row.sessionId);
    if (!session) throw notFound('run', row.id);
    return session.withheld ? withoutContent(run) : run;
  }

  /**
   * Answers once the run has ended or paused. The run goes on if the client leaves. One that
   * has only just been started can have done neither yet, which saves a look.
   */
  async outcome(
    connection: Connection,
    run: QueuedRun & RunAddress,
    { isNew = false } = {},
  ): Promise<Run> {
    let ended: RunRow | undefined;
    const isAtRest = async (): Promise<boolean> => {
      const row = await this.rowAt(connection.ctx, run);
      if (row.status !== 'RUNNING') ended = row;
      return ended !== undefined || this.isAtRest(connection.ctx, run);
    };
    await waitUntil(this.bus, {
      on: restOf(run.runId),
      until: isAtRest,
      signal: connection.lastCall,
      waitsFirst: isNew,
    });

    const ctx = await connection.reauthenticate();
    const result = await this.toRun(ctx, ended ?? (await this.rowAt(ctx, run)));
    // A reviewer may decide a run's request without being allowed to read its conversation.
    const session = await this.sessions.find(ctx, run.sessionId);
    return session?.withheld === false ? result : withoutContent(result);
  }

  async continue(connection: Connection, address: RunAddress, input: ContinueRun): Promise<Run> {
    const { ctx } = connection;
    demand(ctx, 'approvals:review');
    const run = await this.rowAt(ctx, address);

    const approvalId = chooseApproval(await this.queue.ofRun(ctx, run), input.approvalId);
    await this.decisions.decide(
      ctx,
      approvalId,
      input.action === 'APPROVE'
        ? { status: 'APPROVED', note: input.reason }
        : { status: 'REJECTED', reason: input.reason },
    );
    return this.outcome(connection, { ...address, sessionId: run.sessionId });
  }

  /** It has ended, or nothing more will happen until a person decides. */
  isAtRest(ctx: Ctx, { runId }: QueuedRun): Promise<boolean> {
    return this.runs.isAtRest(ctx, runId);
  }

  private async rowAt(ctx: Ctx, { agentId, runId }: RunAddress): Promise<RunRow> {
    const row = await this.runs.find(ctx, runId);
    if (row?.agentId !== agentId) throw notFound('run', runId);
    return row;
  }

  private async toRun(ctx: Ctx, row: RunRow): Promise<Run> {
    const raised = row.status === 'RUNNING' ? await this.queue.ofRun(ctx, row) : [];
    const approvalIds = raised.filter(({ status }) => status === 'PENDING').map(({ id }) => id);
    return {
      runId: row.id,
      sessionId: row.sessionId,
      status: approvalIds.length > 0 ? 'PAUSED' : row.status,
      content: row.content,
      approvalIds,
      error: row.error,
      sources: await this.sourcesOf(ctx, row),
    };
  }

  /** A router's answer is its member's, and so are the passages that it cites. */
  private async sourcesOf(ctx: Ctx, row: RunRow): Promise<Source[]> {
    const { team, hasKnowledge } = row.definition;
    const isRelayed = team?.strategy === 'ROUTER' && row.status === 'COMPLETED';
    const member = isRelayed && (await this.runs.routedBy(ctx, row));
    if (member) return this.sourcesOf(ctx, member);

    const retrievals = hasKnowledge ? await this.sources.retrievals(ctx, row.sessionId) : [];
    return sourcesOf(row, retrievals, this.links);
  }
}

function withoutContent(run: Run): Run {
  return { ...run, content: '', error: null, sources: [] };
}
