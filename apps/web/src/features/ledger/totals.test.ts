import { expect, it } from 'vitest';
import { describeCost, describeTokens } from './totals.ts';

const exact = {
  inputTokens: 1200,
  outputTokens: 34,
  costUsd: 0.5,
  modelCalls: 2,
  unpricedCalls: 0,
  estimated: false,
};

it('gives exact totals without a caveat', () => {
  expect(describeTokens(exact)).toEqual({ text: '1,234' });
  expect(describeCost(exact)).toEqual({ text: '$0.5000' });
});

it('never shows an unknown figure as zero', () => {
  const unknown = { ...exact, inputTokens: null, outputTokens: null, costUsd: null };
  expect(describeTokens(unknown).text).toBe('–');
  expect(describeCost(unknown).text).toBe('Unpriced');
});

it('marks an estimate, and a cost that leaves calls out', () => {
  expect(describeTokens({ ...exact, estimated: true }).text).toBe('≈1,234');
  expect(describeCost({ ...exact, estimated: true, unpricedCalls: 1 })).toEqual({
    text: '≈$0.5000+',
    caveat: 'Leaves out 1 unpriced call.',
  });
});
