import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  idSchema,
  type Budget,
  type CreateBudget,
  type Deleted,
  type List,
  type ListQuery,
  type UpdateBudget,
} from '@signalbox/contracts';
import sql, { empty } from 'sql-template-tag';
import { AgentDirectory, GroupsService } from '../../access/index.ts';
import {
  alreadyExists,
  Audit,
  Clock,
  Database,
  explainingConstraints,
  invalid,
  listPage,
  notFound,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { BUDGET_COLUMNS, nameOf, toBudget, type BudgetRow } from './budget-rows.ts';
import { Tallies } from './tallies.ts';

@Injectable()
export class BudgetsService {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly groups: GroupsService,
    private readonly tallies: Tallies,
  ) {}

  async list(ctx: Ctx, query: ListQuery): Promise<List<Budget>> {
    const page = await listPage(this.db, ctx, query, {
      select: BUDGET_COLUMNS,
      from: sql`budgets`,
      orderBy: ['created_at', 'id'],
      toItem: (row: BudgetRow) => row,
    });
    const content: Budget[] = [];
    for (const row of page.content)
      content.push(toBudget(row, await this.tallies.current(ctx, row)));
    return { ...page, content };
  }

  async get(ctx: Ctx, id: string): Promise<Budget> {
    const row = await this.find(ctx, id);
    return toBudget(row, await this.tallies.current(ctx, row));
  }

  create(outer: Ctx, input: CreateBudget): Promise<Budget> {
    const { scope, period, limitUsd = null, limitTokens = null, warnAtPercent = 80 } = input;
    assertLimited({ limitUsd, limitTokens });

    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      const { agentId = null, groupId = null } = await this.ownerOf(ctx, input);
      const inserting = this.db.query(
        ctx,
        sql`INSERT INTO budgets (id, scope, agent_id, group_id, period, limit_usd, limit_tokens,
                                 warn_at_percent, created_at)
            VALUES (${id}, ${scope}, ${agentId}, ${groupId}, ${period}, ${limitUsd}, ${limitTokens},
                    ${warnAtPercent}, ${this.clock.now()})`,
      );
      await explainingConstraints(inserting, {
        budgets_unique: alreadyExists('period', 'There is such a budget already. Change that one.'),
      });

      const row = await this.find(ctx, id);
      this.audit.created(ctx, 'budget', settingsOf(row));
      return this.reassess(ctx, row);
    });
  }

  update(outer: Ctx, id: string, input: UpdateBudget): Promise<Budget> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.find(ctx, id);
      const after = withChanges(before, input);
      assertLimited(after);
      await this.db.query(
        ctx,
        sql`UPDATE budgets SET limit_usd = ${after.limitUsd}, limit_tokens = ${after.limitTokens},
                               warn_at_percent = ${after.warnAtPercent}
             WHERE id = ${id}`,
      );
      this.audit.updated(ctx, 'budget', { before: settingsOf(before), after: settingsOf(after) });
      return this.reassess(ctx, after);
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const row = await this.find(ctx, id);
      await this.db.query(ctx, sql`DELETE FROM budgets WHERE id = ${id}`);
      this.audit.deleted(ctx, 'budget', settingsOf(row));
      return { id };
    });
  }

  /** In a transaction it also locks the row. */
  private async find(ctx: Ctx, id: string): Promise<BudgetRow> {
    const row = await this.db.first<BudgetRow>(
      ctx,
      sql`SELECT ${BUDGET_COLUMNS} FROM budgets WHERE id = ${id} ${ctx.tx ? sql`FOR UPDATE` : empty}`,
    );
    if (!row) throw notFound('budget', id);
    return row;
  }

  private async reassess(ctx: TxCtx, row: BudgetRow): Promise<Budget> {
    return this.tallies.store(ctx, row, await this.tallies.current(ctx, row), null);
  }

  private async ownerOf(
    ctx: TxCtx,
    { scope, scopeId }: CreateBudget,
  ): Promise<{ agentId?: string; groupId?: string }> {
    if (scope === 'ORGANISATION') {
      if (scopeId) throw invalid('scopeId', "The organisation's budget has none");
      return {};
    }
    if (!scopeId) throw invalid('scopeId', `Required: the id of the ${scope.toLowerCase()}`);
    if (scope === 'AGENT') {
      if ((await this.agents.get().nameOf(ctx, scopeId)) !== undefined) return { agentId: scopeId };
      throw invalid('scopeId', `There is no agent with the id "${scopeId}"`);
    }

    const groupId = idSchema.safeParse(scopeId).data;
    if (!groupId) throw invalid('scopeId', `There is no group with the id "${scopeId}"`);
    await this.groups.assertExists(ctx, groupId, 'scopeId');
    return { groupId };
  }
}

function assertLimited({
  limitUsd,
  limitTokens,
}: Pick<BudgetRow, 'limitUsd' | 'limitTokens'>): void {
  if (limitUsd === null && limitTokens === null)
    throw invalid('limitUsd', 'Give a limit in dollars, in tokens or both');
}

function settingsOf(
  row: BudgetRow,
): Pick<Budget, 'id' | 'name' | 'limitUsd' | 'limitTokens' | 'warnAtPercent'> {
  const { id, limitUsd, limitTokens, warnAtPercent } = row;
  return { id, name: nameOf(row), limitUsd, limitTokens, warnAtPercent };
}
