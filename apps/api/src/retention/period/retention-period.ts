import { Injectable } from '@nestjs/common';
import type { Retention, RetentionPreview, UpdateRetention } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Audit, Clock, Database, DAY, HOUR, type Ctx } from '../../platform/index.ts';
import { Families, fateOf } from '../families.ts';

type RetentionRow = Omit<Retention, 'nextPurgeAt'> & { nextPurgeAt: Date };

const SUBJECT = { id: 'retention', name: 'Retention' };
/** Time to take a mistyped period back. */
const GRACE_MS = HOUR;
const MAX_COUNTED = 100_000;

/** How long sessions are kept. */
@Injectable()
export class RetentionPeriod {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly families: Families,
  ) {}

  async get(ctx: Ctx): Promise<Retention> {
    const row = await this.db.one<RetentionRow>(
      ctx,
      sql`SELECT days, is_undecided AS undecided, next_purge_at, last_purge FROM retention`,
    );
    return { ...row, nextPurgeAt: row.days === null ? null : row.nextPurgeAt.toISOString() };
  }

  update(outer: Ctx, { days }: UpdateRetention): Promise<Retention> {
    return this.db.transact(outer, async (ctx) => {
      await this.db.query(ctx, sql`SELECT FROM retention FOR UPDATE`);
      const before = await this.get(ctx);
      if (before.days === days && !before.undecided) return before;

      await this.db.query(
        ctx,
        sql`UPDATE retention
               SET days = ${days}, is_undecided = false, next_purge_at = ${this.clock.fromNow(GRACE_MS)}`,
      );
      this.audit.record(ctx, 'retention.updated', SUBJECT, {
        days: { from: before.days, to: days },
      });
      return this.get(ctx);
    });
  }

  /** What a purge under this period would find now. */
  async preview(ctx: Ctx, days: number): Promise<RetentionPreview> {
    const cutoff = this.clock.fromNow(-days * DAY);
    const counts = { expired: 0, held: 0, awaitingStream: 0 };
    for await (const page of this.families.startedBefore(ctx, cutoff)) {
      if (counts.expired >= MAX_COUNTED && page.length > 0)
        return { ...counts, isLowerBound: true };
      for (const family of page) {
        const fate = fateOf(family, cutoff);
        if (fate !== 'current') counts[fate] += family.heads.length;
      }
    }
    return { ...counts, isLowerBound: false };
  }
}
