import {
  matrixOf,
  type AddScenario,
  type Scenario,
  type SuiteSettings,
} from '@signalbox/contracts';
import { alreadyExists, isSameJson } from '../../platform/index.ts';

/** The targets and sources that come with a scenario leave the cells of the others as they were. */
export function withScenario(before: SuiteSettings, added: AddScenario): SuiteSettings {
  if (before.scenarios.some(({ name }) => name === added.scenario.name))
    throw alreadyExists('scenario.name', 'The suite already has a scenario with this name.');

  const after = {
    ...before,
    targets: joined(before.targets, added.targets),
    sources: joined(before.sources, added.sources),
  };
  const pinned = (scenario: Scenario): Scenario => {
    const [was, now] = [matrixOf(before, scenario), matrixOf(after, scenario)];
    const matrix = { ...scenario.matrix };
    for (const axis of ['targets', 'sources'] as const)
      if (!isSameJson(was[axis], now[axis])) matrix[axis] = was[axis];
    return { ...scenario, matrix };
  };
  return { ...after, scenarios: [...before.scenarios.map((each) => pinned(each)), added.scenario] };
}

function joined<Item>(present: Item[], added: Item[]): Item[] {
  return [...present, ...added.filter((item) => !present.some((old) => isSameJson(old, item)))];
}
