import sql, { type Sql } from 'sql-template-tag';
import type { TextChunk } from '../chunking/chunker.ts';
import { vectorText, type Vector } from '../embedding/vectors.ts';
import { termKey, termsOfChunk } from '../search/terms.ts';

/** Some of one build's chunks, embedded. */
export interface Batch {
  buildId: number;
  /** The position of its first chunk. */
  from: number;
  /** How many the whole document has. */
  total: number;
  chunks: TextChunk[];
  vectors: Vector[];
}

const MAX_SMALLINT = 32_767;

/** Works the rows out now, so that no lock is held meanwhile. The result inserts those of some builds. */
export function chunkInsertion(indexId: number, batches: Batch[]): (buildIds: number[]) => Sql {
  const rows = JSON.stringify(batches.flatMap((batch) => rowsOf(indexId, batch)));
  return (buildIds) => sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${rows}) AS given (
        build integer, position integer, page integer, tokens integer, length smallint,
        terms bigint[], counts smallint[], heading text, text text, embedding vector)
       WHERE build = ANY(${buildIds})
    ), chunks AS (
      INSERT INTO knowledge_chunks (build_id, position, page, tokens, length, terms, counts, heading, text)
      SELECT build, position, page, tokens, length, terms, counts, heading, text FROM given
    )
    INSERT INTO knowledge_vectors (build_id, position, index_id, dimensions, embedding)
    SELECT build, position, ${indexId}, vector_dims(embedding), embedding FROM given`;
}

function rowsOf(indexId: number, { buildId, from, chunks, vectors }: Batch): object[] {
  return chunks.map(({ input, page, tokens, heading, text }, at) => {
    const counts = new Map<number, number>();
    let length = 0;
    for (const [term, count] of termsOfChunk(input)) {
      counts.set(termKey(indexId, term), Math.min(count, MAX_SMALLINT));
      length += count;
    }
    return {
      build: buildId,
      position: from + at,
      page,
      tokens,
      length: Math.min(length, MAX_SMALLINT),
      terms: [...counts.keys()],
      counts: [...counts.values()],
      heading,
      text,
      embedding: vectorText(vectors[at] ?? []),
    };
  });
}
