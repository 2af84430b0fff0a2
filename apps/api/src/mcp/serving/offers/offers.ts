import type { Tool } from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import { calledToolSchema } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { AgentsService } from '../../../agents/index.ts';
import { Assignments, SearchTool } from '../../../knowledge/index.ts';
import { can, Database, demand, invalid, userIdOf, type Ctx } from '../../../platform/index.ts';
import { Policy } from '../../../policy/index.ts';
import {
  ToolRegistry,
  whyNotRunnable,
  type AnyTool,
  type BuiltInTool,
  type ToolRow,
} from '../../../tools/index.ts';
import { AgentTool } from './agent-tool.ts';
import {
  AGENT_PREFIX,
  describeAgent,
  describeTool,
  toolNameOf,
  type OfferedAgent,
} from './definitions.ts';

/** What a key is offered over MCP. A registered tool takes the place of another with its name. */
@Injectable()
export class Offers {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentsService,
    private readonly agentTool: AgentTool,
    private readonly assignments: Assignments,
    private readonly policy: Policy,
    private readonly registry: ToolRegistry,
    private readonly search: SearchTool,
  ) {
    registry.reserveNames(async (ctx) => (await this.hosted(ctx)).map(({ id }) => toolNameOf(id)));
  }

  async list(ctx: Ctx): Promise<Tool[]> {
    const registered = await this.permitted(ctx);
    const taken = new Set(registered.map(({ name }) => name));
    const own = [
      ...((await this.maySearch(ctx)) ? [describeTool(this.search)] : []),
      ...(can(ctx, 'agents:run') ? await this.hosted(ctx) : []).map(describeAgent),
    ];
    const offered = [
      ...registered.filter((tool) => !whyNotRunnable(tool)).map(describeTool),
      ...own.filter(({ name }) => !taken.has(name)),
    ];

    const isCapable = await this.policy.capabilitiesOf(ctx, ctx.principal.actor);
    return offered.filter(({ name }) => isCapable(name));
  }

  /** The search or the agent that the name stands for. Any other name is the gateway's to look up. */
  async ownNamed(ctx: Ctx, name: string): Promise<{ tool?: BuiltInTool; agentId?: string }> {
    if (calledToolSchema.safeParse(name).data !== name)
      throw invalid('tool', "A tool's name has 1 to 200 characters, and no space at either end");
    const isSearch = name === this.search.name;
    if (!isSearch && !name.startsWith(AGENT_PREFIX)) return {};
    if ((await this.permitted(ctx, name)).length > 0) return {};

    const isPerson = userIdOf(ctx) !== null;
    if (isSearch) {
      if (isPerson) demand(ctx, 'knowledge:read');
      return (await this.maySearch(ctx)) ? { tool: this.search } : {};
    }
    if (!isPerson) return {};
    demand(ctx, 'agents:run');
    const agent = (await this.hosted(ctx)).find(({ id }) => toolNameOf(id) === name);
    return agent ? { tool: this.agentTool, agentId: agent.id } : {};
  }

  /** The tools that the gateway would execute for the caller: all of them, or the one of this name. */
  private async permitted(ctx: Ctx, only?: string): Promise<AnyTool[]> {
    const { actor } = ctx.principal;
    if (actor.type === 'USER' && !can(ctx, 'tools:run')) return [];
    const listed = actor.type === 'AGENT' ? (await this.agents.get(ctx, actor.id)).tools : [];
    if (listed.length > 0)
      return this.registry.byNames(
        ctx,
        listed.filter((name) => name === (only ?? name)),
      );
    if (only !== undefined) return this.registry.byNames(ctx, [only]);

    const registered = await this.db.query<ToolRow>(ctx, sql`SELECT * FROM tools ORDER BY name`);
    if (actor.type === 'AGENT') return registered;
    const taken = new Set(registered.map(({ name }) => name));
    return [...registered, ...this.registry.assignable().filter(({ name }) => !taken.has(name))];
  }

  private async maySearch(ctx: Ctx): Promise<boolean> {
    const { actor } = ctx.principal;
    if (actor.type === 'USER') return can(ctx, 'knowledge:read');
    return this.assignments.hasAny(ctx, actor.id);
  }

  private hosted(ctx: Ctx): Promise<OfferedAgent[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, name, description FROM agents WHERE kind <> 'EXTERNAL' ORDER BY id`,
    );
  }
}
