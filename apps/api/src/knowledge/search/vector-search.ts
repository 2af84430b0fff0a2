import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database } from '../../platform/index.ts';
import type { ReadingCtx } from '../clearance.ts';
import { vectorText, type Vector } from '../embedding/vectors.ts';
import { vectorIndexFor, type VectorIndex } from '../indexing/vector-index.ts';
import { FUSION_DEPTH, isNarrowed, searchedBuilds, type Ranked, type Readable } from './ranking.ts';

/** Up to here, comparing every readable vector is about as quick as HNSW, and misses nothing. */
const EXACT_UP_TO_CHUNKS = 10_000;
/** Below this share of the graph, HNSW would mostly visit what it may not return. */
const EXACT_BELOW_SHARE = 0.05;
const EF_SEARCH = 400;

/** The nearest readable chunks by cosine, among indexes that have the same model. */
@Injectable()
export class VectorSearch {
  constructor(private readonly db: Database) {}

  async rank(ctx: ReadingCtx, readable: Readable[], query: Vector): Promise<Ranked[]> {
    const chunks = readable.reduce((sum, index) => sum + index.chunks, 0);
    const graph = vectorIndexFor(query.length);
    if (graph && chunks > EXACT_UP_TO_CHUNKS && !isNarrowed(readable)) {
      const share = chunks / (await this.vectorsOfSize(ctx, query.length));
      const found = share < EXACT_BELOW_SHARE ? [] : await this.nearby(ctx, readable, query, graph);
      // Even an iterative scan gives up, if the query lies far from all that is readable.
      if (found.length === FUSION_DEPTH) return found;
    }
    return this.exactly(ctx, readable, query);
  }

  private exactly(ctx: ReadingCtx, readable: Readable[], query: Vector): Promise<Ranked[]> {
    return this.db.adHoc(
      ctx,
      sql`SELECT build_id, position, 1 - distance AS score
            FROM (${searchedBuilds(readable)}) AS build,
                 LATERAL (SELECT build_id, position, embedding <=> ${vectorText(query)}::vector AS distance
                            FROM knowledge_vectors WHERE build_id = build.id OFFSET 0) AS compared
           ORDER BY distance, build_id, position LIMIT ${FUSION_DEPTH}`,
    );
  }

  private async nearby(
    ctx: ReadingCtx,
    readable: Readable[],
    query: Vector,
    { type, condition }: VectorIndex,
  ): Promise<Ranked[]> {
    await this.db.query(
      ctx,
      sql`SELECT set_config('hnsw.iterative_scan', 'relaxed_order', true),
                 set_config('hnsw.ef_search', ${String(EF_SEARCH)}, true),
                 set_config('hnsw.scan_mem_multiplier', '4', true)`,
    );
    const distance = sql`embedding::${type} <=> ${vectorText(query)}::${type}`;
    return this.db.adHoc(
      ctx,
      sql`SELECT build_id, position, 1 - distance AS score FROM (
            SELECT build_id, position, ${distance} AS distance FROM knowledge_vectors
             WHERE ${condition} AND index_id = ANY(${readable.map((index) => index.indexId)})
             ORDER BY distance LIMIT ${FUSION_DEPTH}
          ) AS nearest`,
    );
  }

  private async vectorsOfSize(ctx: ReadingCtx, dimensions: number): Promise<number> {
    const { chunks } = await this.db.one<{ chunks: number }>(
      ctx,
      sql`SELECT sum(chunks) AS chunks FROM knowledge_indexes
           WHERE (profile->'dimensions')::integer = ${dimensions}`,
    );
    return chunks;
  }
}
