import { Injectable } from '@nestjs/common';
import type { Step } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Reviewers } from '../../access/index.ts';
import { AgentsService } from '../../agents/index.ts';
import { Database, References, type Ctx, type TxCtx } from '../../platform/index.ts';
import { ToolRegistry } from '../../tools/index.ts';

/** The agents, tools and groups that steps name: they must exist, and cannot be deleted. */
@Injectable()
export class StepLinks {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentsService,
    private readonly reviewers: Reviewers,
    private readonly tools: ToolRegistry,
    references: References,
  ) {
    references.declare('agent', (ctx, id) => this.users(ctx, sql`step->>'agentId' = ${id}`));
    references.declare('tool', (ctx, name) => this.users(ctx, sql`step->>'tool' = ${name}`));
    references.declare('group', (ctx, id) =>
      this.users(
        ctx,
        sql`${id} IN (step->'gate'->>'reviewerGroupId', step->'gate'->>'escalationGroupId')`,
      ),
    );
  }

  async assertExist(ctx: TxCtx, step: Step, prefix: string): Promise<void> {
    if (step.type === 'AGENT')
      await this.agents.assertRunnable(ctx, step.agentId, `${prefix}agentId`);
    if (step.type === 'TOOL') await this.tools.assertExist(ctx, [step.tool], `${prefix}tool`);
    if (step.type === 'APPROVAL')
      await this.reviewers.assertCanServe(ctx, step.gate, `${prefix}gate`);
  }

  /** A live run counts too, since it keeps steps that its workflow may have lost. */
  private async users(ctx: Ctx, namesIt: Sql): Promise<string[]> {
    const hasSuchStep = sql`EXISTS (SELECT FROM json_array_elements(steps) AS step WHERE ${namesIt})`;
    const users = await this.db.query<{ name: string; isRun: boolean }>(
      ctx,
      sql`SELECT name, false AS is_run FROM workflows WHERE ${hasSuchStep}
          UNION SELECT workflow_name, true FROM workflow_runs
                 WHERE status = 'RUNNING' AND ${hasSuchStep}
          ORDER BY is_run, name`,
    );
    return users.map(({ name, isRun }) => `${isRun ? 'a live run of ' : ''}the workflow "${name}"`);
  }
}
