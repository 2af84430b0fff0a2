import { Injectable } from '@nestjs/common';
import type { Session } from '@signalbox/contracts';
import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { Database, MINUTE, type TxCtx } from '../../platform/index.ts';
import type { Head } from '../chain/chain.ts';
import { lockSessions, rootsAmong } from './session-rows.ts';

export interface SessionAtHead {
  state: Session;
  head: Head;
}

const MOST = 2000;

/**
 * Sessions as this server last left them, for transactions that may guess. A session's row follows
 * from its events, so it is the same for as long as its chain ends in the same hash.
 */
@Injectable()
export class RecentSessions {
  private readonly known = new LRUCache<string, SessionAtHead>({ max: MOST });
  /** Others write to these too, so a guess would often be wrong. */
  private readonly contested = new LRUCache<string, true>({ max: MOST, ttl: MINUTE });

  constructor(private readonly db: Database) {}

  /** For a session without a parent, as the transaction is about to commit it. */
  note({ tx }: TxCtx, session: SessionAtHead): void {
    const { id } = session.state;
    const isWanted = this.known.has(id) || (tx.guesses && !this.contested.has(id));
    if (isWanted) tx.afterCommit(() => this.known.set(id, session));
  }

  /** Locks the sessions, and gives them without waiting. Does neither unless it can guess them all. */
  lock(ctx: TxCtx, ids: string[]): SessionAtHead[] | undefined {
    const { guesses } = ctx.tx;
    if (!guesses) return undefined;
    const expected = ids.map((id) => this.known.get(id));
    if (!expected.every((session) => session !== undefined)) return undefined;

    const locking = this.db.query<Head & { id: string }>(
      ctx,
      lockSessions(sql`id, seq, hash`, rootsAmong(ids)),
    );
    guesses.add(locking.then((found) => this.areAsExpected(found, expected)));
    return expected;
  }

  private areAsExpected(found: (Head & { id: string })[], expected: SessionAtHead[]): boolean {
    const heads = new Map(found.map((head) => [head.id, head]));
    const moved = expected.filter(({ state, head }) => {
      const actual = heads.get(state.id);
      return actual?.seq !== head.seq || actual.hash !== head.hash;
    });
    for (const { state } of moved) {
      this.known.delete(state.id);
      this.contested.set(state.id, true);
    }
    return moved.length === 0;
  }
}
