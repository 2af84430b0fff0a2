import sql from 'sql-template-tag';
import type { Database, TxCtx } from '../../platform/index.ts';

export interface Period {
  days: number;
  cutoff: Date;
}

/** False if the period has changed. Once a change has been acknowledged, nothing more goes under the old one. */
export async function holdPeriod(db: Database, ctx: TxCtx, { days }: Period): Promise<boolean> {
  const rows = await db.query(ctx, sql`SELECT FROM retention WHERE days = ${days} FOR SHARE`);
  return rows.length > 0;
}
