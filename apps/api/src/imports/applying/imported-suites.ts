import { Injectable } from '@nestjs/common';
import { cellsOf, type CheckTarget, type Import, type Suite } from '@signalbox/contracts';
import { AgentsService } from '../../agents/index.ts';
import { SuitesService } from '../../checks/index.ts';
import { demand, invalid, Problem, type TxCtx } from '../../platform/index.ts';
import type { SuitePlan } from '../declaration.ts';
import type { Application } from './application.ts';
import { mergeSuite } from './merge-suite.ts';

export interface PlacedSuite {
  summary: Omit<NonNullable<Import['suite']>, 'root' | 'collectionId'>;
  warnings: string[];
}

export function unmappedTarget(name: string): CheckTarget {
  return { name, agentId: null, providerId: null, model: null };
}

/** Makes an import's suite follow a plan, and maps its targets to agents. */
@Injectable()
export class ImportedSuites {
  constructor(
    private readonly agents: AgentsService,
    private readonly suites: SuitesService,
  ) {}

  find(ctx: TxCtx, importId: string): Promise<Suite | undefined> {
    return this.suites.ofImport(ctx, importId);
  }

  async put(
    ctx: TxCtx,
    { id, targets: mapping = {} }: Application,
    { was, now }: { was: SuitePlan | undefined; now: SuitePlan },
  ): Promise<PlacedSuite> {
    demand(ctx, 'checks:manage');
    const held = await this.find(ctx, id);
    const merged = held ? mergeSuite({ was, now, held }) : now;
    const targets = await this.map(ctx, merged.targets, mapping);

    const suite = await this.suites
      .putForImport(ctx, id, { ...merged, targets })
      .catch((error: unknown) => {
        if (!(error instanceof Problem) || error.status !== 400) throw error;
        throw invalid('file', `It does not fit the suite "${merged.name}": ${error.message}`);
      });
    return {
      summary: {
        id: suite.id,
        name: suite.name,
        scenarioCount: suite.scenarios.length,
        targets: targets.map(({ name, agentId }) => ({ name, agentId })),
      },
      warnings: unmappedIn(suite),
    };
  }

  remove(ctx: TxCtx, importId: string): Promise<void> {
    return this.suites.removeForImport(ctx, importId);
  }

  private async map(
    ctx: TxCtx,
    targets: CheckTarget[],
    mapping: Record<string, string>,
  ): Promise<CheckTarget[]> {
    const names = targets.map(({ name }) => name);
    const agentIds = new Map(Object.entries(mapping));
    for (const [name, agentId] of agentIds) {
      if (!names.includes(name))
        throw invalid('targets', `"${name}" is none of the file's targets: ${names.join(', ')}`);
      await this.agents.assertRunnable(ctx, agentId, 'targets');
    }
    return targets.map((target) => ({
      ...target,
      agentId: agentIds.get(target.name) ?? target.agentId,
    }));
  }
}

function unmappedIn(suite: Suite): string[] {
  const used = new Set(cellsOf(suite).map(({ target }) => target));
  return suite.targets
    .filter(({ name, agentId }) => agentId === null && used.has(name))
    .map(({ name }) => `The target "${name}" has no agent yet, so its checks cannot pass`);
}
