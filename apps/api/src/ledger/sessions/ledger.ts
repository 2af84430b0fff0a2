import { Injectable } from '@nestjs/common';
import {
  isLive,
  type EventData,
  type SessionEvent,
  type SessionOrigin,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  LIST_CHANGES,
  Masker,
  notFound,
  userIdOf,
  type Ctx,
  type Transaction,
  type TxCtx,
} from '../../platform/index.ts';
import { EMPTY_HEAD, type Head } from '../chain/chain.ts';
import { EventStore } from '../chain/event-store.ts';
import { searchInsertion } from '../search/search-index.ts';
import { appendsTo } from '../streams/channels.ts';
import { insertSession, toSession, updateSession, type SessionRow } from './session-rows.ts';
import { SessionWriter } from './session-writer.ts';

export interface NewSession {
  id: string;
  agent: { id: string; name: string };
  origin: SessionOrigin;
  schedule?: { scheduleId: string; scheduleRunId: string };
}

type OnEnded = (ctx: TxCtx, session: SessionWriter) => Promise<void>;

/**
 * The only way to write to a session. Whatever changes a session's runs, actions or approvals
 * locks the session first: that orders its events, and with one lock there are no deadlocks.
 */
@Injectable()
export class Ledger {
  private readonly writers = new WeakMap<Transaction, Map<string, SessionWriter>>();
  private readonly endListeners: OnEnded[] = [];

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly events: EventStore,
    private readonly masker: Masker,
  ) {}

  /** Tells, just before the commit, that a session is no longer live. Nothing more can be appended. */
  onEnded(listener: OnEnded): void {
    this.endListeners.push(listener);
  }

  /** Opens a session for the caller, or locks the one that already has this id. */
  async open(
    ctx: TxCtx,
    { id, agent, origin, schedule }: NewSession,
  ): Promise<{ session: SessionWriter; isNew: boolean }> {
    const { actor } = ctx.principal;
    const userId = userIdOf(ctx);
    const data: EventData<'session.opened'> = {
      agentId: agent.id,
      agentName: agent.name,
      userId,
      userName: userId === null ? null : actor.name,
      origin,
      ...schedule,
    };
    const session = SessionWriter.open(id, { actor, data }, this.masker, this.clock);

    const created = await this.db.first(
      ctx,
      sql`WITH chain AS (
            INSERT INTO ledger_chains (id, seq, hash) VALUES (${id}, 0, ${EMPTY_HEAD.hash})
            ON CONFLICT DO NOTHING RETURNING id
          )
          ${insertSession(session.state, sql`chain`)} RETURNING id`,
    );
    if (!created) return { session: await this.lock(ctx, id), isNew: false };
    return { session: this.hold(ctx, session), isNew: true };
  }

  /** Checks no rights; see `SessionScope` for those. */
  async lock(ctx: TxCtx, id: string): Promise<SessionWriter> {
    const session = this.writers.get(ctx.tx)?.get(id) ?? (await this.lockFound(ctx, sql`${id}`));
    if (!session) throw notFound('session', id);
    return session;
  }

  /** Locks the session whose id a query gives, which saves asking for the id first. */
  async lockFound(ctx: TxCtx, id: Sql): Promise<SessionWriter | undefined> {
    const row = await this.db.first<SessionRow & Head>(
      ctx,
      sql`SELECT sessions.*, seq, hash FROM sessions JOIN ledger_chains USING (id)
           WHERE id = (${id}) FOR NO KEY UPDATE`,
    );
    if (!row) return undefined;
    const held = this.writers.get(ctx.tx)?.get(row.id);
    const head = { seq: row.seq, hash: row.hash };
    return held ?? this.hold(ctx, new SessionWriter(toSession(row), head, this.masker, this.clock));
  }

  /** The committed events, unmasked, for resuming a run. */
  async history(ctx: Ctx, id: string): Promise<SessionEvent[]> {
    return (await this.events.readUnmasked(ctx, id)) as SessionEvent[];
  }

  private hold(ctx: TxCtx, writer: SessionWriter): SessionWriter {
    const held = this.writers.get(ctx.tx) ?? new Map<string, SessionWriter>();
    this.writers.set(ctx.tx, held.set(writer.state.id, writer));
    const { status: before, scheduleId, labels } = writer.state;
    ctx.tx.beforeCommit(async () => {
      await this.store(ctx, writer);
      const { status } = writer.state;
      // A schedule's history shows its sessions' statuses.
      if (scheduleId && status !== before)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
      // A new label also withholds the session's requests.
      if (writer.state.labels.length > labels.length)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
      if (!isLive(before) || isLive(status)) return;
      for (const listener of this.endListeners) await listener(ctx, writer);
    });
    return writer;
  }

  /** The events, the head, the search index and the totals, in one statement. */
  private async store(ctx: TxCtx, { state, added }: SessionWriter): Promise<void> {
    if (added.length === 0) return;

    const events = added.map(({ event }) => event as SessionEvent);
    await this.db.query(
      ctx,
      sql`WITH ${this.events.insertion(state.id, added)},
               indexed AS (${searchInsertion(state.id, events)})
          ${updateSession(state)}`,
    );
    this.bus.publishAfterCommit(ctx, appendsTo(state.id), state.eventCount);
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'sessions');
  }
}
