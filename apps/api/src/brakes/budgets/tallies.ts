import { Injectable } from '@nestjs/common';
import { BUDGET_STATUSES, type Budget } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Notifier } from '../../notifications/index.ts';
import { Clock, Database, TimeZone, type Ctx, type TxCtx } from '../../platform/index.ts';
import { alertOf } from './budget-alerts.ts';
import { toBudget, type BudgetRow, type Tally } from './budget-rows.ts';

type Sums = Pick<Tally, 'usd' | 'tokens' | 'unpricedCalls'>;

/** Keeps each budget's running sum, and tells people when it crosses a line. */
@Injectable()
export class Tallies {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly notifier: Notifier,
  ) {}

  /** The stored tally, or a new count if the period or the organisation's zone has changed. */
  async current(ctx: Ctx, row: BudgetRow): Promise<Tally> {
    const { from, until } = periodAround(row, this.clock.now().getTime());
    if (row.tally?.from === from && row.tally.until === until) return row.tally;

    const sums = await this.db.one<Sums>(
      ctx,
      sql`SELECT coalesce(sum(cost_usd), 0) AS usd, coalesce(sum(tokens), 0) AS tokens,
                 coalesce(sum(unpriced_calls), 0) AS unpriced_calls
            FROM spend
           WHERE bucket >= ${from} AND bucket < ${until}
             AND agent_id = coalesce(${row.agentId}, agent_id)
             AND group_id = coalesce(${row.groupId}, group_id)`,
    );
    return { from, until, ...sums, announced: 'OK' };
  }

  /** Lock the budget first. Each status is announced once, and again after the limit was raised. */
  async store(ctx: TxCtx, row: BudgetRow, tally: Tally, ownerId: string | null): Promise<Budget> {
    const budget = toBudget(row, tally);
    const stored = JSON.stringify({ ...tally, announced: budget.status });
    await this.db.query(ctx, sql`UPDATE budgets SET tally = ${stored} WHERE id = ${row.id}`);

    if (BUDGET_STATUSES.indexOf(budget.status) > BUDGET_STATUSES.indexOf(tally.announced)) {
      const groupId = row.scope === 'AGENT' ? ownerId : row.groupId;
      await this.notifier.alert(ctx, { groupId }, alertOf(budget));
    }
    return budget;
  }
}

function periodAround({ period, timezone }: BudgetRow, now: number): Pick<Tally, 'from' | 'until'> {
  const zone = TimeZone.named(timezone);
  const start = (periods: number): string => {
    const instant =
      period === 'DAILY' ? zone.startOfDay(now, periods) : zone.startOfMonth(now, periods);
    return new Date(instant).toISOString();
  };
  return { from: start(0), until: start(1) };
}
