import { Injectable } from '@nestjs/common';
import type {
  CheckCell,
  CheckRun,
  CheckRunDetail,
  CheckRunQuery,
  List,
  SessionStatus,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionScope } from '../../ledger/index.ts';
import { Database, listPage, notFound, when, type Ctx } from '../../platform/index.ts';
import type { CellRow, CheckRunRow } from './rows.ts';

type ShownRun = Omit<CheckRunRow, 'suite'> &
  Pick<CheckRun, 'suiteName' | 'userName' | 'threshold' | 'counts'>;

type ShownCell = CellRow &
  Pick<CheckCell, 'withheld' | 'durationMs' | 'costUsd'> & { sessionStatus: SessionStatus | null };

const SHOWN = sql`
  id, suite_id, status, user_id, schedule_id, previous_run_id, started_at, ended_at,
  suite->>'name' AS suite_name, suite->'threshold' AS threshold,
  (SELECT name FROM users WHERE id = user_id) AS user_name,
  (SELECT row_to_json(counts) FROM (
     SELECT count(*) AS total,
            count(*) FILTER (WHERE status = 'PASSED') AS passed,
            count(*) FILTER (WHERE status = 'FAILED') AS failed,
            count(*) FILTER (WHERE status = 'ERROR') AS errors,
            count(*) FILTER (WHERE change = 'REGRESSED') AS regressed,
            count(*) FILTER (WHERE change = 'FIXED') AS fixed
       FROM check_cells WHERE run_id = check_runs.id) AS counts) AS counts`;

@Injectable()
export class CheckRunReader {
  constructor(
    private readonly db: Database,
    private readonly sessions: SessionScope,
  ) {}

  list(ctx: Ctx, query: CheckRunQuery): Promise<List<CheckRun>> {
    return listPage(this.db, ctx, query, {
      select: SHOWN,
      from: sql`check_runs`,
      where: [
        when(query.suiteId, (id) => sql`suite_id = ${id}`),
        when(query.status, (status) => sql`status = ${status}`),
      ],
      orderBy: ['position'],
      descending: true,
      toItem: toRun,
    });
  }

  async latestOf(ctx: Ctx, suiteIds: string[]): Promise<CheckRun[]> {
    const rows = await this.db.query<ShownRun>(
      ctx,
      sql`SELECT latest.* FROM unnest(${suiteIds}::uuid[]) AS wanted, LATERAL (
            SELECT ${SHOWN} FROM check_runs WHERE suite_id = wanted ORDER BY position DESC LIMIT 1
          ) AS latest`,
    );
    return rows.map((row) => toRun(row));
  }

  /** Of each suite's latest completed runs, the latest last. */
  async passRatesOf(ctx: Ctx, suiteIds: string[]): Promise<Map<string, number[]>> {
    const rows = await this.db.query<{ suiteId: string; rate: number }>(
      ctx,
      sql`SELECT wanted AS suite_id,
                 (SELECT 100 * count(*) FILTER (WHERE status = 'PASSED') / count(*)::float8 FROM check_cells
                   WHERE run_id = recent.id) AS rate
            FROM unnest(${suiteIds}::uuid[]) AS wanted, LATERAL (
              SELECT id, position FROM check_runs WHERE suite_id = wanted AND status = 'COMPLETED'
               ORDER BY position DESC LIMIT 20
            ) AS recent
           ORDER BY recent.position`,
    );
    const bySuite = Map.groupBy(rows, ({ suiteId }) => suiteId);
    return new Map(Array.from(bySuite, ([id, runs]) => [id, runs.map(({ rate }) => rate)]));
  }

  async get(ctx: Ctx, id: string): Promise<CheckRun> {
    const row = await this.db.first<ShownRun>(
      ctx,
      sql`SELECT ${SHOWN} FROM check_runs WHERE id = ${id}`,
    );
    if (!row) throw notFound('check run', id);
    return toRun(row);
  }

  /** The run is read before its cells, so one that has ended has all its results. */
  async detail(ctx: Ctx, id: string): Promise<CheckRunDetail> {
    const run = await this.db.first<ShownRun & Pick<CheckRunRow, 'suite'>>(
      ctx,
      sql`SELECT ${SHOWN}, suite FROM check_runs WHERE id = ${id}`,
    );
    if (!run) throw notFound('check run', id);

    const cells = await this.db.adHoc<ShownCell>(
      ctx,
      sql`SELECT cell.*, sessions.status AS session_status, cost_usd,
                 round(extract(epoch FROM ended_at - started_at) * 1000) AS duration_ms,
                 session_id IS NOT NULL AND ${await this.sessions.contentCondition(ctx)} IS NOT TRUE
                   AS withheld
            FROM check_cells AS cell LEFT JOIN sessions ON sessions.id = session_id
           WHERE run_id = ${id} ORDER BY cell.position`,
    );
    return { ...toRun(run), suite: run.suite, cells: cells.map((cell) => toCell(cell)) };
  }
}

function toRun(row: ShownRun): CheckRun {
  const { counts, threshold } = row;
  const passRate = row.status === 'COMPLETED' ? (100 * counts.passed) / counts.total : null;
  return {
    id: row.id,
    suiteId: row.suiteId,
    suiteName: row.suiteName,
    status: row.status,
    userId: row.userId,
    userName: row.userName,
    scheduleId: row.scheduleId,
    previousRunId: row.previousRunId,
    threshold,
    passRate,
    meetsThreshold: passRate === null ? null : passRate >= threshold,
    counts,
    startedAt: row.startedAt.toISOString(),
    endedAt: row.endedAt?.toISOString() ?? null,
  };
}

function toCell(row: ShownCell): CheckCell {
  const isHeld = row.status === 'RUNNING' && row.sessionStatus === 'PENDING_APPROVAL';
  return {
    id: row.id,
    scenario: row.scenario,
    target: row.target,
    source: row.source,
    toolset: row.toolset,
    status: isHeld ? 'PENDING_APPROVAL' : row.status,
    score: row.score,
    change: row.change,
    sessionId: row.sessionId,
    withheld: row.withheld,
    // Which phrase an answer has or lacks tells of its content too.
    failures: row.withheld ? [] : row.failures,
    answer: row.withheld ? null : row.answer,
    durationMs: row.durationMs,
    costUsd: row.costUsd,
  };
}
