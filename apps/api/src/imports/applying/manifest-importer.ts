import { Injectable } from '@nestjs/common';
import { manifestDocumentSchema, type ImportItem, type JsonObject } from '@signalbox/contracts';
import { demand, Masker, type TxCtx } from '../../platform/index.ts';
import { differencesOf, ManifestsService } from '../../policy/index.ts';
import type { ManifestDeclaration } from '../declaration.ts';
import type { Application, Applied } from './application.ts';

@Injectable()
export class ManifestImporter {
  constructor(
    private readonly manifests: ManifestsService,
    private readonly masker: Masker,
  ) {}

  async apply(
    ctx: TxCtx,
    { declaration, previous }: Application<ManifestDeclaration>,
  ): Promise<Applied> {
    demand(ctx, 'rules:manage');
    const { document: sent, items } = declaration;
    const manifest = await this.manifests.register(ctx, manifestDocumentSchema.parse(sent), sent);

    const document = this.masker.mask(sent) as JsonObject;
    const before = previous?.declaration.kind === 'manifest' ? previous.declaration : undefined;
    const had = new Set(before?.items.map(({ name }) => name));
    const gone = had.difference(new Set(items.map(({ name }) => name)));
    const isPending = manifest.status === 'PENDING';
    return {
      declaration: { ...declaration, document },
      sealedCredentials: null,
      manifestId: manifest.id,
      baseUrl: null,
      credentials: [],
      itemCount: items.length,
      warnings: isPending ? ['The manifest takes effect once it is activated'] : [],
      items: items.map(({ name }) => itemOf(name, had.has(name) ? 'UNCHANGED' : 'ADDED')),
      removed: Array.from(gone, (name) => itemOf(name, 'REMOVED')),
      differences: before ? differencesOf(before.document, document) : [],
    };
  }
}

function itemOf(name: string, change: ImportItem['change']): ImportItem {
  return { name, change, differences: [], tool: null };
}
