import { Injectable } from '@nestjs/common';
import type { CellFailure, CellPlace, CheckRun } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, type Ctx, type TxCtx } from '../../platform/index.ts';
import { IS_SAME_PLACE } from './rows.ts';
import { CheckRunReader } from './run-reader.ts';

export interface Regression {
  /** With a reason where that tells nothing of a labelled session. */
  cells: (CellPlace & { reason: string | null })[];
  fellBelowThreshold: boolean;
}

/** What a scheduled run has to tell that its schedule has not told before. */
@Injectable()
export class Regressions {
  constructor(
    private readonly db: Database,
    private readonly reader: CheckRunReader,
  ) {}

  /** Lock the schedule first. Its next run is measured against this one. */
  async take(ctx: TxCtx, run: CheckRun): Promise<Regression | undefined> {
    const told = await this.lastOfSchedule(ctx, run);
    await this.db.query(ctx, sql`UPDATE check_runs SET is_baseline = true WHERE id = ${run.id}`);
    const rows = await this.db.query<CellPlace & { failure: CellFailure | null }>(
      ctx,
      sql`SELECT cell.scenario, cell.target, cell.source, cell.toolset,
                 CASE WHEN cell.status = 'FAILED' AND cardinality(session_labels(cell.session_id)) = 0
                      THEN cell.failures->0 END AS failure
            FROM check_cells AS cell JOIN check_cells AS earlier ON ${IS_SAME_PLACE}
           WHERE cell.run_id = ${run.id} AND earlier.run_id = ${told?.id ?? run.previousRunId}
             AND earlier.status = 'PASSED' AND cell.status <> 'PASSED'
           ORDER BY cell.position`,
    );
    const cells = rows.map(({ failure, ...place }) => ({
      ...place,
      reason: failure?.message ?? null,
    }));
    const fellBelowThreshold = run.meetsThreshold === false && told?.meetsThreshold !== false;
    return cells.length > 0 || fellBelowThreshold ? { cells, fellBelowThreshold } : undefined;
  }

  /** The codes with which cells were refused a session, if none got one. */
  async refusalsOf(ctx: Ctx, runId: string): Promise<string[] | undefined> {
    const rows = await this.db.query<{ code: string | null }>(
      ctx,
      sql`SELECT DISTINCT refusal_code AS code FROM check_cells WHERE run_id = ${runId}`,
    );
    const codes = rows.map(({ code }) => code);
    return codes.every((code) => code !== null) ? codes : undefined;
  }

  /** Not the suite's last run, since one by hand would use up the news. */
  private async lastOfSchedule(ctx: Ctx, run: CheckRun): Promise<CheckRun | undefined> {
    const last = await this.db.first<{ id: string }>(
      ctx,
      sql`SELECT id FROM check_runs
           WHERE suite_id = ${run.suiteId} AND schedule_id = ${run.scheduleId} AND is_baseline
           ORDER BY ended_at DESC, position DESC LIMIT 1`,
    );
    return last && this.reader.get(ctx, last.id);
  }
}
