import { Injectable } from '@nestjs/common';
import { SearchTool } from '../../knowledge/index.ts';
import type { Ctx } from '../../platform/index.ts';
import { ToolRegistry, type AnyTool } from '../../tools/index.ts';
import type { RunDefinition } from './run-store.ts';

/** The tools that a run may call. */
@Injectable()
export class RunTools {
  constructor(
    private readonly registry: ToolRegistry,
    private readonly search: SearchTool,
  ) {}

  /** One of the agent's own takes the place of a built-in one with its name. */
  async of(ctx: Ctx, { tools, hasKnowledge }: RunDefinition): Promise<AnyTool[]> {
    const own = await this.registry.byNames(ctx, tools);
    return hasKnowledge && !tools.includes(this.search.name) ? [...own, this.search] : own;
  }
}
