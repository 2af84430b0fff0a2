import { diffArrays } from 'diff';

export interface Stretch {
  kind: 'added' | 'removed' | 'same' | 'folded';
  lines: string[];
}

const CONTEXT_LINES = 3;

/** The search takes quadratic time, so texts that differ by more are shown as replaced whole. */
const MOST_EDITS = 2000;

/** Line by line. Unchanged lines that are far from any change are `folded`. */
export function findTextChanges(before: string, after: string): Stretch[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const changes = diffArrays(old, now, { maxEditLength: MOST_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: now, removed: false, added: true },
  ];

  return changes
    .flatMap(({ value: lines, added, removed }, index): Stretch[] => {
      if (added || removed) return [{ kind: added ? 'added' : 'removed', lines }];
      const start = index === 0 ? 0 : CONTEXT_LINES;
      const end = lines.length - (index === changes.length - 1 ? 0 : CONTEXT_LINES);
      if (end - start <= CONTEXT_LINES) return [{ kind: 'same', lines }];
      return [
        { kind: 'same', lines: lines.slice(0, start) },
        { kind: 'folded', lines: lines.slice(start, end) },
        { kind: 'same', lines: lines.slice(end) },
      ];
    })
    .filter(({ lines }) => lines.length > 0);
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.split('\n');
}
