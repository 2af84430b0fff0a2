import { Injectable } from '@nestjs/common';
import { isLive, type Terminated, type TerminateMany } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Ledger, SessionsService, Termination, type Cause } from '../ledger/index.ts';
import { allOf, Database, demand, type Conditions, type Ctx } from '../platform/index.ts';

/** Leaves most of the connection pool to other requests. */
const AT_ONCE = 4;

@Injectable()
export class BulkTermination {
  constructor(
    private readonly db: Database,
    private readonly ledger: Ledger,
    private readonly sessions: SessionsService,
    private readonly termination: Termination,
  ) {}

  async matching(ctx: Ctx, { filter, reason, dryRun }: TerminateMany): Promise<Terminated> {
    demand(ctx, 'sessions:terminate');
    const ids = await this.findLive(ctx, await this.sessions.conditions(ctx, filter));
    return { terminated: dryRun ? ids.length : await this.terminate(ctx, ids, { reason }) };
  }

  /** Those that are running come first, but a parent before its children, whose end it would act on. */
  async findLive(ctx: Ctx, conditions: Conditions): Promise<string[]> {
    const live = await this.db.adHoc<{ id: string }>(
      ctx,
      sql`SELECT id FROM sessions
           WHERE status IN ('RUNNING', 'PENDING_APPROVAL') AND ${allOf(conditions)}
           ORDER BY parent_session_id IS NOT NULL, status <> 'RUNNING', started_at`,
    );
    return live.map(({ id }) => id);
  }

  /** Each in a transaction of its own. It checks no rights, and counts those that were still live. */
  async terminate(outer: Ctx, ids: string[], cause: Cause): Promise<number> {
    const remaining = ids.values();
    let count = 0;
    const work = async (): Promise<void> => {
      for (const id of remaining) {
        await this.db.transact(outer, async (ctx) => {
          const session = await this.ledger.lock(ctx, id);
          const { status } = session.state;
          const wentWithParent = status === 'TERMINATED' && session.parent?.state.status === status;
          if (isLive(status)) await this.termination.end(ctx, session, cause);
          if (isLive(status) || wentWithParent) count++;
        });
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return count;
  }
}
