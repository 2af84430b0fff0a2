import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type {
  Deleted,
  Import,
  ImportFields,
  ImportItem,
  ImportResult,
  List,
  ListQuery,
  UpdateImport,
} from '@signalbox/contracts';
import {
  Audit,
  Clock,
  Database,
  invalid,
  Masker,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import type { Application } from './applying/application.ts';
import { Importers } from './applying/importers.ts';
import { toImport, type ImportRow } from './import-row.ts';
import { ImportStore } from './import-store.ts';
import { readDeclaration } from './reading/read-declaration.ts';

export interface DeclarationFile {
  name: string;
  bytes: Uint8Array;
}

type Origin = Pick<ImportRow, 'format' | 'fileName'> & { warnings: string[] };

@Injectable()
export class ImportsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly importers: Importers,
    private readonly masker: Masker,
    private readonly store: ImportStore,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<Import>> {
    return this.store.list(ctx, query);
  }

  async get(ctx: Ctx, id: string): Promise<Import> {
    return toImport(await this.store.byId(ctx, id));
  }

  /** A preview is the real import in a transaction that is undone, so the two cannot differ. */
  async import(
    outer: Ctx,
    file: DeclarationFile,
    fields: ImportFields,
    dryRun = false,
  ): Promise<ImportResult> {
    const { format, declaration, warnings } = readDeclaration(file.bytes, file.name);
    const prefix = declaration.kind === 'manifest' ? '' : withSeparator(fields.prefix);

    const work = async (ctx: TxCtx): Promise<ImportResult> => {
      await this.store.lock(ctx);
      const previous = await this.store.find(ctx, { format, name: declaration.name, prefix });
      const id = previous?.id ?? randomUUID();
      const baseUrl = fields.baseUrl ?? previous?.baseUrl ?? null;
      const application = {
        ...fields,
        id,
        declaration,
        previous,
        prefix,
        baseUrl,
        isNewFile: true,
      };
      return this.apply(ctx, application, { format, fileName: file.name, warnings });
    };
    return dryRun ? asPreview(await this.db.rehearse(outer, work)) : this.db.transact(outer, work);
  }

  /** Supplies credentials, a root, targets' agents or another base URL, without the file. */
  update(outer: Ctx, id: string, input: UpdateImport): Promise<ImportResult> {
    return this.db.transact(outer, async (ctx) => {
      await this.store.lock(ctx);
      const previous = await this.store.byId(ctx, id);
      const { declaration, prefix, format, fileName, summary } = previous;
      if (declaration.kind === 'manifest' || declaration.kind === 'guidelines')
        throw invalid('', `This ${format} import has no credential or base URL`);

      const baseUrl = input.baseUrl === undefined ? previous.baseUrl : input.baseUrl;
      const application = {
        ...input,
        id,
        declaration,
        previous,
        prefix,
        baseUrl,
        isNewFile: false,
      };
      return this.apply(ctx, application, { format, fileName, warnings: summary.warnings });
    });
  }

  /** What it made goes with it. Only a manifest stays, and is withdrawn by revoking it. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      await this.store.lock(ctx);
      const row = await this.store.byId(ctx, id);
      await this.importers.of(row.declaration).removeAll?.(ctx, id);
      await this.store.delete(ctx, id);
      this.audit.deleted(ctx, 'import', row);
      return { id };
    });
  }

  private async apply(ctx: TxCtx, application: Application, origin: Origin): Promise<ImportResult> {
    const { id, declaration, previous, prefix, isNewFile } = application;
    if (application.root && declaration.kind !== 'project' && declaration.kind !== 'suite')
      throw invalid('root', 'Only an mcpsmithy or pickled file has one');
    const applied = await this.importers.of(declaration).apply(ctx, application);
    if (!applied.suite && Object.keys(application.targets ?? {}).length > 0)
      throw invalid('targets', 'This import has no suite');

    // Only the file's own warnings are kept. The others speak of this moment.
    const warnings = origin.warnings.map((warning) => this.masker.maskText(warning));
    const { baseUrl, credentials, itemCount, project, suite, items, removed, differences } =
      applied;
    const row: ImportRow = {
      id,
      format: origin.format,
      name: declaration.name,
      prefix,
      fileName: origin.fileName,
      baseUrl: application.baseUrl,
      declaration: applied.declaration,
      sealedCredentials: applied.sealedCredentials,
      manifestId: applied.manifestId,
      summary: { baseUrl, credentials, itemCount, project, suite, warnings },
      importedAt: isNewFile || !previous ? this.clock.now() : previous.importedAt,
      importedBy: isNewFile || !previous ? ctx.principal.actor.name : previous.importedBy,
    };
    await this.store.save(ctx, row);

    const credentialsChanged =
      application.credential !== undefined || Object.keys(application.credentials ?? {}).length > 0;
    const details = {
      format: row.format,
      fileName: row.fileName,
      baseUrl,
      itemCount,
      credentialsChanged,
      ...(suite?.root && { root: suite.root }),
      ...(project && { root: project.root }),
    };
    this.audit.record(ctx, previous ? 'import.updated' : 'import.created', row, details);
    return {
      ...toImport(row),
      warnings: [...applied.warnings, ...warnings],
      dryRun: false,
      isUpdate: previous !== undefined,
      items,
      removed,
      differences,
    };
  }
}

function withSeparator(prefix: string | undefined): string {
  return prefix === undefined || /[_-]$/.test(prefix) ? (prefix ?? '') : `${prefix}_`;
}

/** Without the ids of rows that were undone. */
function asPreview(result: ImportResult): ImportResult {
  return {
    ...result,
    id: result.isUpdate ? result.id : null,
    manifestId: null,
    project: result.project && { ...result.project, collectionId: null },
    suite: result.suite && { ...result.suite, id: null, collectionId: null },
    dryRun: true,
    items: result.items.map((item) => withoutId(item)),
    removed: result.removed.map((item) => withoutId(item)),
  };
}

function withoutId(item: ImportItem): ImportItem {
  return { ...item, tool: item.tool && { ...item.tool, id: null } };
}
