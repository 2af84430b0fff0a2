import { Injectable } from '@nestjs/common';
import { parseJson, type Difference, type ImportItem } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Credentials,
  Database,
  invalid,
  Problem,
  type CredentialSet,
  type TxCtx,
} from '../../platform/index.ts';
import { differencesOf } from '../../policy/index.ts';
import {
  FORBIDDEN_BY_SOURCE,
  kindOf,
  ToolRegistry,
  ToolsService,
  type SourcedTool,
  type ToolRow,
} from '../../tools/index.ts';
import type { ToolsDeclaration } from '../declaration.ts';
import type { ImportRow } from '../import-row.ts';
import { ImportStore } from '../import-store.ts';
import type { Application, Applied } from './application.ts';
import { mergeTool } from './merge.ts';
import { credentialsOf, originOf, resolveTools, toolsOf, type ResolvedTool } from './resolve.ts';
import { chooseWay, fromSealed, headersOf, settleSecrets, toSealed } from './secrets.ts';
import { freeNameOf, validNameOf } from './tool-names.ts';

const NO_LONGER_DECLARED = 'its file no longer declares it';

/** Makes the registry's tools follow a declaration. */
@Injectable()
export class ToolImporter {
  constructor(
    private readonly db: Database,
    private readonly credentials: Credentials,
    private readonly registry: ToolRegistry,
    private readonly store: ImportStore,
    private readonly tools: ToolsService,
  ) {
    tools.headersOnBinding.fill((ctx, tool, url) => this.headersOnBinding(ctx, tool, url));
  }

  async apply(ctx: TxCtx, application: Application<ToolsDeclaration>): Promise<Applied> {
    const { id, declaration, previous, baseUrl, isNewFile } = application;
    const warnings: string[] = [];
    const [before, declared] = [toolsOf(previous), resolveTools(declaration, baseUrl)];
    const secrets = settleSecrets(
      application,
      this.secretsOf(previous),
      { before, now: declared },
      warnings,
    );

    const earlier = new Map(before.map((tool) => [tool.name, tool]));
    const rows = await this.lockTools(ctx, id);
    const taken = new Set(await this.registry.takenNames(ctx));
    const items: ImportItem[] = [];
    for (const now of declared) {
      const [was, held] = [earlier.get(now.name), rows.get(now.name)];
      if (!held && !isNewFile) continue;
      rows.delete(now.name);

      const name = held?.name ?? chooseName(now, application, taken, warnings);
      const source = {
        type: 'IMPORT',
        id,
        name: declaration.name,
        remoteName: now.name,
        ...(now.baseUrl && { baseUrl: now.baseUrl }),
      } as const;
      const row = await this.put(ctx, {
        ...mergeTool({ was, now, held }, secrets, warnings),
        name,
        source,
      });
      const differences = was && held ? changesOf(was, now) : [];
      const change = differences.length > 0 ? 'CHANGED' : 'UNCHANGED';
      items.push({
        name: now.name,
        change: was && held ? change : 'ADDED',
        differences,
        tool: viewOf(row),
      });
    }

    const removed: ImportItem[] = [];
    for (const [name, row] of isNewFile ? rows : []) {
      const tool = await this.retire(ctx, row, warnings);
      removed.push({ name, change: 'REMOVED', differences: [], tool });
    }

    return {
      declaration,
      sealedCredentials: this.credentials.seal(ctx, id, toSealed(secrets.all)),
      manifestId: null,
      baseUrl: baseUrl ?? declaration.baseUrl,
      credentials: credentialsOf(declared).map(({ name, type }) => ({
        name,
        type,
        supplied: secrets.all.has(name),
      })),
      itemCount: declared.length,
      warnings: [...warnings, ...obstaclesOf(items)],
      items,
      removed,
      differences: [],
    };
  }

  async removeAll(ctx: TxCtx, importId: string): Promise<void> {
    for (const { id } of await this.tools.ofSource(ctx, importId)) await this.tools.remove(ctx, id);
  }

