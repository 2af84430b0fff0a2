import { Injectable } from '@nestjs/common';
import type { AuditEvent, AuditQuery, List } from '@signalbox/contracts';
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
  type TxCtx,
} from '../../platform/index.ts';
import { link, SYSTEM_CHAIN, type Head } from '../chain/chain.ts';
import { EVENT_COLUMNS, EventStore, toEvent, type EventRow } from '../chain/event-store.ts';
import { maskEventData } from '../chain/masking.ts';

/** The system chain: every administrative change, as tamper-evident as a session. */
@Injectable()
export class AuditLog {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly events: EventStore,
    private readonly masker: Masker,
    audit: Audit,
  ) {
    // All changes share this chain's lock, so it is taken last and held briefly.
    audit.sink.fill((ctx, entry) => ctx.tx.beforeCommit(() => this.append(ctx, entry)));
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

  private async append(ctx: TxCtx, { type, ...subject }: AuditEntry): Promise<void> {
    const head = await this.db.one<Head>(
      ctx,
      sql`SELECT seq, hash FROM ledger_chains WHERE id = ${SYSTEM_CHAIN} FOR NO KEY UPDATE`,
    );
    const event = link(SYSTEM_CHAIN, head, {
      type,
      at: this.clock.now().toISOString(),
      actor: ctx.principal.actor,
      data: maskEventData(this.masker, subject).data,
    });
    await this.db.query(ctx, sql`WITH ${this.events.insertion(SYSTEM_CHAIN, [{ event }])} SELECT`);

    this.bus.publishAfterCommit(ctx, ACCESS_CHANGES, null);
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'resources');
  }
}
