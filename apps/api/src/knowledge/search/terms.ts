import { hash } from 'node:crypto';
import { stem } from 'porter2';
import { UNSPACED, wordsIn, type Word } from '../../platform/index.ts';

// Stored chunks hold these terms, so a change here or in the stemmer needs every index rebuilt.

interface Term {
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
const HYPHEN = /^[-\u2010\u2011]$/;

/** In the order of their starts. */
function* termsIn(text: string): Generator<Term> {
  const between = (first: Word, second: Word): string => text.slice(first.end, second.start);
  const belongTogether = (first: Word, second: Word): boolean => {
    const gap = between(first, second);
    if (isUnspaced(first) || isUnspaced(second))
      return gap === '' && isUnspaced(first) === isUnspaced(second);
    return gap === '.' || HYPHEN.test(gap);
  };

  for (const run of runsOf(wordsIn(text), belongTogether)) {
    if (run.some(isUnspaced)) yield* charactersAndPairs(run);
    else yield* wholeAndParts([...runsOf(run, (first, second) => between(first, second) === '.')]);
  }
}

/** `e-mail` also finds `email`, and `IL-6` or `2.5.1` count for more than their parts do. */
function* wholeAndParts(parts: Word[][]): Generator<Term> {
  const spellingOf = (dotted: Word[]): string => dotted.map(({ folded }) => folded).join('.');
  if (parts.length > 1) yield termOf(parts.map(spellingOf).join(''), parts.flat());

  for (const dotted of parts) {
    const isDotted = dotted.length > 1;
    if (isDotted) yield termOf(spellingOf(dotted), dotted);
    for (const word of dotted) {
      // The digits of a decimal and the letters of `e.g.` mean nothing by themselves.
      const hasMeaning =
        !STOP_WORDS.has(word.folded) && (!isDotted || /\p{L}{2}/u.test(word.folded));
      if (hasMeaning) yield termOf(word.folded, [word]);
    }
  }
}

/** For scripts that do not show where a word ends. */
function* charactersAndPairs(run: Word[]): Generator<Term> {
  for (const [at, character] of run.entries()) {
    const isFragment = run.length > 1 && !IDEOGRAPH.test(character.folded);
    yield { ...termOf(character.folded, [character]), isFragment };
    const next = run[at + 1];
    if (next) yield termOf(character.folded + next.folded, [character, next]);
  }
}

function termOf(spelling: string, words: Word[]): Term {
  return {
    text: /^[a-z]+$/.test(spelling) ? stem(spelling) : spelling,
    start: words[0]?.start ?? 0,
    end: words.at(-1)?.end ?? 0,
    isFragment: false,
  };
}

function isUnspaced({ folded }: Word): boolean {
  return UNSPACED_CHARACTER.test(folded);
}

function* runsOf(
  words: Iterable<Word>,
  belongTogether: (first: Word, second: Word) => boolean,
): Generator<Word[]> {
  let run: Word[] = [];
  for (const word of words) {
    const last = run.at(-1);
    if (last && !belongTogether(last, word)) {
      yield run;
      run = [];
    }
    run.push(word);
  }
  if (run.length > 0) yield run;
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
