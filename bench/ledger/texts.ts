import { random, rankUpTo } from './chance.ts';

const SYLLABLES = 'ba de fi go ku la me ni po ru sa te vi wo zu ka lo mi nu ra'.split(' ');
const VOCABULARY = Array.from({ length: 20_000 }, (_unused, rank) =>
  Array.from(
    (rank + SYLLABLES.length).toString(SYLLABLES.length),
    (digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)],
  ).join(''),
);

/** What the searches look for, each with the share of the questions that have it. */
const SOUGHT = { refund: 0.5, 'damaged parcel': 0.1, warranty: 0.05, chargeback: 0.01 };

export function questionText(number: number): string {
  const sought = Object.entries(SOUGHT).filter(([, share]) => random() < share);
  return [`Order A${number}:`, filler(12), ...sought.map(([words]) => words)].join(' ');
}

export function resultText(): string {
  return filler(20);
}

export function answerText(): string {
  return filler(30);
}

function filler(length: number): string {
  return Array.from({ length }, () => VOCABULARY[rankUpTo(VOCABULARY.length)]).join(' ');
}
