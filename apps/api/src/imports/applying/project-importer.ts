import { Injectable } from '@nestjs/common';
import { parseJson, type Difference } from '@signalbox/contracts';
import { ImportedGuidelines } from '../../guidelines/index.ts';
import { invalid, type TxCtx } from '../../platform/index.ts';
import { differencesOf } from '../../policy/index.ts';
import {
  inspectTemplate,
  originAt,
  originOf,
  originsNamedBy,
  Projects,
  serverOf,
} from '../../projects/index.ts';
import { ToolsService } from '../../tools/index.ts';
import type { ProjectDeclaration, ToolsDeclaration } from '../declaration.ts';
import type { Application, Applied, Importer } from './application.ts';
import { ToolImporter } from './tool-importer.ts';

type ProjectApplication = Application<ProjectDeclaration>;

/** A project is a collection with sources, a library of guidelines, and template tools. */
@Injectable()
export class ProjectImporter implements Importer<ProjectDeclaration> {
  constructor(
    private readonly guidelines: ImportedGuidelines,
    private readonly projects: Projects,
    private readonly toolImporter: ToolImporter,
    private readonly tools: ToolsService,
  ) {}

  async apply(ctx: TxCtx, application: ProjectApplication): Promise<Applied> {
    const { id, declaration, previous, prefix, isNewFile } = application;
    if (application.baseUrl !== null) throw invalid('baseUrl', 'A project has no base URL');
    const { name, description, sources, conventions } = declaration;
    const before = previous?.declaration.kind === 'project' ? previous.declaration : undefined;
    const root =
      application.root === undefined ? (previous?.summary.project?.root ?? null) : application.root;
    const library = prefix + name;

    const applied = await this.toolImporter.apply(ctx, {
      id,
      declaration: toolsIn(declaration),
      previous: previous && before && { ...previous, declaration: toolsIn(before) },
      prefix,
      baseUrl: null,
      isNewFile,
    });
    const warnings = [...wantOfRoot(declaration, root), ...applied.warnings];
    if (isNewFile) {
      const changes = await this.guidelines.put(ctx, { importId: id, library }, conventions);
      warnings.push(...changes.warnings);
    }

    const servers = await this.serversOf(ctx, application, root);
    const stored = await this.projects.secretsOf(ctx, id);
    const secrets = {
      credentials: settleCredentials(application, servers, stored.credentials),
      headers: isNewFile ? new Map(declaration.headers) : stored.headers,
    };
    const plan = { id, name, description, library, root, sources, secrets };
    const { collectionId } = await this.projects.put(ctx, plan, warnings);

    return {
      ...applied,
      // The project keeps the headers, encrypted.
      declaration: { ...declaration, headers: [] },
      credentials: servers.map((server) => ({
        name: server,
        type: 'origin',
        supplied: secrets.credentials.has(server),
      })),
      project: {
        root,
        collectionId,
        library,
        sources: sources.map((source) => source.name),
        conventions: conventions.map((convention) => convention.name),
      },
      warnings,
      differences: before ? changesOf(before, declaration) : [],
    };
  }

  async removeAll(ctx: TxCtx, importId: string): Promise<void> {
    await this.toolImporter.removeAll(ctx, importId);
    await this.guidelines.removeAll(ctx, importId);
    await this.projects.remove(ctx, importId);
  }

  /** The origins that a credential could be for. */
  private async serversOf(
    ctx: TxCtx,
    { id, declaration }: ProjectApplication,
    root: string | null,
  ): Promise<string[]> {
    const templates = (await this.tools.ofSource(ctx, id)).flatMap(
      ({ template }) => template ?? [],
    );
    const servers = [
      root === null ? undefined : serverOf(originAt(root, [])),
      ...declaration.sources.map((source) => serverOf(originOf(source, root))),
      ...templates
        .filter(({ text }) => inspectTemplate(text, []).sends)
        .flatMap((each) => originsNamedBy(each)),
    ];
    return [...new Set(servers)].filter((server) => server !== undefined);
  }
}

function toolsIn({ name, items }: ProjectDeclaration): ToolsDeclaration {
  return { kind: 'tools', name, baseUrl: null, forbiddenPaths: [], items };
}

function wantOfRoot({ sources, items }: ProjectDeclaration, root: string | null): string[] {
  const isNeeded =
    sources.some(({ origin }) => origin.type === 'LOCAL') ||
    items.some(({ template }) => inspectTemplate(template?.text ?? '', []).calls.has('file_read'));
  if (root !== null || !isNeeded) return [];
  return [
    'Local sources stay empty and file_read fails until the import has a root: a folder under ' +
      'SIGNALBOX_SOURCE_ROOTS, or the address of a git repository',
  ];
}

/** A stored one is dropped once nothing names its origin. */
function settleCredentials(
  { credential, credentials = {} }: Application,
  servers: string[],
  stored: Map<string, string>,
): Map<string, string> {
  const named = servers.join(', ') || 'none';
  const settled = new Map([...stored].filter(([server]) => servers.includes(server)));
  if (credential !== undefined) {
    const [only, ...others] = servers;
    if (only === undefined || others.length > 0)
      throw invalid(
        'credential',
        `It is for one server, and the file names: ${named}. Use credentials`,
      );
    settled.set(only, credential);
  }
  for (const [server, secret] of Object.entries(credentials)) {
    if (!servers.includes(server))
      throw invalid(
        'credentials',
        `"${server}" is none of the servers that the file names: ${named}`,
      );
    settled.set(server, secret);
  }
  return settled;
}

function changesOf(was: ProjectDeclaration, now: ProjectDeclaration): Difference[] {
  const [before, after] = [was, now].map(({ description, sources, conventions }) =>
    parseJson(
      JSON.stringify({ description, sources: byName(sources), conventions: byName(conventions) }),
    ),
  );
  return differencesOf(before, after);
}

function byName(entries: { name: string }[]): object {
  return Object.fromEntries(entries.map((entry) => [entry.name, entry]));
}
