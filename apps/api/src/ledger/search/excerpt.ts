import type { Highlight } from '@signalbox/contracts';
import { wordsIn } from './words.ts';

const WORDS_BEFORE = 6;
const WORDS_SHOWN = 30;
const LONGEST_GAP = 12;

/** A short passage around the first sought word, with each of them marked. */
export function excerpt(text: string, sought: string[], stems: string[]): Highlight['parts'] {
  // A stem can end in a letter that its words lack: "policy" has "polici", and "hoping" has "hope".
  const roots = stems
    .filter((stem) => /^[a-z]{4,}$/.test(stem))
    .map((stem) => stem.replace(/[ie]$/, ''));
  const isSought = (word: string): boolean =>
    sought.includes(word) || stems.includes(word) || roots.some((root) => word.startsWith(root));

  const words = [...wordsIn(text)];
  const from = Math.max(0, words.findIndex((word) => isSought(word.folded)) - WORDS_BEFORE);
  const shown = words.slice(from, from + WORDS_SHOWN);

  const parts: Highlight['parts'] = [];
  const add = (piece: string, match: boolean): void => {
    const last = parts.at(-1);
    if (last?.match === match) last.text += piece;
    else if (piece !== '') parts.push({ text: piece, match });
  };

  if (from > 0) add('…', false);
  for (const [index, word] of shown.entries()) {
    const gap = text.slice(shown[index - 1]?.end ?? word.start, word.start).replaceAll(/\s+/g, ' ');
    if (gap !== '') add(gap.length > LONGEST_GAP ? ' … ' : gap, false);
    add(text.slice(word.start, word.end), isSought(word.folded));
  }
  if (from + WORDS_SHOWN < words.length) add('…', false);
  return parts;
}
