import { describe, expect, it } from 'vitest';
import {
  formatAgo,
  formatDuration,
  formatUntil,
  formatUsd,
  humanize,
  showInvisible,
} from './format.ts';

describe('formatUsd', () => {
  it.each([
    [0, '$0.00'],
    [0.000_02, '<$0.0001'],
    [0.0042, '$0.0042'],
    [1234.5, '$1,234.50'],
  ])('writes %d as %s', (usd, text) => {
    expect(formatUsd(usd)).toBe(text);
  });
});

describe('formatDuration', () => {
  it.each([
    [-5, '0ms'],
    [999, '999ms'],
    [1250, '1.2s'],
    [59_999, '59s'],
    [119_999, '1m 59s'],
    [3_660_000, '1h 1m'],
    [90_000_000, '1d 1h'],
  ])('writes %d ms as %s', (ms, text) => {
    expect(formatDuration(ms)).toBe(text);
  });
});

it('never puts a time in the future when the server’s clock is ahead', () => {
  const now = Date.parse('2026-01-01T12:00:00Z');
  expect(formatAgo('2026-01-01T12:03:00Z', now)).toBe('just now');
  expect(formatAgo('2026-01-01T11:57:00Z', now)).toBe('3m ago');
});

it('turns identifiers into words, and leaves one without words alone', () => {
  expect(['order_id', 'orderId', 'ORDER_ID', '__'].map(humanize)).toEqual([
    'Order id',
    'Order id',
    'Order id',
    '__',
  ]);
});

it('spells out characters that hide or reorder text, but not line breaks or emoji', () => {
  expect(showInvisible('pay\u202Efdp.exe\u200B')).toBe('pay⟨U+202E⟩fdp.exe⟨U+200B⟩');
  expect(showInvisible('one\ntwo 👩\u200D🚀')).toBe('one\ntwo 👩\u200D🚀');
});

it.each([
  [-5000, 'now'],
  [4900, 'in 4s'],
  [150_000, 'in 2m'],
  [3_600_000, 'in 1h'],
  [5_430_000, 'in 1h 30m'],
])('counts down from %d ms as "%s"', (left, text) => {
  expect(formatUntil(new Date(left).toISOString(), 0)).toBe(text);
});
