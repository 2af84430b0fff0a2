import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { GuidelineDefinition, ImportItem } from '@signalbox/contracts';
import { Clock, demand, isSameJson, type TxCtx } from '../platform/index.ts';
import { differencesOf } from '../policy/index.ts';
import { GuidelineStore, type GuidelineRow } from './guideline-store.ts';

export interface GuidelineChanges {
  items: ImportItem[];
  removed: ImportItem[];
  warnings: string[];
}

/** Makes the guidelines of one import follow its file, in the importer's transaction. */
@Injectable()
export class ImportedGuidelines {
  constructor(
    private readonly clock: Clock,
    private readonly store: GuidelineStore,
  ) {}

  /** The definitions must fit `guidelineDefinitionSchema`, and their names must differ. */
  async put(
    ctx: TxCtx,
    { importId, library }: { importId: string; library: string },
    definitions: GuidelineDefinition[],
  ): Promise<GuidelineChanges> {
    demand(ctx, 'agents:manage');
    await this.store.lock(ctx);
    const names = new Set(definitions.map(({ name }) => name));
    const rows = await this.store.all(ctx, { importId });
    const gone = rows.filter((row) => !names.has(declaredNameOf(row)));
    const kept = rows.filter((row) => names.has(declaredNameOf(row)));
    await this.store.delete(
      ctx,
      gone.map(({ id }) => id),
    );

    // The import keeps its places among the others, and fills them in the order of the file.
    const firstFree = await this.store.makeRoom(ctx, definitions.length - kept.length);
    const byName = new Map(kept.map((row) => [declaredNameOf(row), row]));
    const items: ImportItem[] = [];
    const warnings: string[] = [];
    for (const [index, declared] of definitions.entries()) {
      const held = byName.get(declared.name);
      const differences = held ? differencesOf(held.declared, declared) : [];
      const isUnchanged = held !== undefined && differences.length === 0;
      await this.store.save(ctx, {
        id: held?.id ?? randomUUID(),
        position: kept[index]?.position ?? firstFree + index - kept.length,
        library: held?.library ?? library,
        definition: held ? merge(held, declared, warnings) : declared,
        importId,
        declared,
        updatedAt: isUnchanged ? held.updatedAt : this.clock.now(),
      });
      const change = isUnchanged ? 'UNCHANGED' : 'CHANGED';
      items.push({ name: declared.name, change: held ? change : 'ADDED', differences, tool: null });
    }
    return { items, removed: gone.map((row) => removalOf(row)), warnings };
  }

  async removeAll(ctx: TxCtx, importId: string): Promise<void> {
    await this.put(ctx, { importId, library: '' }, []);
  }
}

function declaredNameOf({ declared, definition }: GuidelineRow): string {
  return (declared ?? definition).name;
}

function removalOf(row: GuidelineRow): ImportItem {
  return { name: declaredNameOf(row), change: 'REMOVED', differences: [], tool: null };
}

/** The fields that the file changed are taken from it. The others stay as a person left them. */
function merge(
  { definition: held, declared: was }: GuidelineRow,
  now: GuidelineDefinition,
  warnings: string[],
): GuidelineDefinition {
  const fields = Object.keys(now) as (keyof GuidelineDefinition)[];
  const changed = fields.filter((field) => !isSameJson(was?.[field], now[field]));
  const overwritten = changed.filter(
    (field) => !isSameJson(held[field], was?.[field]) && !isSameJson(held[field], now[field]),
  );
  if (overwritten.length > 0)
    warnings.push(
      `"${held.name}" takes ${overwritten.join(', ')} from the file, in place of an edit made here`,
    );
  return { ...held, ...Object.fromEntries(changed.map((field) => [field, now[field]])) };
}
