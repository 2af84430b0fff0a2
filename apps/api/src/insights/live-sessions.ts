import { Injectable } from '@nestjs/common';
import type { LiveSessions } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionScope, toSession, type SessionRow } from '../ledger/index.ts';
import { Database, type Ctx } from '../platform/index.ts';

const SHOWN = 5;

/** What may be running wild, among the sessions that the caller may see. */
@Injectable()
export class LiveSessionsReport {
  constructor(
    private readonly db: Database,
    private readonly scope: SessionScope,
  ) {}

  async read(ctx: Ctx): Promise<LiveSessions> {
    const inScope = await this.scope.condition(ctx);
    // A team's session stands for those of its members, whose cost it includes.
    const visible = sql`${inScope} AND NOT EXISTS (
      SELECT FROM sessions AS parent
       WHERE parent.id = sessions.parent_session_id AND parent.status = sessions.status AND ${inScope})`;
    const running = sql`FROM sessions WHERE status = 'RUNNING' AND ${visible}`;

    const counts = await this.db.one<Pick<LiveSessions, 'running' | 'waiting'>>(
      ctx,
      sql`SELECT count(*) FILTER (WHERE status = 'RUNNING') AS running,
                 count(*) FILTER (WHERE status = 'PENDING_APPROVAL') AS waiting
            FROM sessions WHERE status IN ('RUNNING', 'PENDING_APPROVAL') AND ${visible}`,
    );
    const costliest = await this.db.query<SessionRow>(
      ctx,
      sql`SELECT * ${running}
           ORDER BY coalesce(cost_usd, 0) DESC, input_tokens + output_tokens DESC NULLS LAST, id
           LIMIT ${SHOWN}`,
    );
    // A conversation can be days old while its present run has only just begun.
    const longest = await this.db.query<SessionRow & { runningSince: Date }>(
      ctx,
      sql`SELECT *, coalesce(
                   (SELECT created_at FROM workflow_runs WHERE session_id = sessions.id AND status = 'RUNNING'),
                   (SELECT started_at FROM runs WHERE session_id = sessions.id AND status = 'RUNNING'),
                   started_at) AS running_since
          ${running} ORDER BY running_since, id LIMIT ${SHOWN}`,
    );

    return {
      ...counts,
      costliest: await this.scope.show(ctx, costliest.map(toSession)),
      longest: await this.scope.show(
        ctx,
        longest.map((row) => ({ ...toSession(row), runningSince: row.runningSince.toISOString() })),
      ),
    };
  }
}
