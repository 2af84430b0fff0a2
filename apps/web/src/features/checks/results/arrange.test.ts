import type { CheckCell } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { arrange } from './arrange.ts';

const CELLS = [
  ['install', 'quick', 'docs', 'PASSED'],
  ['install', 'slow', 'docs', 'FAILED'],
  ['pricing', 'quick', 'site', 'PASSED'],
].map(
  ([scenario, target, source, status]) =>
    ({ scenario, target, source, status, toolset: 'none' }) as CheckCell,
);

const statusesOf = (...given: Parameters<typeof arrange>) =>
  arrange(...given).rows.map(({ cells }) => cells.map((cell) => cell?.status));

it("keeps a target's columns together, with gaps where a scenario does not run", () => {
  expect(arrange(CELLS).columns.map(({ target }) => target)).toEqual(['quick', 'quick', 'slow']);
  expect(statusesOf(CELLS)).toEqual([
    ['PASSED', undefined, 'FAILED'],
    [undefined, 'PASSED', undefined],
  ]);
});

it('filters whole rows, and drops the columns that are then empty', () => {
  expect(statusesOf(CELLS, 'failing')).toEqual([['PASSED', 'FAILED']]);
});
