import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  isLive,
  type Actor,
  type EventData,
  type Session,
  type SessionEvent,
  type SessionOrigin,
} from '@signalbox/contracts';
import sql, { join, raw, type Sql } from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  LIST_CHANGES,
  listOfText,
  Masker,
  notFound,
  userIdOf,
  type Ctx,
  type Transaction,
  type TxCtx,
} from '../../platform/index.ts';
import type { Head } from '../chain/chain.ts';
import { EventStore } from '../chain/event-store.ts';
import { searchInsertion } from '../search/search-index.ts';
import { appendsTo } from '../streams/channels.ts';
import { insertSessions, toSession, updateSessions, type SessionRow } from './session-rows.ts';
import { SessionWriter } from './session-writer.ts';

export interface NewSession {
  id: string;
  agent: { id: string; name: string };
  origin: SessionOrigin;
  schedule?: { scheduleId: string; scheduleRunId: string };
}

type OnEnded = (ctx: TxCtx, session: SessionWriter) => Promise<void>;

/** A write that has to commit with the events, and can share their statement. */
type Companion = (ctx: TxCtx) => Sql | undefined;

interface Locked {
  writers: Map<string, SessionWriter>;
  /** Each with the session as it was when it was locked. */
  unstored: { writer: SessionWriter; before: Session }[];
}

/**
 * The only way to write to a session. Whatever changes a session's runs, actions or approvals
 * locks the session first: that orders its events, and with one lock there are no deadlocks.
 * A child session is locked only after those above it, so its root's lock orders the whole family.
 */
@Injectable()
export class Ledger {
  private readonly locked = new WeakMap<Transaction, Locked>();
  private readonly endListeners: OnEnded[] = [];
  private readonly companions: Companion[] = [];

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

  storeWithEvents(companion: Companion): void {
    this.companions.push(companion);
  }

  /** Opens a session for the caller, or locks the one that already has this id. */
  async open(ctx: TxCtx, wanted: NewSession): Promise<{ session: SessionWriter; isNew: boolean }> {
    const isNew = (await this.openAll(ctx, [wanted])).has(wanted.id);
    return { session: await this.lock(ctx, wanted.id), isNew };
  }

  /** Opens those that do not exist yet, and gives their ids. `lock` then has them at no cost. */
  async openAll(ctx: TxCtx, wanted: NewSession[]): Promise<Set<string>> {
    if (wanted.length === 0) return new Set();
    const writers = wanted.map((session) => this.opening(ctx, session));
    const rows = await this.db.query<{ id: string }>(
      ctx,
      insertSessions(writers.map(({ state }) => state)),
    );

    const opened = new Set(rows.map(({ id }) => id));
    for (const writer of writers) if (opened.has(writer.state.id)) this.hold(ctx, writer);
    return opened;
  }

  /** Opens a session for work that the parent delegates: for the same user, and under its labels. */
  async openChild(
    ctx: TxCtx,
    parent: SessionWriter,
    { agent, by }: { agent: NewSession['agent']; by: Actor },
  ): Promise<SessionWriter> {
    const { id, userId, userName, origin, scheduleId, scheduleRunId, labels } = parent.state;
    const data: EventData<'session.opened'> = {
      agentId: agent.id,
      agentName: agent.name,
      userId,
      userName,
      origin,
      ...(scheduleId && scheduleRunId && { scheduleId, scheduleRunId }),
      parentSessionId: id,
      labels,
    };
    const opening = { actor: by, data };
    const child = SessionWriter.open(randomUUID(), opening, this.masker, this.clock, parent);
    await this.db.query(ctx, insertSessions([child.state]));
    return this.hold(ctx, child);
  }

  /** Locks them too. */
  async liveChildren(ctx: TxCtx, parent: SessionWriter): Promise<SessionWriter[]> {
    const children = await this.lockWhere(
      ctx,
      sql`parent_session_id = ${parent.state.id} AND status IN ('RUNNING', 'PENDING_APPROVAL')`,
      parent,
    );
    // The row of one that this transaction has ended does not say so yet.
    return children.filter(({ state }) => isLive(state.status));
  }

  /** Checks no rights; see `SessionScope` for those. */
  async lock(ctx: TxCtx, id: string): Promise<SessionWriter> {
    const held = this.locked.get(ctx.tx)?.writers.get(id);
    const session = held ?? (await this.lockFound(ctx, sql`${id}`));
    if (!session) throw notFound('session', id);
    return session;
  }

