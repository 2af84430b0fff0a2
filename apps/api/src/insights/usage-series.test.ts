import { expect, it } from 'vitest';
import { seriesOf } from './usage-series.ts';

it('names an agent that fails and costs nothing, however many others spend', () => {
  const cell = { bucket: 0, runs: 1, failures: 0, stopped: 0, tokens: 0, unpricedCalls: 0 };
  const spenders = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'].map((key) => ({
    ...cell,
    key,
    name: key,
    costUsd: 1,
  }));
  const series = seriesOf(
    [...spenders, { ...cell, key: 'z', name: 'z', costUsd: 0, failures: 1 }],
    1,
  );

  expect(series.map(({ key }) => key)).toEqual(['z', 'a', 'b', 'c', 'd', 'e', 'f', null]);
  expect(series.at(-1)?.total).toMatchObject({ runs: 2, costUsd: 2 });
});
