import { vectorText } from '../../apps/api/src/knowledge/embedding/vectors.ts';
import { runSql } from '../../apps/api/test/support/install.ts';
import type { Library } from '../../apps/api/test/support/knowledge.ts';
import type { SearchResult } from '../../packages/contracts/src/index.ts';
import { miss, quantile, timed } from '../compare.ts';
import type { Stage } from '../stage.ts';
import { openBareModel } from './bare-model.ts';
import { LABELS } from './seed.ts';

const MIN_RECALL = 0.95;
const MAX_P95_MS = 100;
const RECALL_QUERIES = 100;

/** Searches the seeded collection as users who may read less and less of it. */
export async function measureScale(
  stage: Stage,
  library: Library,
  queries: string[],
): Promise<void> {
  const embed = await openBareModel();
  const rows: Record<string, object> = {};

  for (let held = LABELS.length; held > 0; held--) {
    const labels = LABELS.slice(0, held);
    const reader = library.as((await stage.given.user('member', { labels })).api);
    const permitted = `shelf_id IN (SELECT id FROM knowledge_shelves
      WHERE collection_id = '${library.id}' AND labels <@ '{${labels.join()}}')`;

    let recalled = 0;
    for (const query of queries.slice(0, RECALL_QUERIES)) {
      const exact = await nearestExactly(stage, permitted, vectorText(await embed(query)));
      const found = (await reader.search(query, { mode: 'VECTOR', topK: 10 })) as SearchResult[];
      recalled += found.filter(({ documentId, position }) =>
        exact.has(`${documentId} ${position}`),
      ).length;
    }
    const recall = recalled / (10 * RECALL_QUERIES);

    const p95: Record<string, number> = {};
    for (const mode of ['HYBRID', 'VECTOR', 'KEYWORD']) {
      const samples: number[] = [];
      for (const query of queries)
        samples.push(await timed(() => reader.search(query, { mode, topK: 10 }))());
      p95[`${mode.toLowerCase()} p95 ms`] = Math.round(quantile(samples, 0.95));
    }

    const [{ chunks }] = (await runSql(
      stage.databaseUrl,
      `SELECT sum(chunks) AS chunks FROM knowledge_builds WHERE ${permitted}`,
    )) as [{ chunks: string }];
    rows[`${chunks} chunks permitted`] = { 'recall@10': recall, ...p95 };
    if (recall < MIN_RECALL)
      miss(`With ${chunks} chunks permitted, recall is below ${MIN_RECALL}.`);
    if (Math.max(...Object.values(p95)) >= MAX_P95_MS)
      miss(`With ${chunks} chunks permitted, p95 is not under ${MAX_P95_MS} ms.`);
  }
  console.table(rows);
}

async function nearestExactly(
  { databaseUrl }: Stage,
  permitted: string,
  vector: string,
): Promise<Set<string>> {
  const nearest = (await runSql(
    databaseUrl,
    `SELECT document_id || ' ' || position AS chunk FROM knowledge_vectors JOIN knowledge_builds ON id = build_id
      WHERE ${permitted} ORDER BY embedding <=> '${vector}' LIMIT 10`,
  )) as { chunk: string }[];
  return new Set(nearest.map(({ chunk }) => chunk));
}