  /** Locks the session whose id a query gives, which saves asking for the id first. */
  async lockFound(ctx: TxCtx, id: Sql): Promise<SessionWriter | undefined> {
    const [session] = await this.lockWhere(ctx, sql`id = (${id}) AND parent_session_id IS NULL`);
    return session ?? this.lockChild(ctx, id);
  }

  /** Those that exist and have no parent. Everybody locks them in one order, so this cannot deadlock. */
  lockAll(ctx: TxCtx, ids: string[]): Promise<SessionWriter[]> {
    if (ids.length === 0) return Promise.resolve([]);
    const wanted = listOfText(ids);
    return this.lockWhere(
      ctx,
      sql`sessions.id = ANY(${wanted}) AND ledger_chains.id = ANY(${wanted})
          AND parent_session_id IS NULL`,
    );
  }

  /** The committed events, unmasked, for resuming a run. */
  async history(ctx: Ctx, id: string): Promise<SessionEvent[]> {
    return (await this.events.readUnmasked(ctx, id)) as SessionEvent[];
  }

  /** One event, also if this transaction has only just appended it. */
  async event(
    ctx: Ctx,
    session: SessionWriter,
    key: { seq: number } | { reportId: string },
  ): Promise<SessionEvent | undefined> {
    const fresh = session.added.find(({ event, reportId }) =>
      'seq' in key ? event.seq === key.seq : reportId === key.reportId,
    );
    const found = fresh?.event ?? (await this.events.find(ctx, session.state.id, key));
    return found as SessionEvent | undefined;
  }

  /** Those of the reports' ids that the session already has. */
  async reportedAmong(ctx: Ctx, session: SessionWriter, ids: string[]): Promise<Set<string>> {
    const known = await this.events.reportedAmong(ctx, session.state.id, ids);
    for (const { reportId } of session.added) if (reportId !== undefined) known.add(reportId);
    return known;
  }

  private opening(ctx: TxCtx, { id, agent, origin, schedule }: NewSession): SessionWriter {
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
    return SessionWriter.open(id, { actor, data }, this.masker, this.clock);
  }

  private async lockChild(ctx: TxCtx, id: Sql): Promise<SessionWriter | undefined> {
    const link = await this.db.first<{ id: string; parentSessionId: string }>(
      ctx,
      sql`SELECT id, parent_session_id FROM sessions
           WHERE id = (${id}) AND parent_session_id IS NOT NULL`,
    );
    if (!link) return undefined;
    const parent = await this.lock(ctx, link.parentSessionId);
    const [child] = await this.lockWhere(ctx, sql`id = ${link.id}`, parent);
    return child;
  }

  private async lockWhere(
    ctx: TxCtx,
    condition: Sql,
    parent?: SessionWriter,
  ): Promise<SessionWriter[]> {
    const rows = await this.db.query<SessionRow & Head>(
      ctx,
      sql`SELECT sessions.*, seq, hash FROM sessions JOIN ledger_chains USING (id)
           WHERE ${condition} ORDER BY id FOR NO KEY UPDATE`,
    );
    return rows.map((row) => {
      const held = this.locked.get(ctx.tx)?.writers.get(row.id);
      const head = { seq: row.seq, hash: row.hash };
      return (
        held ??
        this.hold(ctx, new SessionWriter(toSession(row), head, this.masker, this.clock, parent))
      );
    });
  }

  private hold(ctx: TxCtx, writer: SessionWriter): SessionWriter {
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
    await this.store(
      ctx,
      grown.map(({ writer }) => writer),
    );
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'sessions');

    for (const { writer, before } of grown) {
      const { id, eventCount, status, scheduleId, labels } = writer.state;
      this.bus.publishAfterCommit(ctx, appendsTo(id), eventCount);
      // A schedule's history shows its sessions' statuses.
      if (scheduleId && status !== before.status)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'schedules');
      // A new label also withholds the session's requests.
      if (labels.length > before.labels.length)
        this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'approvals');
      if (!isLive(before.status) || isLive(status)) continue;
      for (const listener of this.endListeners) await listener(ctx, writer);
    }
  }

  /** The events, the heads, the search index and the totals, in one statement. */
  private async store(ctx: TxCtx, writers: SessionWriter[]): Promise<void> {
    const chains = writers.map(({ state, added }) => ({ chainId: state.id, added }));
    const others = [
      searchInsertion(chains),
      ...this.companions.flatMap((write) => write(ctx) ?? []),
    ];
    const named = others.map((write, index) => sql`${raw(`other_${index}`)} AS (${write})`);
    await this.db.query(
      ctx,
      sql`WITH ${this.events.insertion(chains)}, ${join(named)}
          ${updateSessions(writers.map(({ state }) => state))}`,
    );
  }
}
