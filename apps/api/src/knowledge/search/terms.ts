import { hash } from 'node:crypto';
import { stem } from 'porter2';
import { UNSPACED, wordsIn, type Word } from '../../platform/index.ts';

// Stored chunks hold these terms, so a change here or in the stemmer needs every index rebuilt.

export interface Term {
  text: string;
  start: number;
  end: number;
  /** One letter of a longer word, which is indexed so that it can be searched for alone. */
  isFragment: boolean;
}

/** English articles, pronouns, prepositions, conjunctions and auxiliaries, and what "'s" leaves. */
const STOP_WORDS = new Set(
  `a an the this that these those some any each all both few more most other such own same
   i me my we us our ours you your yours he him his she her hers it its they them their theirs
   myself yourself himself herself itself ourselves themselves who whom what which when where why how
   about above after against at before below between by down during for from in into of off on out
   over through to under until up with and as because but if nor or so than while
   am is are was were be been being have has had having do does did doing can will should
   again further here there then now once only just no not too very s t`.split(/\s+/),
);

/** The long vowel mark belongs to no script of its own. */
const UNSPACED_CHARACTER = new RegExp(String.raw`^(${UNSPACED}|ー)`, 'v');
const IDEOGRAPH = /^\p{sc=Han}/u;

/** Stems of words. In scripts that are written without spaces, characters and their pairs. */
export function* termsIn(text: string): Generator<Term> {
  const words = [...wordsIn(text)];
  for (const [at, word] of words.entries()) {
    const { folded, start, end } = word;
    if (!UNSPACED_CHARACTER.test(folded)) {
      if (STOP_WORDS.has(folded)) continue;
      yield {
        text: /^[a-z]+$/.test(folded) ? stem(folded) : folded,
        start,
        end,
        isFragment: false,
      };
      continue;
    }

    const next = words[at + 1];
    const goesOn = next !== undefined && formPair(word, next);
    const isInWord = goesOn || formPair(words[at - 1], word);
    yield { text: folded, start, end, isFragment: isInWord && !IDEOGRAPH.test(folded) };
    if (goesOn) yield { text: folded + next.folded, start, end: next.end, isFragment: false };
  }
}

function formPair(first: Word | undefined, second: Word): boolean {
  return (
    first?.end === second.start &&
    UNSPACED_CHARACTER.test(first.folded) &&
    UNSPACED_CHARACTER.test(second.folded)
  );
}

/** How often each term is in a chunk. */
export function termsOfChunk(text: string): Map<string, number> {
  return counted(termsIn(text));
}

export function termsOfQuery(query: string): Map<string, number> {
  return counted(termsIn(query).filter((term) => !term.isFragment));
}

function counted(terms: Iterable<Term>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of terms) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** 48 bits that stand for a term in one index, which keeps postings small. */
export function termKey(indexId: number, term: string): number {
  return hash('sha256', `${indexId} ${term}`, 'buffer').readUIntBE(0, 6);
}

/** Where the query's terms are in the text, with neighbours merged. */
export function matchesIn(
  text: string,
  wanted: Map<string, number>,
): { start: number; end: number }[] {
  const matches: { start: number; end: number }[] = [];
  for (const { text: term, start, end } of termsIn(text)) {
    if (!wanted.has(term)) continue;
    const last = matches.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else matches.push({ start, end });
  }
  return matches;
}
