import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql, { raw } from 'sql-template-tag';
import { MINUTE } from '../clock.ts';
import { SYSTEM } from '../context.ts';
import { Housekeeping } from '../housekeeping.ts';
import { Database } from './database.ts';

/** Does for the embedded database what Postgres's background workers do for a server. */
@Injectable()
export class DatabaseUpkeep {
  constructor(
    private readonly db: Database,
    private readonly housekeeping: Housekeeping,
  ) {}

  @Interval(MINUTE)
  tick(): Promise<void> {
    return this.housekeeping.run('database upkeep', () => this.tidy());
  }

  async tidy(): Promise<void> {
    if (!this.db.embedded) return;

    // Autovacuum's own thresholds. One table a statement lets requests in between.
    const tables = await this.db.query<{ name: string }>(
      SYSTEM,
      sql`SELECT relid::regclass::text AS name FROM pg_stat_user_tables
           WHERE n_dead_tup > 50 + 0.2 * n_live_tup OR n_mod_since_analyze > 50 + 0.1 * n_live_tup`,
    );
    for (const { name } of tables) await this.db.adHoc(SYSTEM, sql`VACUUM ANALYZE ${raw(name)}`);
    await this.db.adHoc(SYSTEM, sql`CHECKPOINT`);
  }
}
