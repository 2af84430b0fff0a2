import type { Passage, RightAnswer, Scores } from '@signalbox/contracts';
import { termsOfChunk } from '../search/terms.ts';

export interface Judged {
  /** Of the first right answer, from 1. */
  rank: number | null;
  ndcg: number;
}

/** Of the shorter passage's terms, so that a question survives another chunk size. */
const SHARED_TERMS = 0.7;

/** Each right answer earns its gain once, at the first result that gives it. */
export function judge(
  results: Pick<Passage, 'documentId' | 'text'>[],
  answers: RightAnswer[],
  topK: number,
): Judged {
  const open = new Set(answers);
  const ranks: number[] = [];
  for (const [at, result] of results.entries()) {
    const given = open.values().find((answer) => gives(result, answer));
    if (given && open.delete(given)) ranks.push(at + 1);
  }
  const bestRanks = answers.slice(0, topK).map((_, at) => at + 1);
  return { rank: ranks[0] ?? null, ndcg: gainAt(ranks) / gainAt(bestRanks) };
}

export function scoresOf(judged: Judged[]): Scores {
  const meanOf = (score: (each: Judged) => number): number =>
    judged.reduce((sum, each) => sum + score(each), 0) / judged.length;
  return {
    hitRate: meanOf(({ rank }) => (rank === null ? 0 : 1)),
    mrr: meanOf(({ rank }) => (rank === null ? 0 : 1 / rank)),
    ndcg: meanOf(({ ndcg }) => ndcg),
  };
}

function gives(
  result: Pick<Passage, 'documentId' | 'text'>,
  { documentId, passage }: RightAnswer,
): boolean {
  if (result.documentId !== documentId) return false;
  if (passage === undefined) return true;
  const found = new Set(termsOfChunk(result.text).keys());
  const wanted = new Set(termsOfChunk(passage).keys());
  const fewer = Math.min(found.size, wanted.size);
  if (fewer === 0) return result.text.includes(passage);
  return found.intersection(wanted).size >= SHARED_TERMS * fewer;
}

function gainAt(ranks: number[]): number {
  return ranks.reduce((gain, rank) => gain + 1 / Math.log2(rank + 1), 0);
}
