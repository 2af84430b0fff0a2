import { Injectable } from '@nestjs/common';
import type { LegalHold, SessionRetention } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Ledger, SessionScope } from '../../ledger/index.ts';
import {
  Audit,
  Bus,
  can,
  Clock,
  conflict,
  Database,
  DAY,
  LIST_CHANGES,
  Masker,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Families } from '../families.ts';
import { RetentionPeriod } from '../period/retention-period.ts';

type HoldRow = Omit<LegalHold, 'placedAt'> & { placedAt: Date };

/** Keeps a session, and so its family, from every purge. */
@Injectable()
export class LegalHolds {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly families: Families,
    private readonly ledger: Ledger,
    private readonly masker: Masker,
    private readonly period: RetentionPeriod,
    private readonly scope: SessionScope,
  ) {}

  async describe(ctx: Ctx, id: string): Promise<SessionRetention> {
    await this.scope.get(ctx, id);
    const { days } = await this.period.get(ctx);
    const [family] = await this.families.withRoots(ctx, [await this.rootOf(ctx, id)]);
    const willExpire = family && days !== null && !family.isLive && !family.isHeld;
    return {
      hold: await this.find(ctx, id),
      isFamilyHeld: family?.isHeld ?? false,
      keptUntil: willExpire ? new Date(Number(family.lastEventAt) + days * DAY).toJSON() : null,
    };
  }

  place(ctx: Ctx, id: string, reason: string): Promise<SessionRetention> {
    return this.change(ctx, id, 'hold.placed', async (locked) => {
      const placed = await this.db.first<{ reason: string }>(
        locked,
        sql`INSERT INTO legal_holds (session_id, reason, placed_by, placed_at)
            VALUES (${id}, ${this.masker.maskText(reason)}, ${ctx.principal.actor.name}, ${this.clock.now()})
            ON CONFLICT DO NOTHING RETURNING reason`,
      );
      if (!placed) throw conflict('ALREADY_HELD', 'The session is already on legal hold.');
      return placed;
    });
  }

  release(ctx: Ctx, id: string): Promise<SessionRetention> {
    return this.change(ctx, id, 'hold.released', async (locked) => {
      const released = await this.db.first<{ reason: string }>(
        locked,
        sql`DELETE FROM legal_holds WHERE session_id = ${id} RETURNING reason`,
      );
      if (!released) throw conflict('NOT_HELD', 'The session is not on legal hold.');
      return released;
    });
  }

  /** Under the family's lock, which a purge takes too: a hold that was acknowledged is obeyed. */
  private change(
    outer: Ctx,
    id: string,
    type: string,
    write: (ctx: TxCtx) => Promise<{ reason: string }>,
  ): Promise<SessionRetention> {
    return this.db.transact(outer, async (ctx) => {
      const { agentName } = await this.scope.get(ctx, id);
      await this.ledger.lock(ctx, id);
      this.audit.record(ctx, type, { id, name: `Session of ${agentName}` }, await write(ctx));
      this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'sessions');
      return this.describe(ctx, id);
    });
  }

  private async find(ctx: Ctx, id: string): Promise<LegalHold | null> {
    const row = await this.db.first<HoldRow>(
      ctx,
      sql`SELECT reason, placed_by, placed_at FROM legal_holds WHERE session_id = ${id}`,
    );
    if (!row) return null;
    // The session's own user may be the one whom the reason is about.
    const reason = can(ctx, 'sessions:hold') ? row.reason : null;
    return { reason, placedBy: row.placedBy, placedAt: row.placedAt.toISOString() };
  }

  private async rootOf(ctx: Ctx, id: string): Promise<string> {
    const root = await this.db.first<{ id: string }>(
      ctx,
      sql`WITH RECURSIVE above AS (
            SELECT id, parent_session_id FROM sessions WHERE id = ${id}
             UNION
            SELECT parent.id, parent.parent_session_id
              FROM above JOIN sessions AS parent ON parent.id = above.parent_session_id
          )
          SELECT id FROM above WHERE parent_session_id IS NULL`,
    );
    return root?.id ?? id;
  }
}
