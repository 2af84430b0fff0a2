import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { textOfPieces } from '../../../test/support/damage.ts';
import { matchesIn, termKey, termsOfChunk, termsOfQuery } from './terms.ts';

// Stored chunks hold these terms and keys, so they must never change.
it('gives the terms and keys that stored chunks hold', () => {
  expect(
    Object.fromEntries(
      termsOfChunk("The Café's running runs: ZX-9041, Straße, Москва, 東京タワー"),
    ),
  ).toEqual({
    cafe: 1,
    run: 2,
    zx9041: 1,
    zx: 1,
    9041: 1,
    strass: 1,
    москва: 1,
    東: 1,
    京: 1,
    タ: 1,
    ワ: 1,
    ー: 1,
    東京: 1,
    京タ: 1,
    タワ: 1,
    ワー: 1,
  });
  expect(termKey(1, 'run')).toBe(1224975854495);
});

it('keeps a hyphenated or dotted word whole, beside those of its parts that have a meaning', () => {
  expect([...termsOfQuery('E-mails, e.g. of 2.5 to server.properties').keys()]).toEqual([
    'email',
    'e',
    'mail',
    'e.g',
    '2.5',
    'server.properties',
    'server',
    'properti',
  ]);
});

it('seeks a syllable by itself only where it stands alone', () => {
  expect([...termsOfQuery('연차 차 猫の').keys()]).toEqual(['연차', '차', '猫', '猫の']);
});

it('finds any passage by its own words, and marks them in order within it', async () => {
  const pieces = [...'running the É ß İ ﬁ 2 . - 東 タ ー 한 ก \u0301 😀 \uD83D'.split(' '), ' '];
  await fc.assert(
    fc.property(textOfPieces(pieces), textOfPieces(pieces), (before, passage) => {
      const text = `${before} ${passage}`;
      const wanted = termsOfQuery(passage);
      const edges = matchesIn(text, wanted).flatMap(({ start, end }) => [start, end]);

      expect([...termsOfChunk(text).keys()]).toEqual(expect.arrayContaining([...wanted.keys()]));
      expect(edges.length > 0).toBe(wanted.size > 0);
      expect(edges).toEqual([...new Set(edges)].toSorted((a, b) => a - b));
      expect(edges.at(-1) ?? 0).toBeLessThanOrEqual(text.length);
    }),
  );
});
