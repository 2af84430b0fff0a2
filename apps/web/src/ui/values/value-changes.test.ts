import { parseJson } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { findChanges } from './value-changes.ts';

it('names what was changed, removed and added, by the titles of the schema', () => {
  const schema = {
    properties: { lines: { items: { properties: { qty: { title: 'Quantity' } } } } },
  };
  const before = { lines: [{ qty: 1 }, { qty: 2 }], note: 'Torn' };
  const after = { lines: [{ qty: 1 }, { qty: 3 }], constructor: null };

  expect(findChanges(before, after, schema)).toEqual([
    { labels: ['Lines', 'Item 2', 'Quantity'], before: 2, after: 3 },
    { labels: ['Note'], before: 'Torn', after: undefined },
    { labels: ['Constructor'], before: undefined, after: null },
  ]);
});

it('sees the last digit of a long id and a change of type, but not the order of fields', () => {
  const before = parseJson('{"id":9007199254740993123,"amount":5}');

  expect(findChanges(before, parseJson('{"amount":5,"id":9007199254740993123}'))).toEqual([]);
  expect(findChanges(before, parseJson('{"id":9007199254740993124,"amount":"5"}'))).toHaveLength(2);
});

it('shows a list whole when its length changed', () => {
  expect(findChanges({ to: ['a', 'b'] }, { to: ['b'] })).toEqual([
    { labels: ['To'], before: ['a', 'b'], after: ['b'] },
  ]);
});
