import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database, type Ctx, type TxCtx } from '../platform/index.ts';

/** A subquery, for a statement that is made anyway. */
export const POLICY_REVISION: Sql = sql`(SELECT revision FROM policy)`;

/** Numbers the states of all rules and manifests together. */
@Injectable()
export class Revisions {
  constructor(private readonly db: Database) {}

  current(ctx: Ctx): Promise<number> {
    return this.ask(ctx, sql`SELECT ${POLICY_REVISION} AS revision`);
  }

  /** Makes all other changes to the policy wait for this transaction. */
  lock(ctx: TxCtx): Promise<number> {
    return this.ask(ctx, sql`SELECT revision FROM policy FOR UPDATE`);
  }

  next(ctx: TxCtx): Promise<number> {
    return this.ask(ctx, sql`UPDATE policy SET revision = revision + 1 RETURNING revision`);
  }

  private async ask(ctx: Ctx, statement: Sql): Promise<number> {
    return (await this.db.one<{ revision: number }>(ctx, statement)).revision;
  }
}
