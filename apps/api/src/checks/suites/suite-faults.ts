import {
  BUILT_IN_CHOICES,
  countCells,
  LIMITS,
  type FieldError,
  type Matrix,
  type Scenario,
  type SuiteSettings,
} from '@signalbox/contracts';
import { patternFault } from '../scoring/matching.ts';

const AXES = [
  ['targets', 'target'],
  ['sources', 'source'],
  ['toolsets', 'toolset'],
] as const;

/** All that is wrong within a suite, whatever else exists. */
export function suiteFaults(suite: SuiteSettings): FieldError[] {
  const faults = [
    ...(['targets', 'sources', 'toolsets', 'scenarios'] as const).flatMap((list) =>
      repeatedNames(suite[list], list),
    ),
    ...matrixFaults(suite, suite.matrix, 'matrix'),
    ...suite.scenarios.flatMap((scenario, at) =>
      scenarioFaults(suite, scenario, `scenarios.${at}`),
    ),
  ];

  for (const [at, { providerId, model }] of suite.targets.entries()) {
    if (providerId !== null && model === null)
      faults.push({ path: `targets.${at}.model`, message: 'Another provider needs a model too' });
  }
  for (const [at, { collectionId, sourceId }] of suite.sources.entries()) {
    if (sourceId !== null && collectionId === null)
      faults.push({ path: `sources.${at}.collectionId`, message: "Give the source's collection" });
  }
  const cells = countCells(suite);
  if (cells > LIMITS.checkCells) {
    const message = `The suite would have ${cells} cells, and the limit is ${LIMITS.checkCells}. Narrow the matrix`;
    faults.push({ path: 'scenarios', message });
  }
  return faults;
}

function scenarioFaults(suite: SuiteSettings, scenario: Scenario, path: string): FieldError[] {
  return [
    ...unknownNames(scenario.requiredSources, suite.sources).map((name) => ({
      path: `${path}.requiredSources`,
      message: `The suite has no source named "${name}"`,
    })),
    ...scenario.traps.flatMap(({ pattern, flags }, at) => {
      const message = pattern !== null && patternFault(pattern, flags);
      return message ? [{ path: `${path}.traps.${at}.pattern`, message }] : [];
    }),
    ...matrixFaults(suite, scenario.matrix, `${path}.matrix`),
  ];
}

function matrixFaults(suite: SuiteSettings, matrix: Matrix, path: string): FieldError[] {
  return AXES.flatMap(([axis, kind]) =>
    unknownNames(matrix[axis], suite[axis])
      .filter((name) => axis === 'targets' || !BUILT_IN_CHOICES.includes(name))
      .map((name) => ({
        path: `${path}.${axis}`,
        message: `The suite has no ${kind} named "${name}"`,
      })),
  );
}

function unknownNames(names: string[], known: { name: string }[]): string[] {
  return names.filter((name) => !known.some((each) => each.name === name));
}

function repeatedNames(items: { name: string }[], path: string): FieldError[] {
  const names = items.map(({ name }) => name);
  return names.flatMap((name, at) =>
    names.indexOf(name) === at
      ? []
      : [{ path: `${path}.${at}.name`, message: `The name "${name}" is used twice` }],
  );
}
