import { Injectable } from '@nestjs/common';
import { parseJson, type Difference, type ImportItem } from '@signalbox/contracts';
import { invalid, truncate, type TxCtx } from '../../platform/index.ts';
import { differencesOf } from '../../policy/index.ts';
import { Projects } from '../../projects/index.ts';
import type { SuiteDeclaration, SuitePlan } from '../declaration.ts';
import type { Application, Applied, Importer } from './application.ts';
import { ImportedSuites } from './imported-suites.ts';
import { planOf, type Surroundings } from './suite-plan.ts';

type SuiteApplication = Application<SuiteDeclaration>;

const WANT_OF_ROOT =
  'Local sources are not followed until the import has a root: a folder under ' +
  'SIGNALBOX_SOURCE_ROOTS, or the address of a git repository';

/** A suite, and a collection that follows its sources as that of a project does. */
@Injectable()
export class SuiteImporter implements Importer<SuiteDeclaration> {
  constructor(
    private readonly projects: Projects,
    private readonly suites: ImportedSuites,
  ) {}

  async apply(ctx: TxCtx, application: SuiteApplication): Promise<Applied> {
    const { id, declaration, previous, prefix } = application;
    refuseConnection(application);
    const before = previous?.declaration.kind === 'suite' ? previous.declaration : undefined;
    const root =
      application.root === undefined ? (previous?.summary.suite?.root ?? null) : application.root;

    const isLocal = declaration.sources.some(({ origin }) => origin.type === 'LOCAL');
    const warnings = isLocal && root === null ? [WANT_OF_ROOT] : [];
    const followed = await this.follow(ctx, application, root, warnings);
    const held = await this.suites.find(ctx, id);
    const toolsets = (held?.toolsets ?? [])
      .map(({ name }) => name)
      .filter((name) => !before?.toolsets.includes(name));
    const plan = planOf(declaration, { prefix, toolsets, ...followed }, warnings);
    const placed = await this.suites.put(ctx, application, { was: before?.plan, now: plan });

    return {
      declaration: { ...declaration, plan },
      sealedCredentials: null,
      manifestId: null,
      baseUrl: null,
      credentials: [],
      itemCount: declaration.items.length,
      suite: { ...placed.summary, root, collectionId: followed.collectionId },
      warnings: [...placed.warnings, ...warnings],
      ...changesOf(before, declaration, plan),
    };
  }

  async removeAll(ctx: TxCtx, importId: string): Promise<void> {
    await this.suites.remove(ctx, importId);
    await this.projects.remove(ctx, importId);
  }

  private async follow(
    ctx: TxCtx,
    { id, declaration: { name, description, sources }, prefix }: SuiteApplication,
    root: string | null,
    warnings: string[],
  ): Promise<Pick<Surroundings, 'collectionId' | 'syncedSources'>> {
    if (sources.length === 0) {
      await this.projects.remove(ctx, id);
      return { collectionId: null, syncedSources: [] };
    }
    const library = truncate(prefix + name, 180);
    const secrets = await this.projects.secretsOf(ctx, id);
    const plan = { id, name, description, library, root, sources, secrets };
    const project = await this.projects.put(ctx, plan, warnings);
    return { collectionId: project.collectionId, syncedSources: project.sources };
  }
}

function refuseConnection({ baseUrl, credential, credentials = {} }: Application): void {
  if (baseUrl !== null) throw invalid('baseUrl', 'A suite has no base URL');
  if (credential !== undefined || Object.keys(credentials).length > 0)
    throw invalid('credential', 'A suite has none. Give its sources headers in their collection');
}

function changesOf(
  was: SuiteDeclaration | undefined,
  now: SuiteDeclaration,
  plan: SuitePlan,
): Pick<Applied, 'items' | 'removed' | 'differences'> {
  const gone = new Set(was?.items.map(({ name }) => name));
  const planned = new Set(plan.scenarios.map(({ name }) => name));
  const items = now.items.map(({ name }): ImportItem => {
    const item = { name, isLeftOut: !planned.has(name), tool: null };
    if (!was || !gone.delete(name)) return { ...item, change: 'ADDED', differences: [] };
    const differences = compare(was, now, ({ scenarios }) =>
      scenarios.find((scenario) => scenario.name === name),
    );
    const change = differences.length > 0 ? 'CHANGED' : 'UNCHANGED';
    return { ...item, change, differences };
  });
  return {
    items,
    removed: Array.from(gone, (name) => ({ name, change: 'REMOVED', differences: [], tool: null })),
    differences: was ? compare(was, now, settingsOf) : [],
  };
}

function settingsOf(declaration: SuiteDeclaration): object {
  const { description, threshold, targets, usualTargets, sources } = declaration;
  const origins = Object.fromEntries(sources.map(({ name, origin }) => [name, origin]));
  return { description, threshold, targets, matrix: usualTargets, sources: origins };
}

function compare(
  was: SuiteDeclaration,
  now: SuiteDeclaration,
  partOf: (declaration: SuiteDeclaration) => object | undefined,
): Difference[] {
  const [before, after] = [was, now].map((each) => parseJson(JSON.stringify(partOf(each) ?? {})));
  return differencesOf(before, after);
}
