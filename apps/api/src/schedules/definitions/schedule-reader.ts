import { Injectable } from '@nestjs/common';
import type { AlertChannel, List, ListQuery, Schedule, ScheduleQuery } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { can, Database, listPage, notFound, when, type Ctx } from '../../platform/index.ts';
import { readTimetable } from '../timetable/read-timetable.ts';
import { settingsOf, type ScheduleRow } from './schedule.entity.ts';

type ShownRow = ScheduleRow & Pick<Schedule, 'targetName' | 'userName' | 'recentRuns'>;

const SHOWN = sql`
  schedules.*,
  CASE target_type WHEN 'AGENT' THEN (SELECT name FROM agents WHERE id = target_id)
                   WHEN 'SUITE' THEN (SELECT name FROM check_suites WHERE id = target_id::uuid)
                   ELSE (SELECT name FROM workflows WHERE id = target_id::uuid) END AS target_name,
  (SELECT name FROM users WHERE id = user_id) AS user_name,
  (SELECT coalesce(json_agg(recent), '[]')
     FROM (SELECT id, status, due_at AS "dueAt", fired_at AS "firedAt",
                  (SELECT status FROM sessions WHERE id = session_id) AS "sessionStatus"
             FROM schedule_runs WHERE schedule_id = schedules.id
            ORDER BY due_at DESC, position DESC LIMIT 20) AS recent) AS recent_runs`;

@Injectable()
export class ScheduleReader {
  constructor(private readonly db: Database) {}

  list(ctx: Ctx, query: ScheduleQuery): Promise<List<Schedule>> {
    return listPage(this.db, ctx, query, {
      select: SHOWN,
      from: sql`schedules`,
      where: [
        sql`deleted_at IS NULL`,
        when(query.q, (part) => sql`strpos(lower(name), lower(${part})) > 0`),
        when(query.targetId, (id) => sql`target_id = ${id}`),
        when(query.enabled, (enabled) => sql`enabled = ${enabled}`),
        when(query.troubled, (troubled) => sql`(trouble IS NOT NULL) = ${troubled}`),
      ],
      orderBy: ['lower(name)', 'id'],
      toItem: (row: ShownRow) => toSchedule(ctx, row),
    });
  }

  async get(ctx: Ctx, id: string): Promise<Schedule> {
    const row = await this.db.first<ShownRow>(
      ctx,
      sql`SELECT ${SHOWN} FROM schedules WHERE id = ${id} AND deleted_at IS NULL`,
    );
    if (!row) throw notFound('schedule', id);
    return toSchedule(ctx, row);
  }

  /** Without their settings, which are for administrators. */
  alertChannels(ctx: Ctx, query: ListQuery): Promise<List<AlertChannel>> {
    return listPage(this.db, ctx, query, {
      from: sql`channels`,
      orderBy: ['lower(name)', 'id'],
      toItem: ({ id, name, kind }: AlertChannel) => ({ id, name, kind }),
    });
  }
}

function toSchedule(ctx: Ctx, row: ShownRow): Schedule {
  const url = row.failureWebhookUrl;
  return {
    ...settingsOf(row),
    // The path of a webhook is often its only secret.
    failureWebhookUrl: url === null || can(ctx, 'schedules:modify') ? url : new URL(url).origin,
    targetName: row.targetName,
    cronDescription: describe(row),
    userName: row.userName,
    nextDueAt: row.nextDueAt?.toISOString() ?? null,
    trouble: row.trouble,
    recentRuns: row.recentRuns.map((run) => ({
      ...run,
      dueAt: new Date(run.dueAt).toISOString(),
      firedAt: run.firedAt && new Date(run.firedAt).toISOString(),
    })),
  };
}

/** One that this server cannot read, such as for a zone that it lacks, must not break the list. */
function describe({ cronExpression, timezone }: ScheduleRow): string {
  try {
    return readTimetable(cronExpression, timezone).describe();
  } catch {
    return cronExpression;
  }
}
