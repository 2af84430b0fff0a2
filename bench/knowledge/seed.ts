import { runSql } from '../../apps/api/test/support/install.ts';

export const CHUNKS = 200_000;
const CHUNKS_PER_DOCUMENT = 10;
const NOISE_VECTORS = 5003;
/** For each dimension of each of two noise vectors. A copy keeps a cosine of about 0.9 to its original. */
const NOISE = 0.018;

/** Holding the first label permits 0.1% of the chunks, the first two 1%, and so on. */
export const LABELS = ['a', 'b', 'c', 'd'];

/**
 * Fills the collection with copies of its own chunks, each with noise on its vector. Labels go by
 * a document's number, and so have nothing to do with its subject.
 */
export async function seedChunks(databaseUrl: string, collectionId: string): Promise<void> {
  await runSql(
    databaseUrl,
    `SET maintenance_work_mem = '1GB'; SET work_mem = '256MB'; SELECT setseed(0.1);

     CREATE TEMP TABLE target AS
       SELECT id, collection_id FROM knowledge_indexes WHERE collection_id = '${collectionId}';
     CREATE TEMP TABLE originals AS
       SELECT row_number() OVER (ORDER BY md5(text)) - 1 AS number, chunk.*, embedding
         FROM knowledge_chunks AS chunk JOIN knowledge_vectors USING (build_id, position)
        WHERE index_id = (SELECT id FROM target);
     CREATE TEMP TABLE noise AS
       SELECT number, array_agg(${NOISE} * sqrt(12) * (random() - 0.5))::vector AS vector
         FROM generate_series(0, ${NOISE_VECTORS - 1}) AS number, generate_series(1, 384) GROUP BY number;

     -- The real documents stay, among those that the fewest may read.
     UPDATE knowledge_documents SET labels = '{d}' WHERE collection_id = '${collectionId}';
     UPDATE knowledge_shelves SET labels = '{d}' WHERE collection_id = '${collectionId}';
     INSERT INTO knowledge_shelves (index_id, collection_id, labels)
       SELECT id, collection_id, ARRAY[label] FROM target, unnest('{a,b,c}'::text[]) AS label;

     CREATE TEMP TABLE seeded AS
       SELECT number, gen_random_uuid() AS id, 1000000 + number AS build_id,
              ARRAY[CASE WHEN number < ${CHUNKS / CHUNKS_PER_DOCUMENT} * 0.001 THEN 'a'
                         WHEN number < ${CHUNKS / CHUNKS_PER_DOCUMENT} * 0.01 THEN 'b'
                         WHEN number < ${CHUNKS / CHUNKS_PER_DOCUMENT} * 0.1 THEN 'c' ELSE 'd' END] AS labels
         FROM generate_series(0, (${CHUNKS} - (SELECT count(*) FROM originals)) / ${CHUNKS_PER_DOCUMENT}) AS number;
     -- Shuffled, so that one label's rows do not lie together.
     UPDATE seeded SET build_id = 1000000 + shuffled.place
       FROM (SELECT id, row_number() OVER (ORDER BY random()) AS place FROM seeded) AS shuffled
      WHERE shuffled.id = seeded.id;
     CREATE TEMP TABLE copies AS
       SELECT build_id, position, floor(random() * (SELECT count(*) FROM originals))::int AS original,
              floor(random() * ${NOISE_VECTORS})::int AS first_noise, floor(random() * ${NOISE_VECTORS})::int AS second_noise
         FROM seeded, generate_series(0, ${CHUNKS_PER_DOCUMENT - 1}) AS position;
     ANALYZE originals, noise, seeded, copies;

     INSERT INTO knowledge_documents (id, collection_id, name, description, labels, file_id, created_at, updated_at)
       SELECT id, '${collectionId}', 'Copy ' || number, '', labels, build_id, now(), now() FROM seeded;
     INSERT INTO knowledge_files (id, document_id, bytes, sha256) OVERRIDING SYSTEM VALUE
       SELECT build_id, id, 0, '' FROM seeded;
     INSERT INTO knowledge_builds (id, index_id, document_id, file_id, shelf_id, status, chunks) OVERRIDING SYSTEM VALUE
       SELECT build_id, index_id, seeded.id, build_id, shelf.id, 'INDEXED', ${CHUNKS_PER_DOCUMENT}
         FROM seeded JOIN knowledge_shelves AS shelf USING (labels) WHERE collection_id = '${collectionId}'
        ORDER BY build_id;

     -- Building the two large indexes afterwards is many times quicker.
     CREATE TEMP TABLE dropped AS SELECT pg_get_indexdef('knowledge_vectors_384'::regclass) AS graph,
       (SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conname = 'knowledge_postings_pkey') AS key;
     DROP INDEX knowledge_vectors_384;
     ALTER TABLE knowledge_postings DROP CONSTRAINT knowledge_postings_pkey;
     INSERT INTO knowledge_chunks (build_id, position, tokens, length, terms, counts, text)
       SELECT copies.build_id, copies.position, tokens, length, terms, counts, text
         FROM copies JOIN originals ON number = original ORDER BY 1, 2;
     INSERT INTO knowledge_vectors (build_id, position, index_id, dimensions, embedding)
       SELECT copies.build_id, copies.position, (SELECT id FROM target), 384,
              l2_normalize(embedding + first.vector + second.vector)
         FROM copies JOIN originals ON originals.number = original
         JOIN noise AS first ON first.number = first_noise JOIN noise AS second ON second.number = second_noise
        ORDER BY 1, 2;
     DO $$ BEGIN
       EXECUTE (SELECT graph FROM dropped);
       EXECUTE 'ALTER TABLE knowledge_postings ADD ' || (SELECT key FROM dropped);
     END $$;

     INSERT INTO knowledge_term_counts (term, shelf_id, chunks)
       SELECT term, shelf_id, count(*) FROM knowledge_postings JOIN knowledge_builds ON id = build_id
        WHERE index_id = (SELECT id FROM target) GROUP BY 1, 2
       ON CONFLICT (term, shelf_id) DO UPDATE SET chunks = excluded.chunks;
     UPDATE knowledge_shelves AS shelf SET (build_ids, builds, chunks, length) = (
         SELECT range_agg(int4range(id, id + 1)), count(DISTINCT id), count(*), sum(length)
           FROM knowledge_builds JOIN knowledge_chunks ON build_id = id WHERE shelf_id = shelf.id)
      WHERE collection_id = '${collectionId}';
     UPDATE knowledge_indexes SET chunks = (SELECT sum(chunks) FROM knowledge_shelves WHERE index_id = knowledge_indexes.id)
      WHERE id = (SELECT id FROM target);`,
  );
  await runSql(databaseUrl, 'VACUUM ANALYZE');
}
