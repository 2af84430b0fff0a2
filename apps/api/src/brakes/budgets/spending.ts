import { Injectable } from '@nestjs/common';
import type { SessionOrigin } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  Clock,
  Database,
  QUARTER_HOUR,
  recordsOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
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

/** A spender's budgets, which the transaction has locked. */
interface Account {
  spender: Spender;
  budgets: BudgetRow[];
}

interface Amount extends Pick<Spend, 'model' | 'origin'> {
  usd: number;
  tokens: number;
  unpricedCalls: number;
}

const AMOUNTS =
  'added (model text, origin text, usd numeric, tokens bigint, "unpricedCalls" integer)';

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

  /** Call it in the transaction that records the answers, so that the next call finds them counted. */
  async record(ctx: TxCtx, spender: Spender, spends: Spend[]): Promise<void> {
    if (spends.length > 0) await this.charge(ctx, await this.lockAccount(ctx, spender), spends);
  }

  /** The first half of `record`, for a caller that has other statements to send with it. */
  async lockAccount(ctx: TxCtx, spender: Spender): Promise<Account> {
    const budgets = await this.db.query<BudgetRow>(ctx, sql`${covering(spender)} FOR UPDATE`);
    return { spender, budgets };
  }

  /** Once for each `lockAccount`. */
  charge(ctx: TxCtx, account: Account, spends: Spend[]): Promise<void> {
    const amounts = spends.map((spend) => amountOf(spend, 1));
    return this.add(ctx, account, amounts, this.clock.now());
  }

  /** For a call that turned out to have been counted twice. `at` is when it was recorded. */
  async takeBack(ctx: TxCtx, spender: Spender, spend: Spend, at: Date): Promise<void> {
    await this.add(ctx, await this.lockAccount(ctx, spender), [amountOf(spend, -1)], at);
  }

  private async add(
    ctx: TxCtx,
    { spender, budgets }: Account,
    amounts: Amount[],
    at: Date,
  ): Promise<void> {
    for (const row of budgets) {
      const tally = { ...(await this.tallies.current(ctx, row)) };
      if (at < new Date(tally.from)) continue;
      for (const { usd, tokens, unpricedCalls } of amounts) {
        tally.usd = addDollars(tally.usd, usd);
        tally.tokens += tokens;
        tally.unpricedCalls += unpricedCalls;
      }
      await this.tallies.store(ctx, row, tally, spender.groupId);
    }

    const bucket = new Date(Math.floor(at.getTime() / QUARTER_HOUR) * QUARTER_HOUR);
    const addition = sql`
          INSERT INTO spend (bucket, agent_id, group_id, model, origin, tokens, cost_usd, unpriced_calls)
          SELECT ${bucket}, ${spender.agentId}, ${spender.groupId ?? ''}, model, origin,
                 sum(tokens), sum(usd), sum("unpricedCalls")
            FROM ${recordsOf(amounts, AMOUNTS)} GROUP BY model, origin ORDER BY model, origin
          ON CONFLICT (bucket, agent_id, group_id, model, origin) DO UPDATE
             SET tokens = spend.tokens + excluded.tokens,
                 cost_usd = spend.cost_usd + excluded.cost_usd,
                 unpriced_calls = spend.unpriced_calls + excluded.unpriced_calls`;
    // All of an agent's runs queue on this row, so it is locked as late as can be.
    ctx.tx.beforeCommit(() => this.db.write(ctx, addition));
  }
}

function amountOf(spend: Spend, sign: 1 | -1): Amount {
  return {
    model: spend.model,
    origin: spend.origin,
    usd: sign * (spend.costUsd ?? 0),
    tokens: sign * tokensOf(spend),
    unpricedCalls: sign * Number(spend.costUsd === null),
  };
}

/**
 * In one order for everybody, so that locking them cannot deadlock. The subquery hides a null from
 * the planner, which would otherwise plan every call anew.
 */
function covering({ agentId, groupId }: Spender): Sql {
  return sql`SELECT ${BUDGET_COLUMNS} FROM budgets
              WHERE scope = 'ORGANISATION' OR agent_id = ${agentId} OR group_id = (SELECT ${groupId}::uuid)
              ORDER BY id`;
}
