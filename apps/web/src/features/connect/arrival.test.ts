import { expect, it } from 'vitest';
import { findArrival } from './arrival.ts';

const earlier = { id: 'earlier', eventCount: 4 };

it('does not take what was already there for an arrival', () => {
  expect(findArrival([earlier], [earlier])).toBeUndefined();
});

it('finds a new session, and one that was taken up again', () => {
  const opened = { id: 'opened', eventCount: 1 };
  const grown = { ...earlier, eventCount: 5 };

  expect(findArrival([earlier], [earlier, opened])).toBe(opened);
  expect(findArrival([earlier], [grown])).toBe(grown);
});
