import { Injectable } from '@nestjs/common';
import type { CellChange, CheckRunStatus } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  Jobs,
  LIST_CHANGES,
  Slot,
  type TxCtx,
} from '../../platform/index.ts';
import type { Verdict } from '../scoring/score.ts';
import {
  IS_SAME_PLACE,
  LAUNCH_CELL,
  type CellJob,
  type CellRow,
  type CheckRunRow,
  type HeldCell,
} from './rows.ts';

interface CellResult extends Verdict {
  answer?: string;
  refusalCode?: string;
}

type OnEnded = (ctx: TxCtx, runId: string) => Promise<void>;

/** Whoever changes a cell locks its run first, after the session if there is one. */
@Injectable()
export class RunProgress {
  /** Told, in the same transaction, that a run has ended. */
  readonly onEnded = new Slot<OnEnded>('handler of ended check runs');

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
  ) {}

  lock(ctx: TxCtx, id: Sql): Promise<CheckRunRow | undefined> {
    return this.db.first(ctx, sql`SELECT * FROM check_runs WHERE id = (${id}) FOR NO KEY UPDATE`);
  }

  async hold(ctx: TxCtx, which: Sql): Promise<HeldCell | undefined> {
    const run = await this.lock(ctx, sql`SELECT run_id FROM check_cells WHERE ${which}`);
    const cell = await this.db.first<CellRow>(ctx, sql`SELECT * FROM check_cells WHERE ${which}`);
    return run && cell && { ctx, run, cell };
  }

  /** Gives the next cells their jobs. */
  async dispatch(ctx: TxCtx, runId: string, count: number): Promise<void> {
    const next = await this.db.query<CellJob>(
      ctx,
      sql`WITH run AS (
            UPDATE check_runs SET dispatched = dispatched + ${count} WHERE id = ${runId}
            RETURNING dispatched
          )
          SELECT run_id, position FROM check_cells, run
           WHERE run_id = ${runId} AND position >= dispatched - ${count} AND position < dispatched`,
    );
    await this.jobs.enqueueAll(ctx, LAUNCH_CELL, next);
    this.announce(ctx);
  }

  async started({ ctx, cell }: HeldCell, sessionId: string): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE check_cells SET status = 'RUNNING', session_id = ${sessionId} WHERE id = ${cell.id}`,
    );
    this.announce(ctx);
  }

  /** Stores a cell's result, and hands its turn to the next or ends the run. */
  async settle({ ctx, run, cell }: HeldCell, result: CellResult): Promise<void> {
    const { status, score, failures, answer = null, refusalCode = null } = result;
    const earlier = await this.db.first<Pick<CellRow, 'status'>>(
      ctx,
      sql`SELECT earlier.status FROM check_cells AS cell JOIN check_cells AS earlier ON ${IS_SAME_PLACE}
           WHERE cell.id = ${cell.id} AND earlier.run_id = ${run.previousRunId}`,
    );
    await this.db.query(
      ctx,
      sql`UPDATE check_cells
             SET status = ${status}, score = ${score}, failures = ${JSON.stringify(failures)},
                 answer = ${answer}, refusal_code = ${refusalCode},
                 change = ${changeOf(earlier?.status, status)}
           WHERE id = ${cell.id}`,
    );

    const open = await this.db.first(
      ctx,
      sql`SELECT FROM check_cells WHERE run_id = ${run.id} AND status IN ('QUEUED', 'RUNNING') LIMIT 1`,
    );
    await (open ? this.dispatch(ctx, run.id, 1) : this.end(ctx, run.id, 'COMPLETED'));
  }

  async end(ctx: TxCtx, runId: string, status: CheckRunStatus): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE check_runs SET status = ${status}, ended_at = ${this.clock.now()} WHERE id = ${runId}`,
    );
    await this.onEnded.get()(ctx, runId);
    this.announce(ctx);
  }

  private announce(ctx: TxCtx): void {
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'checks');
  }
}

function changeOf(earlier: CellRow['status'] | undefined, now: Verdict['status']): CellChange {
  if (earlier === undefined) return 'NEW';
  if ((earlier === 'PASSED') === (now === 'PASSED')) return 'SAME';
  return now === 'PASSED' ? 'FIXED' : 'REGRESSED';
}
