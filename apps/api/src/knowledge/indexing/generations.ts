import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { IndexSettings } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { conflict, Database, Jobs } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import { settingsOf, type IndexRow } from '../rows.ts';
import { BuildQueue } from './build-queue.ts';
import { SWEEP } from './sweeper.ts';

interface InUse {
  active?: IndexRow;
  building?: IndexRow;
}

/** A condition on `build`: it failed, although searches find its file now. */
export const BLOCKS_SWITCH = sql`
  build.status = 'FAILED' AND EXISTS (
    SELECT FROM knowledge_builds AS serving JOIN knowledge_indexes ON knowledge_indexes.id = serving.index_id
     WHERE serving.file_id = build.file_id AND serving.shelf_id IS NOT NULL AND state = 'ACTIVE')`;

/**
 * A collection's indexes. New settings get a new index, which is built beside the active one and
 * replaces it in one step. Lock the collection first.
 */
@Injectable()
export class Generations {
  constructor(
    private readonly db: Database,
    private readonly builds: BuildQueue,
    private readonly jobs: Jobs,
  ) {}

  /** The settings that the collection has, or is being rebuilt with. */
  async aimOf(ctx: KeepingCtx, collectionId: string): Promise<IndexSettings> {
    const { active, building = active } = await this.inUse(ctx, collectionId);
    if (!building) throw new Error(`The collection ${collectionId} has no index.`);
    return settingsOf(building);
  }

  async aimAt(ctx: KeepingCtx, collectionId: string, settings: IndexSettings): Promise<void> {
    const { active, building } = await this.inUse(ctx, collectionId);
    const has = (index: IndexRow | undefined): boolean =>
      index !== undefined && isDeepStrictEqual(settingsOf(index), settingsOf(settings));

    if (has(building)) return;
    if (building) await this.retire(ctx, building);
    if (!has(active)) await this.start(ctx, collectionId, settings);
  }

  async rebuild(ctx: KeepingCtx, collectionId: string): Promise<void> {
    const { building } = await this.inUse(ctx, collectionId);
    if (!building) return this.start(ctx, collectionId, await this.aimOf(ctx, collectionId));
    await this.builds.retryFailed(ctx, sql`index_id = ${building.id}`);
    await this.switchIfReady(ctx, collectionId);
  }

  async cancel(ctx: KeepingCtx, collectionId: string): Promise<void> {
    const { building } = await this.inUse(ctx, collectionId);
    if (!building) throw conflict('NOT_REBUILDING', 'The collection is not being rebuilt.');
    await this.retire(ctx, building);
  }

  /** Call it whenever a build has ended or gone. It never switches at the cost of a document. */
  async switchIfReady(ctx: KeepingCtx, collectionId: string): Promise<void> {
    const { active, building } = await this.inUse(ctx, collectionId);
    if (!building) return;

    const { isBusy, hasFailed } = await this.db.one<{ isBusy: boolean; hasFailed: boolean }>(
      ctx,
      sql`UPDATE knowledge_indexes
             SET has_failed = EXISTS (SELECT FROM knowledge_builds AS build
                                       WHERE index_id = ${building.id} AND ${BLOCKS_SWITCH})
           WHERE id = ${building.id}
          RETURNING has_failed, EXISTS (SELECT FROM knowledge_builds
                                         WHERE index_id = ${building.id} AND status = 'PROCESSING') AS is_busy`,
    );
    if (isBusy || hasFailed) return;

    if (active) await this.retire(ctx, active);
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_indexes SET state = 'ACTIVE' WHERE id = ${building.id}`,
    );
  }

  /** No reader sees a chunk whose shelf has gone. `condition` is on the shelves. */
  async emptyShelves(ctx: KeepingCtx, condition: Sql): Promise<void> {
    await this.db.adHoc(
      ctx,
      sql`WITH gone AS (DELETE FROM knowledge_shelves WHERE ${condition} RETURNING id)
          DELETE FROM knowledge_term_counts WHERE shelf_id IN (SELECT id FROM gone)`,
    );
  }

  private async start(
    ctx: KeepingCtx,
    collectionId: string,
    settings: IndexSettings,
  ): Promise<void> {
    const { embeddingModel, embeddingProviderId, tokenizer, chunkSize, chunkOverlap } = settings;
    const { id } = await this.db.one<IndexRow>(
      ctx,
      sql`INSERT INTO knowledge_indexes
            (collection_id, state, embedding_model, embedding_provider_id, tokenizer, chunk_size, chunk_overlap)
          VALUES (${collectionId}, 'BUILDING', ${embeddingModel}, ${embeddingProviderId}, ${tokenizer},
                  ${chunkSize}, ${chunkOverlap})
          RETURNING id`,
    );
    // A document's files are its newest, and an earlier one while that stands in for it.
    await this.builds.add(
      ctx,
      sql`SELECT ${id}, document_id, file.id
            FROM knowledge_files AS file JOIN knowledge_documents AS document ON document.id = document_id
           WHERE collection_id = ${collectionId}`,
    );
    await this.switchIfReady(ctx, collectionId);
  }

  private async retire(ctx: KeepingCtx, { id }: IndexRow): Promise<void> {
    await this.db.query(ctx, sql`UPDATE knowledge_indexes SET state = 'RETIRED' WHERE id = ${id}`);
    await this.emptyShelves(ctx, sql`index_id = ${id}`);
    await this.jobs.enqueue(ctx, SWEEP, { indexId: id });
  }

  private async inUse(ctx: KeepingCtx, collectionId: string): Promise<InUse> {
    const indexes = await this.db.query<IndexRow>(
      ctx,
      sql`SELECT * FROM knowledge_indexes WHERE collection_id = ${collectionId} AND state <> 'RETIRED'`,
    );
    return {
      active: indexes.find(({ state }) => state === 'ACTIVE'),
      building: indexes.find(({ state }) => state === 'BUILDING'),
    };
  }
}
