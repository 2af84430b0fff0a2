import { NOTHING, type CheckSource, type Scenario } from '@signalbox/contracts';
import { truncate } from '../../platform/index.ts';
import type { SuiteDeclaration, SuitePlan } from '../declaration.ts';
import { EVERY_SOURCE, nameInSuite } from '../formats/pickled/names.ts';
import { unmappedTarget } from './imported-suites.ts';

/** What this server has for the things that a file names. */
export interface Surroundings {
  prefix: string;
  collectionId: string | null;
  syncedSources: { name: string; id: string | null }[];
  /** The names of those that people gave the suite. */
  toolsets: string[];
}

export function planOf(
  declaration: SuiteDeclaration,
  around: Surroundings,
  warnings: string[],
): SuitePlan {
  const { name, description, threshold, targets, usualTargets, toolsets } = declaration;
  const available = new Set([NOTHING, ...toolsets, ...around.toolsets]);
  const sources = sourcesOf(declaration, around);
  return {
    name: truncate(around.prefix + name, 199),
    description,
    context: `The questions are about ${name}: ${description}`,
    threshold,
    targets: targets.map((target) => unmappedTarget(target)),
    sources,
    toolsets: toolsets.map((toolset) => ({ name: toolset, tools: [] })),
    matrix: {
      targets: usualTargets,
      sources: sources.length > 0 ? [EVERY_SOURCE] : [],
      toolsets: [NOTHING],
    },
    scenarios: declaration.scenarios.flatMap((scenario) => within(available, scenario, warnings)),
  };
}

/** One that is not followed stays unmapped, so that its cells fail instead of searching nothing. */
function sourcesOf({ sourceNames }: SuiteDeclaration, around: Surroundings): CheckSource[] {
  const sources = sourceNames.map((declared) => {
    const name = nameInSuite(declared);
    const sourceId = around.syncedSources.find((source) => source.name === name)?.id ?? null;
    return { name, collectionId: sourceId && around.collectionId, sourceId };
  });
  if (sources.length === 0) return [];

  const collectionId = sources.find(({ sourceId }) => sourceId !== null)?.collectionId ?? null;
  return [{ name: EVERY_SOURCE, collectionId, sourceId: null }, ...sources];
}

function within(available: Set<string>, scenario: Scenario, warnings: string[]): Scenario[] {
  const { matrix } = scenario;
  const toolsets = matrix.toolsets.filter((name) => available.has(name));
  if (toolsets.length > 0 || matrix.toolsets.length === 0)
    return [{ ...scenario, matrix: { ...matrix, toolsets } }];

  warnings.push(`"${scenario.name}" is left out, because the suite has none of its toolsets`);
  return [];
}
