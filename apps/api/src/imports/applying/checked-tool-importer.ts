import { Injectable } from '@nestjs/common';
import { LIMITS, type ImportItem } from '@signalbox/contracts';
import { truncate, type TxCtx } from '../../platform/index.ts';
import { DEFAULT_TARGET, type SuitePlan, type ToolsDeclaration } from '../declaration.ts';
import type { Application, Applied, Importer } from './application.ts';
import { ImportedSuites, unmappedTarget } from './imported-suites.ts';
import { ToolImporter } from './tool-importer.ts';

/** Imports tools, with a suite that checks the choice among them if the file has examples. */
@Injectable()
export class CheckedToolImporter implements Importer<ToolsDeclaration> {
  constructor(
    private readonly suites: ImportedSuites,
    private readonly tools: ToolImporter,
  ) {}

  async apply(ctx: TxCtx, application: Application<ToolsDeclaration>): Promise<Applied> {
    const { id, declaration, previous, isNewFile } = application;
    const applied = await this.tools.apply(ctx, application);
    const plan = planOf(application, applied.items);
    const isWanted = isNewFile && plan.scenarios.length > 0;
    if (!isWanted && !(await this.suites.find(ctx, id))) return applied;

    const was = previous?.declaration.kind === 'tools' ? previous.declaration.plan : undefined;
    const { summary, warnings } = await this.suites.put(ctx, application, { was, now: plan });
    return {
      ...applied,
      declaration: { ...declaration, plan },
      suite: { ...summary, root: null, collectionId: null },
      warnings: [...applied.warnings, ...warnings],
    };
  }

  async removeAll(ctx: TxCtx, importId: string): Promise<void> {
    await this.suites.remove(ctx, importId);
    await this.tools.removeAll(ctx, importId);
  }
}

function planOf(
  { declaration: { name, scenarios: examples = [] }, prefix }: Application<ToolsDeclaration>,
  items: ImportItem[],
): SuitePlan {
  const registered = new Map(
    items.flatMap((item) => (item.tool ? [[item.name, item.tool.name]] : [])),
  );
  const scenarios = examples.flatMap(({ expectedTool, ...example }) => {
    const tool = expectedTool && registered.get(expectedTool.name);
    return tool ? { ...example, expectedTool: { ...expectedTool, name: tool } } : [];
  });
  // Where they are too many for an agent, those with examples come first.
  const offered = new Set([
    ...scenarios.map((each) => each.expectedTool.name),
    ...registered.values(),
  ]);
  const tools = [...offered].slice(0, LIMITS.agentTools);

  return {
    name: `${truncate(prefix + name, 180)}: tool choice`,
    description: "Whether an agent chooses the right tool for each of the file's examples.",
    context: '',
    threshold: 100,
    targets: [unmappedTarget(DEFAULT_TARGET)],
    sources: [],
    toolsets: [{ name: 'imported', tools }],
    matrix: { targets: [], sources: [], toolsets: [] },
    scenarios: scenarios.filter(({ expectedTool }) => tools.includes(expectedTool.name)),
  };
}
