import type { CellPlace } from './check-runs.ts';
import {
  AGENTS_OWN,
  type CheckSource,
  type Matrix,
  type Scenario,
  type SuiteSettings,
} from './check-settings.ts';

type Choices = Pick<SuiteSettings, 'targets' | 'sources' | 'toolsets' | 'matrix'>;

/** What a scenario runs over: what it names, else what the suite names, else all that there is. */
export function matrixOf(suite: Choices, scenario: Scenario): Matrix {
  const required = suite.sources.filter(({ name }) => scenario.requiredSources.includes(name));
  // A cell whose source cannot supply the required ones could only fail.
  const sufficient = suite.sources.filter((source) =>
    required.every((needed) => sourceCovers(source, needed)),
  );
  const along = (axis: keyof Matrix, all: { name: string }[], otherwise: string[]): string[] =>
    [scenario.matrix[axis], suite.matrix[axis], all.map(({ name }) => name)].find(
      (names) => names.length > 0,
    ) ?? otherwise;

  return {
    targets: along('targets', suite.targets, []),
    sources: along('sources', sufficient, [AGENTS_OWN]),
    toolsets: along('toolsets', suite.toolsets, [AGENTS_OWN]),
  };
}

export function countCells(suite: Choices & Pick<SuiteSettings, 'scenarios'>): number {
  return suite.scenarios
    .map((scenario) => matrixOf(suite, scenario))
    .map(({ targets, sources, toolsets }) => targets.length * sources.length * toolsets.length)
    .reduce((sum, count) => sum + count, 0);
}

export function cellsOf(suite: Choices & Pick<SuiteSettings, 'scenarios'>): CellPlace[] {
  return suite.scenarios.flatMap((scenario) => {
    const { targets, sources, toolsets } = matrixOf(suite, scenario);
    return targets.flatMap((target) =>
      sources.flatMap((source) =>
        toolsets.map((toolset) => ({ scenario: scenario.name, target, source, toolset })),
      ),
    );
  });
}

type Place = Omit<CheckSource, 'name'>;

/** All that is in `inner` is in `outer` too. */
export function sourceCovers(outer: Place, inner: Place): boolean {
  return (
    outer.collectionId === inner.collectionId &&
    (outer.sourceId === null || outer.sourceId === inner.sourceId)
  );
}
