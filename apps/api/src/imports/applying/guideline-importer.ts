import { Injectable } from '@nestjs/common';
import { GuidelinesService, ImportedGuidelines } from '../../guidelines/index.ts';
import type { TxCtx } from '../../platform/index.ts';
import type { GuidelinesDeclaration } from '../declaration.ts';
import type { Application, Applied, Importer } from './application.ts';

@Injectable()
export class GuidelineImporter implements Importer<GuidelinesDeclaration> {
  constructor(
    private readonly guidelines: GuidelinesService,
    private readonly imported: ImportedGuidelines,
  ) {}

  async apply(
    ctx: TxCtx,
    { id, declaration, prefix }: Application<GuidelinesDeclaration>,
  ): Promise<Applied> {
    const owner = { importId: id, library: prefix + declaration.name };
    const { items, removed, warnings } = await this.imported.put(ctx, owner, declaration.items);
    return {
      declaration,
      sealedCredentials: null,
      manifestId: null,
      baseUrl: null,
      credentials: [],
      itemCount: items.length,
      warnings: [...warnings, ...(await this.looseConflicts(ctx, declaration))],
      items,
      removed,
      differences: [],
    };
  }

  removeAll(ctx: TxCtx, importId: string): Promise<void> {
    return this.imported.removeAll(ctx, importId);
  }

  /** No fault, since the other guideline may come with the next file. */
  private async looseConflicts(ctx: TxCtx, { items }: GuidelinesDeclaration): Promise<string[]> {
    const known = new Set(
      (await this.guidelines.inLibrary(ctx, undefined)).map(({ name }) => name),
    );
    return items.flatMap(({ name, conflictsWith }) =>
      conflictsWith
        .filter((other) => !known.has(other))
        .map((other) => `"${name}" conflicts with "${other}", and no guideline has that name yet`),
    );
  }
}
