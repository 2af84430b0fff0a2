import { expect, it } from 'vitest';
import { shortcomingOf } from './prerequisites.ts';

const ENOUGH = { major: 15, encoding: 'UTF8', pgvector: '0.8.0' };

it.each(['0.8.0', '0.10.1', '1.0.0'])('accepts Postgres 15 with pgvector %s', (pgvector) => {
  expect(shortcomingOf({ ...ENOUGH, pgvector })).toBeUndefined();
});

it.each([
  [{ major: 14 }, '15 or later'],
  [{ encoding: 'SQL_ASCII' }, 'UTF8'],
  [{ pgvector: null }, 'no pgvector'],
  [{ pgvector: '0.7.4' }, '0.8 or later'],
])('says what a server with %j lacks', (facts, expected) => {
  expect(shortcomingOf({ ...ENOUGH, ...facts })).toContain(expected);
});
