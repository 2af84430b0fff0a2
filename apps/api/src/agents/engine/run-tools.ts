import { Injectable } from '@nestjs/common';
import { SearchTool } from '../../knowledge/index.ts';
import type { Ctx } from '../../platform/index.ts';
import { isForbiddenTool, ToolRegistry, whyNotRunnable, type AnyTool } from '../../tools/index.ts';
import { Delegations } from '../teams/delegations.ts';
import type { RunDefinition } from './run-store.ts';

/** The tools that a run may call. */
@Injectable()
export class RunTools {
  constructor(
    private readonly delegations: Delegations,
    private readonly registry: ToolRegistry,
    private readonly search: SearchTool,
  ) {}

  /** One of the agent's own takes the place of a built-in one with its name. */
  async of(
    ctx: Ctx,
    { tools, hasKnowledge, team, stopsAtCalls }: RunDefinition,
  ): Promise<AnyTool[]> {
    // A tool that is only to be chosen needs no endpoint.
    const own = (await this.registry.byNames(ctx, tools)).filter((tool) =>
      stopsAtCalls ? !isForbiddenTool(tool) : !whyNotRunnable(tool),
    );
    const search = hasKnowledge && !tools.includes(this.search.name) ? [this.search] : [];
    return [...own, ...search, ...(team ? [this.delegations.toolOf(team)] : [])];
  }
}
