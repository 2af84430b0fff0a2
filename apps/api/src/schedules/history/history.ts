import { Injectable } from '@nestjs/common';
import type {
  List,
  ScheduleRun,
  ScheduleRunFilter,
  ScheduleRunQuery,
  ScheduleStats,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { SessionScope } from '../../ledger/index.ts';
import {
  allOf,
  Clock,
  Database,
  DAY,
  listPage,
  notFound,
  when,
  type Conditions,
  type Ctx,
} from '../../platform/index.ts';
import type { AttemptRow } from '../firing/attempt-rows.ts';

type ShownRow = AttemptRow &
  Pick<
    ScheduleRun,
    | 'scheduleName'
    | 'scheduleDeleted'
    | 'sessionStatus'
    | 'blockedBySessionId'
    | 'webhookOutcome'
    | 'durationMs'
    | 'tokens'
    | 'costUsd'
  > & {
    mayRead: boolean;
  };

type Totals = Omit<ScheduleStats, 'from' | 'successRate' | 'durations'>;

const DEFAULT_PERIOD_MS = 30 * DAY;
const CHARTED_RUNS = 100;

const RUNS = sql`schedule_runs AS run LEFT JOIN sessions ON sessions.id = run.session_id`;
const DURATION_MS = sql`round(extract(epoch FROM run.ended_at - run.fired_at) * 1000)`;
const TOKENS = sql`input_tokens + output_tokens`;

/** What became of each due time, also of deleted schedules. */
@Injectable()
export class History {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly sessions: SessionScope,
  ) {}

  async list(ctx: Ctx, query: ScheduleRunQuery): Promise<List<ScheduleRun>> {
    return listPage(this.db, ctx, query, {
      select: await this.columns(ctx),
      from: RUNS,
      where: [
        ...filters(query),
        when(query.status, (status) => sql`run.status = ${status}`),
        when(query.scheduleRunId, (id) => sql`run.schedule_run_id = ${id}`),
      ],
      orderBy: ['run.due_at', 'run.position'],
      descending: true,
      toItem: toScheduleRun,
    });
  }

  async listOf(ctx: Ctx, scheduleId: string, query: ScheduleRunQuery): Promise<List<ScheduleRun>> {
    const schedule = await this.db.first(
      ctx,
      sql`SELECT id FROM schedules WHERE id = ${scheduleId}`,
    );
    if (!schedule) throw notFound('schedule', scheduleId);
    return this.list(ctx, { ...query, scheduleId });
  }

  async get(ctx: Ctx, id: string): Promise<ScheduleRun> {
    const columns = await this.columns(ctx);
    return toScheduleRun(
      await this.db.one(ctx, sql`SELECT ${columns} FROM ${RUNS} WHERE run.id = ${id}`),
    );
  }

  async stats(ctx: Ctx, filter: ScheduleRunFilter): Promise<ScheduleStats> {
    const end = filter.to ? Date.parse(filter.to) : this.clock.now().getTime();
    const from = filter.from ?? new Date(Math.max(0, end - DEFAULT_PERIOD_MS)).toISOString();
    const inScope = allOf(filters({ ...filter, from }));
    // Every retry follows one FAILED attempt, which was therefore not its run's last.
    const [totals] = await this.db.adHoc<Totals>(
      ctx,
      sql`SELECT count(*) FILTER (WHERE run.status = 'COMPLETED') AS completed,
                 count(*) FILTER (WHERE run.status IN ('FAILED', 'FAILED_FINAL'))
                   - count(*) FILTER (WHERE attempt > 1) AS failed,
                 count(*) FILTER (WHERE attempt > 1) AS retries,
                 count(*) FILTER (WHERE run.status = 'SKIPPED') AS skipped,
                 count(*) FILTER (WHERE run.status = 'MISSED') AS missed,
                 percentile_cont(0.5) WITHIN GROUP (ORDER BY ${DURATION_MS}) AS median_duration_ms,
                 coalesce(sum(${TOKENS}), 0) AS tokens, sum(cost_usd) AS cost_usd
            FROM ${RUNS} WHERE ${inScope}`,
    );
    if (!totals) throw new Error('An aggregate always has its row.');

    const charted = await this.db.adHoc<Pick<ShownRow, 'id' | 'status' | 'dueAt' | 'durationMs'>>(
      ctx,
      sql`SELECT id, status, due_at, ${DURATION_MS} AS duration_ms FROM schedule_runs AS run
           WHERE ${inScope} AND ended_at IS NOT NULL
           ORDER BY due_at DESC, position DESC LIMIT ${CHARTED_RUNS}`,
    );
    const decided = totals.completed + totals.failed;
    return {
      from,
      ...totals,
      successRate: decided === 0 ? null : totals.completed / decided,
      durations: charted.toReversed().map((run) => ({ ...run, dueAt: run.dueAt.toISOString() })),
    };
  }

  private async columns(ctx: Ctx): Promise<Sql> {
    const ofSchedule = sql`FROM schedules WHERE id = run.schedule_id`;
    return sql`
      run.*, sessions.status AS session_status, ${DURATION_MS} AS duration_ms, ${TOKENS} AS tokens,
      cost_usd, (SELECT name ${ofSchedule}) AS schedule_name,
      (SELECT deleted_at IS NOT NULL ${ofSchedule}) AS schedule_deleted,
      (SELECT session_id FROM schedule_runs WHERE id = run.blocked_by_id) AS blocked_by_session_id,
      run.session_id IS NULL OR ${await this.sessions.contentCondition(ctx)} AS may_read`;
  }
}

function filters({ scheduleId, from, to }: ScheduleRunFilter): Conditions {
  return [
    when(scheduleId, (id) => sql`run.schedule_id = ${id}`),
    when(from, (time) => sql`run.due_at >= ${time}`),
    when(to, (time) => sql`run.due_at <= ${time}`),
  ];
}

function toScheduleRun(row: ShownRow): ScheduleRun {
  return {
    id: row.id,
    scheduleRunId: row.scheduleRunId,
    scheduleId: row.scheduleId,
    scheduleName: row.scheduleName,
    scheduleDeleted: row.scheduleDeleted,
    status: row.status,
    manual: row.manual,
    attempt: row.attempt,
    dueAt: row.dueAt.toISOString(),
    firedAt: row.firedAt?.toISOString() ?? null,
    endedAt: row.endedAt?.toISOString() ?? null,
    retryAt: row.retryAt?.toISOString() ?? null,
    missedUntil: row.missedUntil?.toISOString() ?? null,
    sessionId: row.sessionId,
    checkRunId: row.checkRunId,
    sessionStatus: row.sessionStatus,
    blockedBySessionId: row.blockedBySessionId,
    // An error can quote the session or name a host, so it is for those who may read the session.
    reason: row.mayRead ? row.reason : null,
    webhookOutcome: row.mayRead ? row.webhookOutcome : null,
    durationMs: row.durationMs,
    tokens: row.tokens,
    costUsd: row.costUsd,
  };
}
