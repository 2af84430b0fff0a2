import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import { Clock, DAY, HOUR } from './clock.ts';
import { SYSTEM, type Ctx, type TxCtx } from './context.ts';
import { Database } from './database/database.ts';
import { Housekeeping } from './housekeeping.ts';
import { hashJson } from './json/canonical.ts';
import { conflict } from './problem.ts';

export interface RepeatableRequest {
  /** The `Idempotency-Key` header, if one was sent. */
  key: string | undefined;
  /** All that makes two requests the same one. */
  identity: unknown;
}

const KEPT_FOR_MS = DAY;

/** Makes a repeated request answer as the first one did, without starting its work again. */
@Injectable()
export class Idempotency {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
  ) {}

  /** Runs `work` in a transaction that also stores its result under the key. */
  once<Result extends object>(
    outer: Ctx,
    { key, identity }: RepeatableRequest,
    work: (ctx: TxCtx) => Promise<Result>,
  ): Promise<Result> {
    if (key === undefined) return this.db.transact(outer, work);

    const { actor } = outer.principal;
    const id = hashJson([actor.type, actor.id, key]);
    const fingerprint = hashJson(identity);

    return this.db.transact(outer, async (ctx) => {
      // A concurrent twin waits here until the first has committed or rolled back.
      const claimed = await this.db.first(
        ctx,
        sql`INSERT INTO idempotency_keys (id, fingerprint, created_at)
            VALUES (${id}, ${fingerprint}, ${this.clock.now()})
            ON CONFLICT DO NOTHING RETURNING id`,
      );
      if (!claimed) return this.replay<Result>(ctx, id, fingerprint);

      const result = await work(ctx);
      await this.db.query(
        ctx,
        sql`UPDATE idempotency_keys SET result = ${JSON.stringify(result)} WHERE id = ${id}`,
      );
      return result;
    });
  }

  @Interval(HOUR)
  forgetOldKeys(): Promise<void> {
    const cutoff = this.clock.fromNow(-KEPT_FOR_MS);
    return this.housekeeping.run('old idempotency keys', () =>
      this.db.query(SYSTEM, sql`DELETE FROM idempotency_keys WHERE created_at < ${cutoff}`),
    );
  }

  private async replay<Result>(ctx: TxCtx, id: string, fingerprint: string): Promise<Result> {
    const first = await this.db.one<{ fingerprint: string; result: Result }>(
      ctx,
      sql`SELECT fingerprint, result FROM idempotency_keys WHERE id = ${id}`,
    );
    if (first.fingerprint !== fingerprint) {
      throw conflict(
        'IDEMPOTENCY_KEY_REUSED',
        'This Idempotency-Key was already used for a different request.',
      );
    }
    return first.result;
  }
}
