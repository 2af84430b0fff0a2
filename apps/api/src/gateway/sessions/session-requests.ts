import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EndSession, OpenSession, OutsideSession, WatchSession } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionScope, Termination } from '../../ledger/index.ts';
import {
  Clock,
  Database,
  Idempotency,
  pause,
  SECOND,
  stopping,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { assertOwn, OutsideSessions } from './outside-sessions.ts';

/** What an outside agent can ask about its session as a whole. */
@Injectable()
export class SessionRequests {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly idempotency: Idempotency,
    private readonly scope: SessionScope,
    private readonly sessions: OutsideSessions,
    private readonly termination: Termination,
  ) {}

  open(outer: Ctx, input: OpenSession, key: string | undefined): Promise<OutsideSession> {
    return this.idempotency.once(outer, { key, identity: ['open', input] }, async (ctx) => {
      const id = input.id ?? randomUUID();
      const { opened } = await this.sessions.lockOrOpen(ctx, { known: [id], fresh: [] });
      const session = await this.sessions.own(ctx, id);
      if (!opened.has(id)) await this.sessions.resume(ctx, session);
      return this.sessions.describe(ctx, session.state);
    });
  }

  end(outer: Ctx, id: string, { status, error }: EndSession): Promise<OutsideSession> {
    return this.db.transact(outer, async (ctx) => {
      const session = await this.sessions.own(ctx, id);
      const ending = {
        status: status ?? (error ? 'FAILED' : 'COMPLETED'),
        error: error || null,
      } as const;
      await this.sessions.finish(ctx, session, ending);
      return this.sessions.describe(ctx, session.state);
    });
  }

  /** An agent that listens for its termination is not silent. */
  async watch(
    connection: Connection,
    id: string,
    { wait = 0 }: WatchSession,
  ): Promise<OutsideSession> {
    const { ctx, signal } = connection;
    using terminated = this.termination.watch(id);
    const session = await this.scope.get(ctx, id);
    assertOwn(ctx, session);
    if (session.status === 'TERMINATED') return await this.sessions.describe(ctx, session);

    await this.hear(ctx, id, this.clock.fromNow(wait * SECOND));
    await pause(wait * SECOND, AbortSignal.any([signal, terminated.signal]));
    if (signal.aborted) {
      await this.hear(ctx, id, this.clock.now());
      throw stopping();
    }
    return await this.sessions.describe(
      ctx,
      await this.scope.get(await connection.reauthenticate(), id),
    );
  }

  private async hear(ctx: Ctx, id: string, until: Date): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO outside_runs (session_id, heard_at) VALUES (${id}, ${until})
          ON CONFLICT (session_id) DO UPDATE SET heard_at = excluded.heard_at`,
    );
  }
}
