import { expect, it } from 'vitest';
import { checkHeaders, toHeaderChanges } from './tool-values.ts';

const stored = (name: string, value = '') => ({ name, value, isStored: true });
const added = (name: string, value: string) => ({ name, value, isStored: false });

it('keeps, replaces, removes and adds headers', () => {
  const rows = [
    stored('Kept'),
    stored('Replaced', 'new'),
    added(' Added ', 'value'),
    added('', ''),
  ];

  expect(toHeaderChanges(rows, ['Kept', 'Replaced', 'Removed'])).toEqual({
    Replaced: 'new',
    Removed: null,
    Added: 'value',
  });
});

it('objects to rows that would be dropped without a word', () => {
  const rows = [
    stored('X-Key'),
    added('x-key', 'again'),
    added('', 'orphan'),
    added('X-Empty', ''),
  ];

  expect(checkHeaders(rows).map(({ message }) => message)).toEqual([
    'x-key is listed twice',
    'Give each header a name',
    'Give X-Empty a value',
  ]);
});
