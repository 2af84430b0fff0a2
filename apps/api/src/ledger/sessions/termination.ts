import { Injectable } from '@nestjs/common';
import { isLive, type Brake, type SessionView } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Bus,
  conflict,
  Database,
  demand,
  RECHECK_MS,
  SYSTEM,
  type Channel,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Ledger } from './ledger.ts';
import { SessionScope } from './session-scope.ts';
import type { SessionWriter } from './session-writer.ts';

/** Closes what a later folder has open in the session, in the terminating transaction. */
type WindUp = (ctx: TxCtx, session: SessionWriter, reason: string) => Promise<void>;

export interface Cause {
  reason?: string;
  brake?: Brake;
}

export interface TerminationWatch extends Disposable {
  readonly signal: AbortSignal;
}

function terminationOf(sessionId: string): Channel<null> {
  return { name: `terminated:${sessionId}` };
}

@Injectable()
export class Termination {
  private readonly windUps: WindUp[] = [];

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly ledger: Ledger,
    private readonly scope: SessionScope,
  ) {}

  onTerminate(windUp: WindUp): void {
    this.windUps.push(windUp);
  }

  async terminate(outer: Ctx, id: string, reason: string | undefined): Promise<SessionView> {
    demand(outer, 'sessions:terminate');

    await this.db.transact(outer, async (ctx) => {
      await this.scope.get(ctx, id);
      const session = await this.ledger.lock(ctx, id);
      if (!isLive(session.state.status)) {
        throw conflict(
          'SESSION_ENDED',
          `The session has already ended as ${session.state.status}.`,
        );
      }

      await this.end(ctx, session, { reason });
    });
    return this.scope.get(outer, id);
  }

  /** Terminates a live session, and gives the reason as the ledger has it. It checks no rights. */
  async end(ctx: TxCtx, session: SessionWriter, { reason, brake }: Cause): Promise<string | null> {
    const cause = { reason: reason || null, ...(brake && { brake }) };
    const { data } = session.append(ctx.principal.actor, 'session.terminated', cause);
    const why = data.reason === null ? '.' : `: ${data.reason}`;
    const told = brake ? `${data.reason}` : `Terminated by ${ctx.principal.actor.name}${why}`;
    await this.endChildren(ctx, session, 'The session that delegated this work was terminated.');
    for (const windUp of this.windUps) await windUp(ctx, session, told);
    this.bus.publishAfterCommit(ctx, terminationOf(session.state.id), null);
    return data.reason;
  }

  /** Terminates all that the session has delegated and that is still live, at any depth. */
  async endChildren(ctx: TxCtx, session: SessionWriter, reason: string): Promise<void> {
    for (const child of await this.ledger.liveChildren(ctx, session))
      await this.end(ctx, child, { reason });
  }

  /**
   * A signal that fires when the session is terminated on any server. Start to watch before you
   * check that the work is still wanted, or a termination can fall between the two.
   */
  watch(sessionId: string): TerminationWatch {
    const terminated = new AbortController();
    const subscription = this.bus.subscribe(terminationOf(sessionId), () => terminated.abort());
    const recheck = setInterval(() => void this.recheck(sessionId, terminated), RECHECK_MS);
    // A watcher whose client has left can outlast the database, and must not keep the process up.
    recheck.unref();
    return {
      signal: terminated.signal,
      [Symbol.dispose]: () => {
        subscription[Symbol.dispose]();
        clearInterval(recheck);
      },
    };
  }

  private async recheck(sessionId: string, terminated: AbortController): Promise<void> {
    const found = await this.db
      .first(SYSTEM, sql`SELECT id FROM sessions WHERE id = ${sessionId} AND status = 'TERMINATED'`)
      // While the database is away nobody can terminate, and the next check follows soon.
      .catch(() => undefined);
    if (found) terminated.abort();
  }
}
