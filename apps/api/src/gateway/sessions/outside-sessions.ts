import { Injectable } from '@nestjs/common';
import {
  isLive,
  isOutside,
  isStandIn,
  type EventData,
  type OutsideOrigin,
  type OutsideSession,
  type Session,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Ledger, type SessionWriter } from '../../ledger/index.ts';
import {
  conflict,
  Database,
  Masker,
  notFound,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { askerOf } from '../asker.ts';

export type Ending = Pick<EventData<'run.finished'>, 'error'> & {
  status: 'COMPLETED' | 'FAILED' | 'TIMEOUT';
};

interface Locking {
  opened: Set<string>;
  /** By the first statement, so that what was read right behind it cannot be out of date. */
  wereLockedAtOnce: boolean;
}

/** The sessions of the calling agent, or those of a person's own calls. A caller reaches no others. */
@Injectable()
export class OutsideSessions {
  constructor(
    private readonly db: Database,
    private readonly ledger: Ledger,
    private readonly masker: Masker,
  ) {}

  /** Locks or opens the session. Undefined if the id is someone else's. */
  async hold(ctx: TxCtx, id: string, origin: OutsideOrigin): Promise<SessionWriter | undefined> {
    await this.lockOrOpen(ctx, { known: [id], fresh: [] }, origin);
    const session = await this.ledger.lock(ctx, id);
    return isOwn(ctx, session.state) ? session : undefined;
  }

  /** After this `own` costs nothing. `fresh` ids are known to be unused. */
  async lockOrOpen(
    ctx: TxCtx,
    { known, fresh }: { known: string[]; fresh: string[] },
    origin: OutsideOrigin = 'GATEWAY',
  ): Promise<Locking> {
    const missing = new Set([...known, ...fresh]);
    for (const { state } of await this.ledger.lockAll(ctx, known)) missing.delete(state.id);
    const agent = askerOf(ctx, origin);
    const opened = await this.ledger.openAll(
      ctx,
      Array.from(missing, (id) => ({ id, agent, origin })),
    );
    // Another transaction has opened these meanwhile.
    const late = missing.difference(opened);
    await this.ledger.lockAll(ctx, [...late]);
    return { opened, wereLockedAtOnce: late.size === 0 };
  }

  /** Locks the session. */
  async own(ctx: TxCtx, id: string): Promise<SessionWriter> {
    const session = await this.ledger.lock(ctx, id);
    assertOwn(ctx, session.state);
    return session;
  }

  /** Starts a new run in a resting session, or calls off an end that had to wait. */
  async resume(ctx: TxCtx, session: SessionWriter): Promise<void> {
    const { id, status } = session.state;
    if (status === 'TERMINATED') return;
    if (isLive(status)) {
      this.db.write(
        ctx,
        sql`UPDATE outside_runs SET ending = NULL WHERE session_id = ${id} AND ending IS NOT NULL`,
      );
      return;
    }

    const { seq } = session.append(session.agent, 'run.started', {
      runId: null,
      model: null,
      tools: [],
      limits: {},
    });
    await this.db.query(
      ctx,
      sql`INSERT INTO outside_runs (session_id, first_seq) VALUES (${id}, ${seq})
          ON CONFLICT (session_id) DO UPDATE SET first_seq = excluded.first_seq, ending = NULL`,
    );
  }

  /** An agent may leave with a request pending and come back for it, so then the end waits. */
  async finish(ctx: TxCtx, session: SessionWriter, { status, error }: Ending): Promise<void> {
    if (session.state.status === 'RUNNING') {
      session.append(ctx.principal.actor, 'run.finished', { runId: null, status, error });
    } else if (session.state.status === 'PENDING_APPROVAL') {
      const ending = JSON.stringify({ status, error: error && this.masker.maskText(error) });
      await this.db.query(
        ctx,
        sql`INSERT INTO outside_runs (session_id, ending) VALUES (${session.state.id}, ${ending})
            ON CONFLICT (session_id) DO UPDATE SET ending = excluded.ending`,
      );
    }
  }

  async describe(ctx: Ctx, { id, status }: Session): Promise<OutsideSession> {
    if (status !== 'TERMINATED') return { id, status, reason: null };
    const event = await this.db.first<{ reason: string | null }>(
      ctx,
      sql`SELECT data->>'reason' AS reason FROM ledger_events
           WHERE chain_id = ${id} AND type = 'session.terminated' ORDER BY seq DESC LIMIT 1`,
    );
    return { id, status, reason: event?.reason ?? null };
  }
}

function isCallers(ctx: Ctx, session: Session): boolean {
  const userId = userIdOf(ctx);
  return userId === null ? session.agentId === ctx.principal.actor.id : session.userId === userId;
}

function isOwn(ctx: Ctx, session: Session): boolean {
  const isOfItsKind = userIdOf(ctx) === null || isStandIn(session.agentId);
  return isCallers(ctx, session) && isOutside(session.origin) && isOfItsKind;
}

export function assertOwn(ctx: Ctx, session: Session): void {
  if (!isCallers(ctx, session)) throw notFound('session', session.id);
  if (!isOwn(ctx, session))
    throw conflict(
      'WRONG_ORIGIN',
      'This session was not opened through the gateway. Choose another id.',
    );
}
