import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  isLive,
  type Actor,
  type EventData,
  type SessionEvent,
  type SessionOrigin,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  Clock,
  Database,
  Masker,
  notFound,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { Head } from '../chain/chain.ts';
import { EventStore } from '../chain/event-store.ts';
import { RecentSessions, type SessionAtHead } from './recent-sessions.ts';
import { SessionCommits } from './session-commits.ts';
import {
  insertSessions,
  lockSessions,
  rootsAmong,
  toSession,
  type SessionRow,
} from './session-rows.ts';
import { SessionWriter } from './session-writer.ts';

export interface NewSession {
  id: string;
  agent: { id: string; name: string };
  origin: SessionOrigin;
  schedule?: { scheduleId: string; scheduleRunId: string };
}

/**
 * The only way to write to a session. Whatever changes a session's runs, actions or approvals
 * locks the session first: that orders its events, and with one lock there are no deadlocks.
 * A child session is locked only after those above it, so its root's lock orders the whole family.
 */
@Injectable()
export class Ledger {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly commits: SessionCommits,
    private readonly events: EventStore,
    private readonly masker: Masker,
    private readonly recent: RecentSessions,
  ) {}

  /** Opens a session for the caller, or locks the one that already has this id. */
  async open(ctx: TxCtx, wanted: NewSession): Promise<{ session: SessionWriter; isNew: boolean }> {
    const isNew = (await this.openAll(ctx, [wanted])).has(wanted.id);
    const session = await this.lockIfFound(ctx, wanted.id);
    if (session) return { session, isNew };

    // A purge took it while this waited for its lock, so the id is free again.
    const isReopened = (await this.openAll(ctx, [wanted])).has(wanted.id);
    return { session: await this.lock(ctx, wanted.id), isNew: isReopened };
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
    for (const writer of writers) if (opened.has(writer.state.id)) this.commits.hold(ctx, writer);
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
    return this.commits.hold(ctx, child);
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

  /**
   * Checks no rights; see `SessionScope` for those. Statements that are sent right behind it are
   * under the root's lock already, so they need not wait for its answer.
   */
  async lock(ctx: TxCtx, id: string): Promise<SessionWriter> {
    const session = await this.lockIfFound(ctx, id);
    if (!session) throw notFound('session', id);
    return session;
  }

  /** Locks the family of the session whose id a query gives, which saves asking for the id first. */
  async lockRootOf(ctx: TxCtx, id: Sql): Promise<SessionWriter | undefined> {
    const [root] = await this.lockWhere(ctx, sql`id = (SELECT root_session((${id})))`);
    return root;
  }

  /** Those that exist and have no parent. */
  async lockAll(ctx: TxCtx, ids: string[]): Promise<SessionWriter[]> {
    if (ids.length === 0) return [];
    return this.lockRecent(ctx, ids) ?? this.lockWhere(ctx, rootsAmong(ids));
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
  async reportedAmong(ctx: TxCtx, sessionId: string, ids: string[]): Promise<Set<string>> {
    const known = await this.events.reportedAmong(ctx, sessionId, ids);
    const unstored = this.commits.held(ctx, sessionId)?.added ?? [];
    for (const { reportId } of unstored) if (reportId !== undefined) known.add(reportId);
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

  private async lockIfFound(ctx: TxCtx, id: string): Promise<SessionWriter | undefined> {
    const first =
      this.commits.held(ctx, id) ??
      this.lockRecent(ctx, [id])?.[0] ??
      (await this.lockRootOf(ctx, sql`${id}`));
    return !first || first.state.id === id ? first : this.lockChild(ctx, id);
  }

  private async lockChild(ctx: TxCtx, id: string): Promise<SessionWriter | undefined> {
    const link = await this.db.first<{ parentSessionId: string }>(
      ctx,
      sql`SELECT parent_session_id FROM sessions WHERE id = ${id} AND parent_session_id IS NOT NULL`,
    );
    if (!link) return undefined;
    const parent = await this.lock(ctx, link.parentSessionId);
    const [child] = await this.lockWhere(ctx, sql`id = ${id}`, parent);
    return child;
  }

  private async lockWhere(
    ctx: TxCtx,
    condition: Sql,
    parent?: SessionWriter,
  ): Promise<SessionWriter[]> {
    const rows = await this.db.query<SessionRow & Head>(
      ctx,
      lockSessions(sql`sessions.*, seq, hash`, condition),
    );
    return rows.map((row) =>
      this.writerOf(ctx, { state: toSession(row), head: { seq: row.seq, hash: row.hash } }, parent),
    );
  }

  private lockRecent(ctx: TxCtx, ids: string[]): SessionWriter[] | undefined {
    return this.recent.lock(ctx, ids)?.map((session) => this.writerOf(ctx, session));
  }

  private writerOf(
    ctx: TxCtx,
    { state, head }: SessionAtHead,
    parent?: SessionWriter,
  ): SessionWriter {
    return (
      this.commits.held(ctx, state.id) ??
      this.commits.hold(ctx, new SessionWriter(state, head, this.masker, this.clock, parent))
    );
  }
}
