import { Injectable } from '@nestjs/common';
import type { Step } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Reviewers } from '../../access/index.ts';
import { AgentsService } from '../../agents/index.ts';
import { Database, invalidFields, References, type Ctx, type TxCtx } from '../../platform/index.ts';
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
    if (step.type === 'TOOL') await this.checkTool(ctx, step, prefix);
    if (step.type === 'APPROVAL')
      await this.reviewers.assertCanServe(ctx, step.gate, `${prefix}gate`);
  }

  private async checkTool(ctx: TxCtx, step: Step<'TOOL'>, prefix: string): Promise<void> {
    await this.tools.assertExist(ctx, [step.tool], `${prefix}tool`);
    // The values come with the run, but an argument that is left out can never come.
    const [tool] = await this.tools.byNames(ctx, [step.tool]);
    const missing = [tool?.inputSchema.required]
      .flat()
      .filter((name) => typeof name === 'string')
      .filter((name) => !Object.hasOwn(step.arguments, name));
    if (missing.length === 0) return;
    const message = `Required by the tool ${step.tool}`;
    throw invalidFields(missing.map((name) => ({ path: `${prefix}arguments.${name}`, message })));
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
