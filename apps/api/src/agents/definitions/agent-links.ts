import { Injectable } from '@nestjs/common';
import sql, { empty, type Sql } from 'sql-template-tag';
import { AgentDirectory, type AgentFacts } from '../../access/index.ts';
import { Database, References, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { AgentRow } from './agent.entity.ts';
import { AgentsService } from './agents.service.ts';

/** Answers what earlier folders need to know about agents. */
@Injectable()
export class AgentLinks {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentsService,
    directory: AgentDirectory,
    references: References,
  ) {
    directory.fill({
      find: async (ctx, id) => (await this.find(ctx, sql`id = ${id}`))[0],
      nameBy: (id) => sql`(SELECT name FROM agents WHERE agents.id = ${id})`,
      ensure: (ctx, agent) => this.ensure(ctx, agent),
      nameOf: (ctx, id) => this.nameOf(ctx, id),
      listsTool: async (ctx, id, name) =>
        (await this.find(ctx, sql`id = ${id} AND ${name} = ANY(tools)`)).length > 0,
      ownedBy: async (ctx, groupIds) =>
        (await this.find(ctx, sql`group_id = ANY(${groupIds})`)).map((agent) => agent.id),
    });

    references.declare('group', (ctx, id) => this.describe(ctx, sql`group_id = ${id}`));
    references.declare('agent', (ctx, id) => this.describe(ctx, sql`${id} = ANY(members)`));
    references.declare('provider', (ctx, id) => this.describe(ctx, sql`provider_id = ${id}`));
    references.declare('tool', (ctx, name) => this.describe(ctx, sql`${name} = ANY(tools)`));
  }

  /** In a transaction this holds off the agent's deletion, which would miss a key made meanwhile. */
  private async nameOf(ctx: Ctx, id: string): Promise<string | undefined> {
    const lock = ctx.tx ? sql`FOR KEY SHARE` : empty;
    const agent = await this.db.first<AgentFacts>(
      ctx,
      sql`SELECT name FROM agents WHERE id = ${id} ${lock}`,
    );
    return agent?.name;
  }

  private async ensure(
    ctx: TxCtx,
    agent: Pick<AgentRow, 'id' | 'name' | 'description'>,
  ): Promise<void> {
    if ((await this.nameOf(ctx, agent.id)) === undefined)
      await this.agents.create(ctx, { ...agent, kind: 'EXTERNAL' });
  }

  private find(ctx: Ctx, condition: Sql): Promise<AgentFacts[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, name, group_id FROM agents WHERE ${condition} ORDER BY name`,
    );
  }

  private async describe(ctx: Ctx, condition: Sql): Promise<string[]> {
    return (await this.find(ctx, condition)).map((agent) => `the agent "${agent.name}"`);
  }
}
