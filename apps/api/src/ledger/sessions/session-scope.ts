import { Injectable } from '@nestjs/common';
import type { Session } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { AgentDirectory } from '../../access/index.ts';
import { can, Database, notFound, type Ctx } from '../../platform/index.ts';
import { toSession, type SessionRow } from './session-rows.ts';

/** Which sessions a caller may see. It comes from the credential alone, and defaults to none. */
@Injectable()
export class SessionScope {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
  ) {}

  /** A condition on the `sessions` table. */
  async condition(ctx: Ctx): Promise<Sql> {
    const { actor, groupIds } = ctx.principal;
    if (can(ctx, 'sessions:read:all')) return sql`true`;
    if (!can(ctx, 'sessions:read')) return sql`false`;
    if (actor.type === 'AGENT') return sql`agent_id = ${actor.id}`;

    const owned = groupIds.length > 0 ? await this.agents.get().ownedBy(ctx, groupIds) : [];
    return sql`(user_id = ${actor.id} OR agent_id = ANY(${owned}))`;
  }

  async find(ctx: Ctx, id: string): Promise<Session | undefined> {
    const row = await this.db.first<SessionRow>(
      ctx,
      sql`SELECT * FROM sessions WHERE id = ${id} AND ${await this.condition(ctx)}`,
    );
    return row && toSession(row);
  }

  /** A session that the caller may not see is as unknown as one that does not exist. */
  async get(ctx: Ctx, id: string): Promise<Session> {
    const session = await this.find(ctx, id);
    if (!session) throw notFound('session', id);
    return session;
  }
}
