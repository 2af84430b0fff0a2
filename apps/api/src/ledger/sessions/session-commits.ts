import { Injectable } from '@nestjs/common';
import { isLive, type Session } from '@signalbox/contracts';
import sql, { join, raw, type Sql } from 'sql-template-tag';
import { Bus, Database, LIST_CHANGES, type Transaction, type TxCtx } from '../../platform/index.ts';
import { EventStore } from '../chain/event-store.ts';
import { searchInsertion } from '../search/search-index.ts';
import { appendsTo } from '../streams/channels.ts';
import { RecentSessions } from './recent-sessions.ts';
import { updateSessions } from './session-rows.ts';
import type { SessionWriter } from './session-writer.ts';

type OnEnded = (ctx: TxCtx, session: SessionWriter) => Promise<void>;

/** A write that has to commit with the events, and can share their statement. */
type Companion = (ctx: TxCtx) => Sql | undefined;

interface Locked {
  writers: Map<string, SessionWriter>;
  /** Each with the session as it was when it was locked. */
  unstored: { writer: SessionWriter; before: Session }[];
}

/** Stores what a transaction has appended to the sessions that it holds, and announces it. */
@Injectable()
export class SessionCommits {
  private readonly locked = new WeakMap<Transaction, Locked>();
  private readonly endListeners: OnEnded[] = [];
  private readonly companions: Companion[] = [];

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly events: EventStore,
    private readonly recent: RecentSessions,
  ) {}

  /** Tells, just before the commit, that a session is no longer live. Nothing more can be appended. */
  onEnded(listener: OnEnded): void {
    this.endListeners.push(listener);
  }

  storeWithEvents(companion: Companion): void {
    this.companions.push(companion);
  }

  held(ctx: TxCtx, id: string): SessionWriter | undefined {
    return this.locked.get(ctx.tx)?.writers.get(id);
  }

  hold(ctx: TxCtx, writer: SessionWriter): SessionWriter {
    const locked: Locked = this.locked.get(ctx.tx) ?? { writers: new Map(), unstored: [] };
    this.locked.set(ctx.tx, locked);
    if (locked.unstored.length === 0)
      ctx.tx.beforeCommit(() => this.close(ctx, locked.unstored.splice(0)));
    locked.writers.set(writer.state.id, writer);
    locked.unstored.push({ writer, before: writer.state });
    return writer;
  }

  private async close(ctx: TxCtx, held: Locked['unstored']): Promise<void> {
    const grown = held.filter(({ writer }) => writer.added.length > 0);
    if (grown.length === 0) return;
    this.store(
      ctx,
      grown.map(({ writer }) => writer),
    );
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'sessions');

    for (const { writer, before } of grown) {
      const { id, eventCount, status, scheduleId, origin, labels } = writer.state;
      if (!writer.parent) this.recent.note(ctx, { state: writer.state, head: writer.head });
      this.bus.publishAfterCommit(ctx, appendsTo(id), eventCount);
      // A schedule's history shows its sessions' statuses.
      if (scheduleId && status !== before.status)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
      if (origin === 'CHECK' && status !== before.status)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'checks');
      // A new label also withholds the session's requests.
      if (labels.length > before.labels.length)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
      if (!isLive(before.status) || isLive(status)) continue;
      for (const listener of this.endListeners) await listener(ctx, writer);
    }
  }

  /** The events, the heads, the search index and the totals, in one statement. */
  private store(ctx: TxCtx, writers: SessionWriter[]): void {
    const chains = writers.map(({ state, added }) => ({ chainId: state.id, added }));
    const others = [
      searchInsertion(chains),
      ...this.companions.flatMap((write) => write(ctx) ?? []),
    ];
    const named = others.map((write, index) => sql`${raw(`other_${index}`)} AS (${write})`);
    this.db.write(
      ctx,
      sql`WITH ${this.events.insertion(ctx, chains)}, ${join(named)}
          ${updateSessions(writers.map(({ state }) => state))}`,
    );
  }
}
