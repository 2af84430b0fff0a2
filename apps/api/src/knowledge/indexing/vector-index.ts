import sql, { raw, type Sql } from 'sql-template-tag';
import type { Database, TxCtx } from '../../platform/index.ts';

/** The widest that HNSW takes of each type. */
const INDEXABLE = [
  { type: 'vector', upTo: 2000 },
  { type: 'halfvec', upTo: 4000 },
];

/** With pgvector's defaults, groups of near-duplicates lose their links to the rest of the graph. */
const GRAPH_SETTINGS = raw('m = 32, ef_construction = 128');

/** The parts of a size's HNSW index, which a query must repeat in order to use it. */
export interface VectorIndex {
  type: Sql;
  operators: Sql;
  condition: Sql;
}

/** Undefined for vectors that are too wide for one, and are always searched exactly. */
export function vectorIndexFor(dimensions: number): VectorIndex | undefined {
  const type = INDEXABLE.find(({ upTo }) => dimensions <= upTo)?.type;
  if (!type) return undefined;
  return {
    type: raw(`${type}(${dimensions})`),
    operators: raw(`${type}_cosine_ops`),
    condition: raw(`dimensions = ${dimensions}`),
  };
}

/** Call it before the first vector of this size is stored, while building it takes no time. */
export async function ensureVectorIndex(
  db: Database,
  ctx: TxCtx,
  dimensions: number,
): Promise<void> {
  const index = vectorIndexFor(dimensions);
  if (!index) return;

  const name = `knowledge_vectors_${dimensions}`;
  await db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtext(${name}))`);
  // IF NOT EXISTS would first lock the table against every writer.
  if (await db.first(ctx, sql`SELECT WHERE to_regclass(${name}) IS NOT NULL`)) return;
  await db.adHoc(
    ctx,
    sql`CREATE INDEX IF NOT EXISTS ${raw(name)} ON knowledge_vectors
         USING hnsw ((embedding::${index.type}) ${index.operators}) WITH (${GRAPH_SETTINGS})
         WHERE ${index.condition}`,
  );
}
