import { scenarioSchema } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { renamedScenarios } from './renaming.ts';

const scenario = scenarioSchema.parse({
  name: 'Fare',
  prompt: 'What does a ticket cost?',
  requiredSources: ['old'],
  matrix: { targets: ['fast'], sources: ['old', 'none'], toolsets: ['fast'] },
});

it('follows each name along its own axis, also when two are swapped', () => {
  const choices = {
    targets: [
      { savedName: 'slow', name: 'fast' },
      { savedName: 'fast', name: 'slow' },
    ],
    sources: [{ savedName: 'old', name: ' new ' }],
    toolsets: [{ savedName: 'fast', name: 'fast' }],
  };

  expect(renamedScenarios([scenario], choices)).toEqual([
    {
      ...scenario,
      requiredSources: ['new'],
      matrix: { targets: ['slow'], sources: ['new', 'none'], toolsets: ['fast'] },
    },
  ]);
});

it('does not take a removed target and an added one for a renaming', () => {
  const choices = { targets: [{ name: 'other' }], sources: [], toolsets: [] };

  expect(renamedScenarios([scenario], choices)).toBeUndefined();
});
