import { expect, it } from 'vitest';
import { Turns } from './turns.ts';

it('lets a query go ahead of the chunks that wait, also after one has failed', async () => {
  const turns = new Turns();
  const order: string[] = [];
  const take = (name: string) =>
    turns.take(name === 'query', () => {
      order.push(name);
      if (name === 'first') throw new Error('It failed.');
    });

  await Promise.allSettled(['first', 'second', 'third', 'query'].map(take));

  expect(order).toEqual(['first', 'query', 'second', 'third']);
});