  /** By declared name. The lock keeps an administrator's simultaneous change from being undone. */
  private async lockTools(ctx: TxCtx, importId: string): Promise<Map<string, ToolRow>> {
    const rows = await this.db.query<ToolRow>(
      ctx,
      sql`SELECT * FROM tools WHERE source->>'id' = ${importId} ORDER BY name FOR UPDATE`,
    );
    return new Map(rows.map((row) => [row.source?.remoteName ?? row.name, row]));
  }

  private put(ctx: TxCtx, fields: SourcedTool): Promise<ToolRow> {
    return this.tools.put(ctx, fields).catch((error: unknown) => {
      if (!(error instanceof Problem) || error.status !== 400) throw error;
      throw invalid('file', `It does not fit the tool ${fields.name}: ${error.message}`);
    });
  }

  /** A gated tool stays, since the gateway lets an outside agent call one that it does not know. */
  private async retire(ctx: TxCtx, row: ToolRow, warnings: string[]): Promise<ImportItem['tool']> {
    const { name, description, inputSchema, source } = row;
    const obstacle = row.requireApproval ? 'It has a gate.' : await this.tryToRemove(ctx, row);
    if (!obstacle || !source) return { ...viewOf(row), id: null };

    warnings.push(
      `${name} is no longer in the file, and stays as an unavailable tool. ${obstacle}`,
    );
    const fields = { name, description, inputSchema, source, unavailable: NO_LONGER_DECLARED };
    return viewOf(await this.tools.put(ctx, fields));
  }

  private async tryToRemove(ctx: TxCtx, { id }: ToolRow): Promise<string | undefined> {
    try {
      await this.tools.remove(ctx, id);
      return undefined;
    } catch (error) {
      if (error instanceof Problem && error.code === 'IN_USE') return error.message;
      throw error;
    }
  }

  private async headersOnBinding(
    ctx: TxCtx,
    { source }: ToolRow,
    url: string,
  ): Promise<CredentialSet> {
    if (source?.type !== 'IMPORT') return {};
    const row = await this.store.findById(ctx, source.id);
    const declared = toolsOf(row).find(({ name }) => name === source.remoteName);
    if (!declared || originOf(declared.baseUrl) !== originOf(url)) return {};

    const secrets = this.secretsOf(row);
    return headersOf(
      chooseWay(declared.security, ({ name }) => secrets.has(name)),
      secrets,
    );
  }

  private secretsOf(row: ImportRow | undefined): Map<string, string> {
    return fromSealed(row ? this.credentials.open(row) : {});
  }
}

function chooseName(
  tool: ResolvedTool,
  { prefix, declaration }: Application,
  taken: Set<string>,
  warnings: string[],
): string {
  const wanted = prefix + tool.name;
  const name = freeNameOf(wanted, declaration.name, taken);
  taken.add(name);
  if (name !== validNameOf(wanted))
    warnings.push(`${tool.name} is named ${name}, because ${validNameOf(wanted)} is taken`);
  return name;
}

function changesOf(was: ResolvedTool, now: ResolvedTool): Difference[] {
  const [before, after] = [was, now].map((tool) => parseJson(JSON.stringify(tool)));
  return differencesOf(before, after).filter(({ path }) => path !== 'baseUrl' || !now.http);
}

function viewOf(row: ToolRow): NonNullable<ImportItem['tool']> {
  const { id, name, http, permission, requireApproval, unavailable } = row;
  return {
    id,
    name,
    kind: kindOf(row),
    request: http && `${http.method} ${http.url}`,
    permission,
    requireApproval,
    unavailable,
  };
}

/** One line for each reason, however many tools it holds for. */
function obstaclesOf(items: ImportItem[]): string[] {
  const byReason = Map.groupBy(
    items,
    ({ tool }) =>
      tool?.unavailable ??
      (tool?.kind === 'DECLARED'
        ? 'it has no endpoint yet; the gateway enforces what it declares'
        : null),
  );
  return Array.from(byReason).flatMap(([reason, [first, ...others]]) => {
    const more = others.length > 0 ? `. The same holds for ${others.length} more` : '';
    return reason === null || reason === FORBIDDEN_BY_SOURCE
      ? []
      : `Signalbox will not run ${first?.name}, because ${reason}${more}`;
  });
}
