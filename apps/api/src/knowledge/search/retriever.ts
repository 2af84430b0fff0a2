import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Search, SearchMode, SearchResults } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Database, Problem, type Ctx } from '../../platform/index.ts';
import { Clearance, type ReadingCtx } from '../clearance.ts';
import { Embedders, EmbeddingError } from '../embedding/embedders.ts';
import { assertUsable } from '../embedding/profile.ts';
import { Manual } from '../manual/manual.ts';
import type { BuildRow, CollectionRow, IndexRow } from '../rows.ts';
import { KeywordSearch } from './keyword-search.ts';
import { Passages, type EmbeddedQuery } from './passages.ts';
import { bestFirst, fuse, scaled, type Ranked, type Readable } from './ranking.ts';
import { termsOfQuery } from './terms.ts';
import { VectorSearch } from './vector-search.ts';

export type Retrieval = Omit<Search, 'asUserId'>;

type Searched = IndexRow & Pick<CollectionRow, 'topK' | 'builtIn'>;

interface Query {
  mode: SearchMode;
  terms: Map<string, number>;
  embedded: EmbeddedQuery[];
}

/** The one search. The sandbox, test questions and agents all call it, so they cannot differ. */
@Injectable()
export class Retriever {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly embedders: Embedders,
    private readonly keywords: KeywordSearch,
    private readonly manual: Manual,
    private readonly passages: Passages,
    private readonly vectors: VectorSearch,
  ) {}

  /** Gives what the labels of `reader` allow. It checks no permission. */
  async retrieve(reader: Ctx, retrieval: Retrieval, signal: AbortSignal): Promise<SearchResults> {
    const { query: text, mode = 'HYBRID' } = retrieval;
    const warnings: string[] = [];
    let indexes = await this.indexesOf(reader, retrieval);
    const builtIn = indexes.find((index) => index.builtIn);
    if (builtIn) {
      warnings.push(...(await this.manual.prepare(builtIn.collectionId, signal)));
      indexes = await this.indexesOf(reader, retrieval);
    }
    if (indexes.length === 0) return { results: [], warnings };

    const { embedded, failures } = await this.embed(indexes, text);
    if (mode === 'VECTOR' && failures[0]) throw new Problem(503, 'MODEL_UNAVAILABLE', failures[0]);
    if (mode === 'HYBRID')
      warnings.push(...failures.map((why) => `Only keywords were searched. ${why}`));

    const query = { mode, terms: termsOfQuery(text), embedded };
    const topK = retrieval.topK ?? Math.max(...indexes.map((index) => index.topK));
    const results = await this.clearance.read(reader, async (ctx) => {
      const readable = await this.readableIn(ctx, indexes);
      if (!readable) return undefined;
      const { sourceIds } = retrieval;
      const searched = sourceIds ? await this.narrowed(ctx, readable, sourceIds) : readable;
      const ranked = bestFirst(await this.rank(ctx, searched, query));
      return this.passages.describe(ctx, ranked.slice(0, topK), query);
    });
    return results ? { results, warnings } : this.retrieve(reader, retrieval, signal);
  }

  private async rank(ctx: ReadingCtx, readable: Readable[], query: Query): Promise<Ranked[]> {
    const { mode, terms, embedded } = query;
    const byKeyword = mode === 'VECTOR' ? [] : await this.keywords.rank(ctx, readable, terms);
    if (mode === 'KEYWORD') return byKeyword;

    const byModel: Ranked[][] = [];
    for (const { indexIds, vector } of embedded) {
      const ofModel = readable.filter(({ indexId }) => indexIds.includes(indexId));
      if (ofModel.length > 0) byModel.push(await this.vectors.rank(ctx, ofModel, vector));
    }
    if (mode === 'VECTOR') return byModel.flat();
    // Each model's list is scaled by itself, because their similarities do not compare.
    return fuse(byModel.flatMap(scaled), scaled(byKeyword));
  }

  private indexesOf(reader: Ctx, retrieval: Retrieval): Promise<Searched[]> {
    return this.db.query(
      reader,
      sql`SELECT active.*, top_k, built_in FROM knowledge_collections AS collection
            JOIN knowledge_indexes AS active ON active.collection_id = collection.id AND state = 'ACTIVE'
           WHERE labels <@ ${reader.principal.labels} AND ${scopeOf(retrieval)} AND ${holdsSources(retrieval)}
           ORDER BY active.id`,
    );
  }

  /** Once for each model, and before the transaction, which must never wait for one. */
  private async embed(
    indexes: Searched[],
    text: string,
  ): Promise<{ embedded: EmbeddedQuery[]; failures: string[] }> {
    const embedded: EmbeddedQuery[] = [];
    const failures: string[] = [];
    const byModel = Map.groupBy(
      indexes.filter((index) => index.chunks > 0),
      (index) =>
        [index.embeddingProviderId, index.embeddingModel, index.profile?.dimensions].join(' '),
    );

    const embedFor = async ([first, ...others]: Searched[]): Promise<void> => {
      if (!first?.profile) return;
      try {
        const embedder = await this.embedders.open(first);
        const [vector = []] = await embedder.embed([text], 'query');
        assertUsable([vector], first.profile.dimensions);
        embedded.push({ indexIds: [first, ...others].map(({ id }) => id), vector });
      } catch (error) {
        if (!(error instanceof EmbeddingError)) throw error;
        failures.push(error.message);
      }
    };
    await Promise.all(byModel.values().map(embedFor));
    return { embedded, failures };
  }

  /** Undefined if a rebuild has replaced one of the indexes since the query was embedded for it. */
  private async readableIn(ctx: ReadingCtx, indexes: Searched[]): Promise<Readable[] | undefined> {
    const ids = indexes.map(({ id }) => id);
    const rows = await this.db.query<Readable>(
      ctx,
      sql`SELECT active.id AS index_id, active.chunks AS chunks_in_index, shelves.*
            FROM knowledge_indexes AS active, LATERAL (
                   SELECT array_agg(id) AS shelf_ids, sum(builds) AS builds,
                          coalesce(sum(chunks), 0) AS chunks, sum(length) AS length
                     FROM knowledge_shelves WHERE index_id = active.id
                 ) AS shelves
           WHERE active.id = ANY(${ids}) AND state = 'ACTIVE' ORDER BY active.id`,
    );
    const stillActive = rows.map(({ indexId }) => indexId);
    return isDeepStrictEqual(stillActive, ids)
      ? rows.filter(({ chunks }) => chunks > 0)
      : undefined;
  }

  private async narrowed(
    ctx: ReadingCtx,
    readable: Readable[],
    sourceIds: string[],
  ): Promise<Readable[]> {
    const builds = await this.db.adHoc<Pick<BuildRow, 'id' | 'indexId'>>(
      ctx,
      sql`SELECT build.id, index_id FROM knowledge_documents AS document
            JOIN knowledge_builds AS build ON document_id = document.id
           WHERE source_id = ANY(${sourceIds}) AND shelf_id IS NOT NULL`,
    );
    return readable.map((index) => ({
      ...index,
      onlyBuildIds: builds.filter(({ indexId }) => indexId === index.indexId).map(({ id }) => id),
    }));
  }
}

function scopeOf({ collectionId, agentId }: Retrieval): Sql {
  if (collectionId !== undefined) return sql`collection.id = ${collectionId}`;
  if (agentId === undefined) return sql`NOT built_in`;
  return sql`collection.id IN (SELECT collection_id FROM knowledge_assignments WHERE agent_id = ${agentId})`;
}

function holdsSources({ sourceIds }: Retrieval): Sql {
  if (!sourceIds) return sql`true`;
  return sql`collection.id IN (SELECT collection_id FROM knowledge_sources WHERE id = ANY(${sourceIds}))`;
}
