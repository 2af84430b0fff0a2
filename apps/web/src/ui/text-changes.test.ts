import { expect, it } from 'vitest';
import { findTextChanges } from './text-changes.ts';

it('keeps three lines around a change and folds the rest', () => {
  const [before, after] = ['abcdefghXij', 'abcdefghYij'].map((text) => text.split('').join('\n'));
  const shown = findTextChanges(before!, after!).map(
    ({ kind, lines }) => `${kind} ${lines.join('')}`,
  );

  expect(shown).toEqual(['folded abcde', 'same fgh', 'removed X', 'added Y', 'same ij']);
});

it('shows a first text as added, with nothing removed', () => {
  expect(findTextChanges('', 'a\nb')).toEqual([{ kind: 'added', lines: ['a', 'b'] }]);
});
