import type { Highlight } from '@signalbox/contracts';
import type { Word } from '../../platform/index.ts';

export interface Sought {
  /** The stems of each term's words. */
  phrases: string[][];
  stemOf: (folded: string) => string;
}

const WORDS_BEFORE = 6;
const WORDS_SHOWN = 30;
const LONGEST_GAP = 12;

/** A short passage around the first phrase that is found, with each one in it marked. */
export function excerpt(text: string, words: Word[], sought: Sought): Highlight['parts'] {
  const { phrases, stemOf } = sought;
  const stems = words.map((word) => stemOf(word.folded));
  const phrasesAt = (start: number): string[][] =>
    phrases.filter((phrase) => phrase.every((stem, offset) => stems[start + offset] === stem));

  const first = stems.findIndex((_stem, index) => phrasesAt(index).length > 0);
  const from = Math.max(0, first - WORDS_BEFORE);
  const shown = words.slice(from, from + WORDS_SHOWN);

  const parts: Highlight['parts'] = [];
  const add = (piece: string, match: boolean): void => {
    const last = parts.at(-1);
    if (last?.match === match) last.text += piece;
    else parts.push({ text: piece, match });
  };

  if (from > 0) add('…', false);
  let markedUntil = 0;
  for (const [index, word] of shown.entries()) {
    const gap = text.slice(shown[index - 1]?.end ?? word.start, word.start).replaceAll(/\s+/g, ' ');
    if (gap !== '') add(gap.length > LONGEST_GAP ? ' … ' : gap, index < markedUntil);

    const ends = phrasesAt(from + index).map((phrase) => index + phrase.length);
    markedUntil = Math.max(markedUntil, ...ends);
    add(text.slice(word.start, word.end), index < markedUntil);
  }
  if (from + WORDS_SHOWN < words.length) add('…', false);
  return parts;
}
