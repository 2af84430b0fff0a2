import type { Files, Library } from './knowledge.ts';
import { readTestData } from './test-data.ts';

export interface Query {
  text: string;
  /** By the name of a relevant document's file. */
  gains: Map<string, number>;
}

export interface RetrievalSet {
  files: Files;
  queries: Query[];
}

/** A set in the BEIR layout. Each document becomes a text file of its title and its text. */
export function readRetrievalSet(name: string): RetrievalSet {
  const linesOf = (file: string) => readTestData(`retrieval/${name}/${file}`).trim().split('\n');
  const recordsOf = (file: string) => linesOf(file).map((line) => JSON.parse(line));
  const judgments = linesOf('qrels.tsv')
    .slice(1)
    .map((line) => line.split('\t'));
  const byQuery = Map.groupBy(judgments, ([queryId]) => queryId);

  return {
    files: Object.fromEntries(
      recordsOf('corpus.jsonl').map(({ _id, title, text }) => [
        `${_id}.txt`,
        `${title}\n\n${text}`,
      ]),
    ),
    queries: recordsOf('queries.jsonl').map(({ _id, text }) => ({
      text,
      gains: new Map(byQuery.get(_id)!.map(([, id, score]) => [`${id}.txt`, Number(score)])),
    })),
  };
}

export async function uploadInBatches(library: Library, files: Files): Promise<void> {
  const entries = Object.entries(files);
  for (let at = 0; at < entries.length; at += 50) {
    await library.upload(Object.fromEntries(entries.slice(at, at + 50)));
  }
}

/** The mean nDCG@10 with linear gain. A document ranks where its best chunk does. */
export async function ndcgAt10(library: Library, queries: Query[], mode: string): Promise<number> {
  const discounted = (gains: number[]) =>
    gains.slice(0, 10).reduce((sum, gain, at) => sum + gain / Math.log2(at + 2), 0);
  let total = 0;
  for (const { text, gains } of queries) {
    const found = [...new Set(await library.namesFound(text, { mode, topK: 100 }))];
    const best = [...gains.values()].toSorted((a, b) => b - a);
    total += discounted(found.map((name) => gains.get(name) ?? 0)) / discounted(best);
  }
  return total / queries.length;
}
