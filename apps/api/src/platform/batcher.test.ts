import { expect, it } from 'vitest';
import { Batcher } from './batcher.ts';

function doubler(fault = new Error('Odd one out')) {
  const batches: number[][] = [];
  const batcher = new Batcher<number, number>(
    async (items) => {
      batches.push(items);
      if (items.includes(13)) throw fault;
      return items.map((item) => item * 2);
    },
    { most: 3 },
  );
  const addAll = (lane: string, items: number[]) =>
    Promise.all(items.map((item) => batcher.add(lane, item).catch(() => 'failed')));
  return { batches, addAll };
}

it('starts an item at once, and takes those that came meanwhile together, lane by lane', async () => {
  const { batches, addAll } = doubler();

  const results = await Promise.all([addAll('a', [1, 2, 3, 4, 5]), addAll('b', [6])]);

  expect(results).toEqual([[2, 4, 6, 8, 10], [12]]);
  expect(batches).toEqual([[1], [6], [2, 3, 4], [5]]);
});

it('starts one more batch beside the first once enough have come, and no third', async () => {
  const batches: number[][] = [];
  const { promise: slow, resolve } = Promise.withResolvers<void>();
  const batcher = new Batcher<number, number>(
    async (items) => {
      batches.push(items);
      await slow;
      return items;
    },
    { most: 5, worthOverlap: 2 },
  );

  const results = Promise.all([1, 2, 3, 4, 5, 6].map((item) => batcher.add('a', item)));
  expect(batches).toEqual([[1], [2, 3]]);
  resolve();

  expect(await results).toEqual([1, 2, 3, 4, 5, 6]);
  expect(batches).toEqual([[1], [2, 3], [4, 5, 6]]);
});

it('fails only the item that is at fault', async () => {
  expect(await doubler().addAll('a', [1, 2, 13, 4])).toEqual([2, 4, 'failed', 8]);
});

it('tries nothing again when the database is away, since its commit may have arrived', async () => {
  const { batches, addAll } = doubler(new Error('Connection terminated'));

  expect(await addAll('a', [1, 2, 13, 4, 5])).toEqual([2, 'failed', 'failed', 'failed', 'failed']);
  expect(batches).toEqual([[1], [2, 13, 4]]);
});
