import type { Matrix, Scenario } from '@signalbox/contracts';
import { currentName, type Choices } from '../choices.ts';

export function renamedMatrix(matrix: Matrix, choices: Choices): Matrix {
  const along = (axis: keyof Matrix) =>
    matrix[axis].map((name) => currentName(name, choices[axis]));
  return {
    ...matrix,
    targets: along('targets'),
    sources: along('sources'),
    toolsets: along('toolsets'),
  };
}

/** Undefined if none has changed, so that saving leaves the scenarios alone. */
export function renamedScenarios(scenarios: Scenario[], choices: Choices): Scenario[] | undefined {
  const renamed = scenarios.map((scenario) => ({
    ...scenario,
    requiredSources: scenario.requiredSources.map((name) => currentName(name, choices.sources)),
    matrix: renamedMatrix(scenario.matrix, choices),
  }));
  return JSON.stringify(renamed) === JSON.stringify(scenarios) ? undefined : renamed;
}
