import { Injectable } from '@nestjs/common';
import type { SessionOrigin } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Clock, Database, QUARTER_HOUR, type Ctx, type TxCtx } from '../../platform/index.ts';
import { addDollars, tokensOf, type ModelCall } from '../session-limits.ts';
import type { Trip } from '../trip.ts';
import { describeUse } from './budget-alerts.ts';
import { BUDGET_COLUMNS, toBudget, type BudgetRow } from './budget-rows.ts';
import { Tallies } from './tallies.ts';

export interface Spender {
  agentId: string;
  /** The agent's owner. */
  groupId: string | null;
}

export interface Spend extends ModelCall {
  model: string;
  origin: SessionOrigin;
}

/** Counts each model call against the budgets that cover its agent. */
@Injectable()
export class Spending {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly tallies: Tallies,
  ) {}

  async exhaustedFor(ctx: Ctx, spender: Spender): Promise<Trip | undefined> {
    for (const row of await this.db.query<BudgetRow>(ctx, covering(spender))) {
      const budget = toBudget(row, await this.tallies.current(ctx, row));
      if (budget.status === 'EXHAUSTED') return { brake: 'BUDGET', reason: describeUse(budget) };
    }
    return undefined;
  }

  /** Call it in the transaction that records the answer, so that the next call finds it counted. */
  async record(ctx: TxCtx, spender: Spender, spend: Spend): Promise<void> {
    const usd = spend.costUsd ?? 0;
    const tokens = tokensOf(spend);
    const unpricedCalls = Number(spend.costUsd === null);

    for (const row of await this.db.query<BudgetRow>(ctx, sql`${covering(spender)} FOR UPDATE`)) {
      const before = await this.tallies.current(ctx, row);
      const after = {
        ...before,
        usd: addDollars(before.usd, usd),
        tokens: before.tokens + tokens,
        unpricedCalls: before.unpricedCalls + unpricedCalls,
      };
      await this.tallies.store(ctx, row, after, spender.groupId);
    }

    const bucket = new Date(Math.floor(this.clock.now().getTime() / QUARTER_HOUR) * QUARTER_HOUR);
    await this.db.query(
      ctx,
      sql`INSERT INTO spend (bucket, agent_id, group_id, model, origin, tokens, cost_usd, unpriced_calls)
          VALUES (${bucket}, ${spender.agentId}, ${spender.groupId ?? ''}, ${spend.model},
                  ${spend.origin}, ${tokens}, ${usd}, ${unpricedCalls})
          ON CONFLICT (bucket, agent_id, group_id, model, origin) DO UPDATE
             SET tokens = spend.tokens + excluded.tokens,
                 cost_usd = spend.cost_usd + excluded.cost_usd,
                 unpriced_calls = spend.unpriced_calls + excluded.unpriced_calls`,
    );
  }
}

/** In one order for everybody, so that locking them cannot deadlock. */
function covering({ agentId, groupId }: Spender): Sql {
  return sql`SELECT ${BUDGET_COLUMNS} FROM budgets
              WHERE scope = 'ORGANISATION' OR agent_id = ${agentId} OR group_id = ${groupId}
              ORDER BY id`;
}
