import { Injectable } from '@nestjs/common';
import type { Actor, AuditEvent, AuditQuery, List } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  ACCESS_CHANGES,
  Audit,
  Bus,
  Clock,
  Database,
  LIST_CHANGES,
  listPage,
  Masker,
  when,
  type AuditEntry,
  type Ctx,
  type Transaction,
  type TxCtx,
} from '../../platform/index.ts';
import { link, SYSTEM_CHAIN, type Head } from '../chain/chain.ts';
import { EVENT_COLUMNS, EventStore, toEvent, type EventRow } from '../chain/event-store.ts';
import { maskEventData } from '../chain/masking.ts';

interface Held extends AuditEntry {
  actor: Actor;
}

/** The system chain: every administrative change, as tamper-evident as a session. */
@Injectable()
export class AuditLog {
  private readonly held = new WeakMap<Transaction, Held[]>();

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly events: EventStore,
    private readonly masker: Masker,
    audit: Audit,
  ) {
    audit.sink.fill((ctx, entry) => this.hold(ctx, entry));
  }

  list(ctx: Ctx, query: AuditQuery): Promise<List<AuditEvent>> {
    return listPage(this.db, ctx, query, {
      select: EVENT_COLUMNS,
      from: sql`ledger_events`,
      where: [
        sql`chain_id = ${SYSTEM_CHAIN}`,
        when(query.type, (type) => sql`${type} IN (type, split_part(type, '.', 1))`),
        when(query.actorId, (id) => sql`actor->>'id' = ${id}`),
        when(query.from, (from) => sql`at >= ${from}`),
        when(query.to, (to) => sql`at <= ${to}`),
      ],
      orderBy: ['seq'],
      descending: true,
      toItem: (row: EventRow) => toEvent(row) as AuditEvent,
    });
  }

  /** All changes share this chain's lock, so it is taken last, once, and held briefly. */
  private hold(ctx: TxCtx, entry: AuditEntry): void {
    const entries = this.held.get(ctx.tx) ?? [];
    if (entries.length === 0) ctx.tx.beforeCommit(() => this.append(ctx, entries.splice(0)));
    entries.push({ ...entry, actor: ctx.principal.actor });
    this.held.set(ctx.tx, entries);
  }

  private async append(ctx: TxCtx, entries: Held[]): Promise<void> {
    let head = await this.db.one<Head>(
      ctx,
      sql`SELECT seq, hash FROM ledger_chains WHERE id = ${SYSTEM_CHAIN} FOR NO KEY UPDATE`,
    );
    const at = this.clock.now().toISOString();
    const added = entries.map(({ type, actor, ...subject }) => {
      const { data } = maskEventData(this.masker, subject);
      const event = link(SYSTEM_CHAIN, head, { type, at, actor, data });
      head = event;
      return { event };
    });
    await this.db.query(
      ctx,
      sql`WITH ${this.events.insertion(ctx, [{ chainId: SYSTEM_CHAIN, added }])} SELECT`,
    );

    this.bus.publishAfterCommit(ctx, ACCESS_CHANGES, null);
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'resources');
  }
}
