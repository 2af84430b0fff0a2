import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, labelsHeldBy, SYSTEM, type Ctx, type TxCtx } from '../platform/index.ts';

/** A transaction in which Postgres shows only what the principal's labels allow. */
export interface ReadingCtx extends TxCtx {
  readonly clearance: 'labels';
}

/** A transaction that sees and changes everything. Nothing read in it may reach a caller. */
export interface KeepingCtx extends TxCtx {
  readonly clearance: 'total';
}

interface Connection {
  role: string;
  skipsPolicies: boolean;
  searchPath: string;
}

/** Built into Postgres, and bound by row-level security, so no role has to be created. */
const BOUND_ROLE = 'pg_read_all_data';

/** Tells the row-level policies of knowledge and memories who is asking. It is the only way to them. */
@Injectable()
export class Clearance {
  private connection: Connection | undefined;

  constructor(private readonly db: Database) {}

  /** By itself it reads one snapshot, so a replacement is seen whole or not at all. */
  read<Result>(outer: Ctx, work: (ctx: ReadingCtx) => Promise<Result>): Promise<Result> {
    return this.db.transact(outer, async (ctx) => {
      if (!outer.tx) await this.db.query(ctx, sql`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ`);
      const { role, skipsPolicies, searchPath } = await this.describeConnection(ctx);

      // Compiling the policies' subqueries would take longer than a search.
      await this.db.query(
        ctx,
        sql`SELECT set_config('signalbox.clearance', ${labelsHeldBy(ctx)}::text[]::text, true),
                   set_config('search_path', ${searchPath}, true), set_config('jit', 'off', true),
                   set_config('role', ${skipsPolicies ? BOUND_ROLE : role}, true)`,
      );
      const result = await work({ ...ctx, clearance: 'labels' });

      if (outer.tx) {
        const before = 'clearance' in outer && outer.clearance === 'total' ? '*' : '';
        await this.db.query(
          ctx,
          sql`SELECT set_config('role', ${role}, true), set_config('signalbox.clearance', ${before}, true)`,
        );
      }
      return result;
    });
  }

  keep<Result>(outer: Ctx, work: (ctx: KeepingCtx) => Promise<Result>): Promise<Result> {
    return this.db.transact(outer, async (ctx) => {
      await this.db.query(ctx, sql`SELECT set_config('signalbox.clearance', '*', true)`);
      return work({ ...ctx, clearance: 'total' });
    });
  }

  /** For a job. */
  keepAsSystem<Result>(work: (ctx: KeepingCtx) => Promise<Result>): Promise<Result> {
    return this.keep(SYSTEM, work);
  }

  /** The search path is spelt out, because its `$user` would follow a change of role. */
  private async describeConnection(ctx: TxCtx): Promise<Connection> {
    this.connection ??= await this.db.one<Connection>(
      ctx,
      sql`SELECT current_setting('role') AS role, rolsuper OR rolbypassrls AS skips_policies,
                 (SELECT string_agg(quote_ident(name), ', ')
                    FROM unnest(current_schemas(false)) AS name) AS search_path
            FROM pg_roles WHERE rolname = current_user`,
    );
    return this.connection;
  }
}
