import { Injectable } from '@nestjs/common';
import type { Collection, CollectionQuery, List } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, holdsAll, listPage, notFound, when, type Ctx } from '../../platform/index.ts';
import { Clearance, type ReadingCtx } from '../clearance.ts';
import { DOCUMENTS, STATUS } from '../documents/document-reader.ts';
import { BLOCKS_SWITCH } from '../indexing/generations.ts';
import { settingsOf, type CollectionRow, type IndexRow } from '../rows.ts';
import { isVisibleTo } from './collection-store.ts';

type Counts = Pick<Collection, 'documentCount' | 'processingCount' | 'failedCount' | 'chunkCount'>;

interface Row extends CollectionRow, Omit<IndexRow, 'id'>, Counts {
  agentIds: string[];
  buildingId: number | null;
}

const COLUMNS = sql`
  collection.*, counts.*, profile,
  embedding_model, embedding_provider_id, tokenizer, chunk_size, chunk_overlap,
  ARRAY(SELECT agent_id FROM knowledge_assignments
         WHERE collection_id = collection.id ORDER BY created_at) AS agent_ids,
  (SELECT id FROM knowledge_indexes
    WHERE collection_id = collection.id AND state = 'BUILDING') AS building_id`;

const COLLECTIONS = sql`
  knowledge_collections AS collection
  JOIN knowledge_indexes AS current ON current.collection_id = collection.id AND state = 'ACTIVE',
  LATERAL (
    SELECT count(*) AS document_count,
           count(*) FILTER (WHERE ${STATUS} = 'PROCESSING') AS processing_count,
           count(*) FILTER (WHERE ${STATUS} = 'FAILED') AS failed_count,
           coalesce(sum(live.chunks), 0) AS chunk_count
      FROM ${DOCUMENTS} WHERE document.collection_id = collection.id
  ) AS counts`;

/** Collections, with counts of what the caller may read in them. */
@Injectable()
export class CollectionReader {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
  ) {}

  list(outer: Ctx, query: CollectionQuery): Promise<List<Collection>> {
    return this.clearance.read(outer, async (ctx) => {
      const list = await listPage(this.db, ctx, query, {
        select: COLUMNS,
        from: COLLECTIONS,
        where: [
          isVisibleTo(ctx),
          when(
            query.agentId,
            (id) =>
              sql`collection.id IN (SELECT collection_id FROM knowledge_assignments WHERE agent_id = ${id})`,
          ),
        ],
        orderBy: ['built_in', 'lower(collection.name)', 'collection.id'],
        toItem: (row: Row) => row,
      });
      const content: Collection[] = [];
      for (const row of list.content) content.push(await this.toCollection(ctx, row));
      return { ...list, content };
    });
  }

  /** It checks only that the collection exists, for a caller who has just labelled it. */
  get(outer: Ctx, id: string): Promise<Collection> {
    return this.clearance.read(outer, async (ctx) => {
      const [row] = await this.db.adHoc<Row>(
        ctx,
        sql`SELECT ${COLUMNS} FROM ${COLLECTIONS} WHERE collection.id = ${id}`,
      );
      if (!row) throw notFound('collection', id);
      return this.toCollection(ctx, row);
    });
  }

  private async toCollection(ctx: ReadingCtx, row: Row): Promise<Collection> {
    return {
      id: row.id,
      name: row.name,
      description: row.description,
      ...settingsOf(row),
      effectiveChunkSize: row.profile?.maxTokens ?? null,
      dimensions: row.profile?.dimensions ?? null,
      bands: row.profile?.bands ?? null,
      topK: row.topK,
      labels: row.labels,
      locked: !holdsAll(ctx, row.labels),
      builtIn: row.builtIn,
      agentIds: row.agentIds,
      documentCount: row.documentCount,
      processingCount: row.processingCount,
      failedCount: row.failedCount,
      chunkCount: row.chunkCount,
      rebuild: row.buildingId === null ? null : await this.rebuildOf(ctx, row.buildingId),
      createdAt: row.createdAt.toISOString(),
    };
  }

  private async rebuildOf(ctx: ReadingCtx, indexId: number): Promise<Collection['rebuild']> {
    const index = await this.db.first<
      IndexRow & { done: number; total: number; error: string | null }
    >(
      ctx,
      sql`SELECT * FROM knowledge_indexes, LATERAL (
            SELECT count(*) FILTER (WHERE status <> 'PROCESSING') AS done, count(*) AS total,
                   min(error) FILTER (WHERE ${BLOCKS_SWITCH}) AS error
              FROM knowledge_builds AS build WHERE index_id = ${indexId}
          ) AS progress WHERE id = ${indexId}`,
    );
    if (!index) return null;
    const { done, total, error, hasFailed } = index;
    const unseen = hasFailed ? 'A document that you may not read could not be rebuilt.' : null;
    return { ...settingsOf(index), done, total, error: error ?? unseen };
  }
}
