import { Injectable } from '@nestjs/common';
import sql, { empty, type Sql } from 'sql-template-tag';
import { AgentDirectory } from '../../access/index.ts';
import { Database, References, type Ctx } from '../../platform/index.ts';
import type { AgentRow } from './agent.entity.ts';

type AgentName = Pick<AgentRow, 'id' | 'name'>;

/** Answers what earlier folders need to know about agents. */
@Injectable()
export class AgentLinks {
  constructor(
    private readonly db: Database,
    directory: AgentDirectory,
    references: References,
  ) {
    directory.fill({
      nameOf: (ctx, id) => this.nameOf(ctx, id),
      ownedBy: async (ctx, groupIds) =>
        (await this.find(ctx, sql`group_id = ANY(${groupIds})`)).map((agent) => agent.id),
    });

    references.declare('group', (ctx, id) => this.describe(ctx, sql`group_id = ${id}`));
    references.declare('provider', (ctx, id) => this.describe(ctx, sql`provider_id = ${id}`));
    references.declare('tool', (ctx, name) => this.describe(ctx, sql`${name} = ANY(tools)`));
  }

  /** In a transaction this holds off the agent's deletion, which would miss a key made meanwhile. */
  private async nameOf(ctx: Ctx, id: string): Promise<string | undefined> {
    const lock = ctx.tx ? sql`FOR KEY SHARE` : empty;
    const agent = await this.db.first<AgentName>(
      ctx,
      sql`SELECT name FROM agents WHERE id = ${id} ${lock}`,
    );
    return agent?.name;
  }

  private find(ctx: Ctx, condition: Sql): Promise<AgentName[]> {
    return this.db.query(ctx, sql`SELECT id, name FROM agents WHERE ${condition} ORDER BY name`);
  }

  private async describe(ctx: Ctx, condition: Sql): Promise<string[]> {
    return (await this.find(ctx, condition)).map((agent) => `the agent "${agent.name}"`);
  }
}
