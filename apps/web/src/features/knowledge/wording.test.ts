import { expect, it } from 'vitest';
import { describeProgress } from './wording.ts';

it.each([
  ['DOWNLOADING_MODEL', 1_572_864, 23_068_672, 'Downloading the model, 1.5 MB of 22 MB'],
  ['DOWNLOADING_MODEL', 2048, 0, 'Downloading the model, 2 KB'],
  ['EMBEDDING', 12, 1400, 'Embedding 12 of 1,400'],
  ['EMBEDDING', 0, 0, 'Embedding'],
] as const)('words %s at %i of %i', (stage, done, total, words) => {
  expect(describeProgress({ stage, done, total })).toBe(words);
});
