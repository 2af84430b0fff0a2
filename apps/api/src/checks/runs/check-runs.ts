import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { cellsOf, isLive, type CheckRun } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Ledger, Termination, type Opening } from '../../ledger/index.ts';
import {
  Audit,
  Clock,
  conflict,
  Database,
  Idempotency,
  Jobs,
  notFound,
  recordsOf,
  References,
  SYSTEM,
  userIdOf,
  type Ctx,
  type JobType,
  type TxCtx,
} from '../../platform/index.ts';
import type { SuiteRow } from '../suites/suite-reader.ts';
import type { CheckRunRow } from './rows.ts';
import { RunProgress } from './run-progress.ts';
import { CheckRunReader } from './run-reader.ts';

/** Of one run. A cell that waits for approval keeps its place, which bounds the requests too. */
const CELLS_AT_ONCE = 4;

interface Stop {
  sessionId: string;
  reason: string;
}

/** A session is locked before its run, so the transaction that cancels a run cannot end them. */
const STOP_CELL: JobType<Stop> = { name: 'check-stop', concurrency: 4 };

/** Starts and cancels the runs of suites. */
@Injectable()
export class CheckRuns {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly idempotency: Idempotency,
    private readonly jobs: Jobs,
    private readonly ledger: Ledger,
    private readonly progress: RunProgress,
    private readonly reader: CheckRunReader,
    private readonly termination: Termination,
    references: References,
  ) {
    // A session must not be left live, so there is no giving up.
    jobs.handle(STOP_CELL, { run: (job) => this.stop(job), giveUp: (job) => this.stop(job) });
    references.declare('suite', async (ctx, suiteId) => {
      const live = await this.reader.list(ctx, { suiteId, status: 'RUNNING', size: 1 });
      return live.content.map(() => 'a run that is under way');
    });
  }

  start(outer: Ctx, suiteId: string, key?: string): Promise<CheckRun> {
    return this.idempotency.once(outer, { key, identity: ['check-run', suiteId] }, async (ctx) =>
      this.reader.get(ctx, await this.launch(ctx, suiteId)),
    );
  }

  /** Gives the run's id. It checks no rights. */
  async launch(ctx: TxCtx, suiteId: string, schedule?: Opening['schedule']): Promise<string> {
    const suite = await this.db.first<SuiteRow>(
      ctx,
      sql`SELECT * FROM check_suites WHERE id = ${suiteId} FOR KEY SHARE`,
    );
    if (!suite) throw notFound('suite', suiteId);
    const cells = cellsOf(suite.settings).map((place, position) => ({
      id: randomUUID(),
      position,
      ...place,
    }));
    if (cells.length === 0)
      throw conflict(
        'NOTHING_TO_CHECK',
        'The suite needs a target and a scenario before it can run.',
      );

    const run = await this.db.one<CheckRunRow>(
      ctx,
      sql`INSERT INTO check_runs (id, suite_id, suite, status, user_id, schedule_id, schedule_run_id,
                                  previous_run_id, dispatched, started_at)
          VALUES (${randomUUID()}, ${suiteId}, ${JSON.stringify(suite.settings)}, 'RUNNING',
                  ${userIdOf(ctx)}, ${schedule?.scheduleId ?? null}, ${schedule?.scheduleRunId ?? null},
                  (SELECT id FROM check_runs WHERE suite_id = ${suiteId} AND status = 'COMPLETED'
                    ORDER BY position DESC LIMIT 1),
                  0, ${this.clock.now()})
          RETURNING id`,
    );
    const columns =
      'id uuid, position integer, scenario text, target text, source text, toolset text';
    await this.db.query(
      ctx,
      sql`INSERT INTO check_cells (run_id, id, position, scenario, target, source, toolset)
          SELECT ${run.id}, * FROM ${recordsOf(cells, `cell (${columns})`)}`,
    );
    await this.progress.dispatch(ctx, run.id, CELLS_AT_ONCE);
    return run.id;
  }

  cancel(outer: Ctx, id: string): Promise<CheckRun> {
    return this.db.transact(outer, async (ctx) => {
      const run = await this.progress.lock(ctx, sql`${id}`);
      if (!run) throw notFound('check run', id);
      if (run.status !== 'RUNNING')
        throw conflict('RUN_ENDED', `The run has already ended as ${run.status}.`);

      const cancelled = await this.db.query<{ sessionId: string | null }>(
        ctx,
        sql`UPDATE check_cells SET status = 'CANCELLED'
             WHERE run_id = ${id} AND status IN ('QUEUED', 'RUNNING') RETURNING session_id`,
      );
      const reason = `${ctx.principal.actor.name} cancelled the run of the suite.`;
      const stops = cancelled.flatMap(({ sessionId }) =>
        sessionId ? [{ sessionId, reason }] : [],
      );
      await this.jobs.enqueueAll(ctx, STOP_CELL, stops);
      await this.progress.end(ctx, id, 'CANCELLED');
      this.audit.record(
        ctx,
        'suite.cancelled',
        { id: run.suiteId, name: run.suite.name },
        { runId: id },
      );
      return this.reader.get(ctx, id);
    });
  }

  private stop({ sessionId, reason }: Stop): Promise<void> {
    return this.db.transact(SYSTEM, async (ctx) => {
      const session = await this.ledger.lock(ctx, sessionId);
      if (isLive(session.state.status)) await this.termination.end(ctx, session, { reason });
    });
  }
}
