import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, SYSTEM } from '../../platform/index.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { FileStore } from '../documents/file-store.ts';
import type { Profile } from '../embedding/profile.ts';
import type { Extraction } from '../extraction/index.ts';
import type { BuildRow, CollectionRow, DocumentRow, IndexRow, Progress } from '../rows.ts';
import { chunkInsertion, type Batch } from './chunk-rows.ts';
import { Generations } from './generations.ts';
import { Shelves } from './shelves.ts';
import { ensureVectorIndex } from './vector-index.ts';

export interface Task {
  index: IndexRow;
  builds: BuildRow[];
}

const IS_WANTED = sql`
  status = 'PROCESSING' AND index_id IN (SELECT id FROM knowledge_indexes WHERE state <> 'RETIRED')`;

/** Each write is conditional, so a build whose document has gone meanwhile stores nothing. */
@Injectable()
export class BuildStore {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly collections: CollectionStore,
    private readonly files: FileStore,
    private readonly generations: Generations,
    private readonly shelves: Shelves,
  ) {}

  /** Undefined if none of them is wanted any more. */
  begin(buildIds: number[]): Promise<Task | undefined> {
    return this.clearance.keepAsSystem(async (ctx) => {
      const builds = await this.reportBeforeChunks(ctx, buildIds, {
        stage: 'READING',
        done: 0,
        total: 0,
      });
      if (!builds[0]) return undefined;
      const index = await this.db.one<IndexRow>(
        ctx,
        sql`SELECT * FROM knowledge_indexes WHERE id = ${builds[0].indexId}`,
      );
      return { index, builds };
    });
  }

  /** `extractions` go by their file's id. */
  async endReading(buildIds: number[], extractions: Map<number, Extraction>): Promise<void> {
    await this.clearance.keepAsSystem(async (ctx) => {
      await this.reportBeforeChunks(ctx, buildIds, { stage: 'EMBEDDING', done: 0, total: 0 });
      await this.files.saveExtractions(ctx, extractions);
    });
  }

  async reportDownload(buildIds: number[], done: number, total: number): Promise<void> {
    await this.clearance.keepAsSystem((ctx) =>
      this.reportBeforeChunks(ctx, buildIds, { stage: 'DOWNLOADING_MODEL', done, total }),
    );
  }

  /** The first one stands, so every vector of an index has the same size. */
  async pinProfile(indexId: number, profile: Profile): Promise<Profile> {
    await this.db.transact(SYSTEM, (ctx) => ensureVectorIndex(this.db, ctx, profile.dimensions));
    const index = await this.db.first<{ profile: Profile }>(
      SYSTEM,
      sql`UPDATE knowledge_indexes SET profile = coalesce(profile, ${JSON.stringify(profile)})
           WHERE id = ${indexId} RETURNING profile`,
    );
    return index?.profile ?? profile;
  }

  /** Gives the builds to go on with: those that are unfinished, wanted, and not ahead in another delivery. */
  store(index: IndexRow, batches: Batch[]): Promise<number[]> {
    const insertChunksOf = chunkInsertion(index.id, batches);
    const steps = batches.map(({ buildId, from, chunks, total }) => ({
      build: buildId,
      start: from,
      done: from + chunks.length,
      total,
    }));

    return this.clearance.keepAsSystem(async (ctx) => {
      await this.collections.lockFound(ctx, sql`${index.collectionId}`);
      const builds = await this.db.query<BuildRow>(
        ctx,
        sql`UPDATE knowledge_builds
               SET chunks = done, status = CASE WHEN done = total THEN 'INDEXED' ELSE status END,
                   progress = jsonb_build_object('stage', 'EMBEDDING', 'done', done, 'total', total)
              FROM json_to_recordset(${JSON.stringify(steps)})
                     AS step (build integer, start integer, done integer, total integer)
             WHERE id = ANY(${steps.map(({ build }) => build)}) AND id = build AND chunks = start AND ${IS_WANTED}
            RETURNING knowledge_builds.*`,
      );
      await this.db.query(ctx, insertChunksOf(builds.map(({ id }) => id)));

      const finished = builds.filter(({ status }) => status === 'INDEXED');
      if (finished.length > 0) await this.publish(ctx, index, finished);
      return builds.filter(({ status }) => status === 'PROCESSING').map(({ id }) => id);
    });
  }

  fail(buildIds: number[], error: string): Promise<void> {
    return this.clearance.keepAsSystem(async (ctx) => {
      const collection = await this.lockCollectionOf(ctx, buildIds);
      if (!collection) return;
      await this.db.query(
        ctx,
        sql`UPDATE knowledge_builds SET status = 'FAILED', error = ${error}
             WHERE id = ANY(${buildIds}) AND ${IS_WANTED}`,
      );
      await this.generations.switchIfReady(ctx, collection.id);
    });
  }

  /** Each takes its earlier version's place, under the labels that its document has now. */
  private async publish(ctx: KeepingCtx, index: IndexRow, builds: BuildRow[]): Promise<void> {
    const documents = await this.db.query<DocumentRow & { buildId: number; earlierIds: number[] }>(
      ctx,
      sql`SELECT build.id AS build_id, document_id AS id,
                 (SELECT labels FROM knowledge_documents WHERE id = document_id),
                 ARRAY(SELECT id FROM knowledge_builds
                        WHERE document_id = build.document_id AND index_id = build.index_id
                          AND file_id < build.file_id) AS earlier_ids
            FROM knowledge_builds AS build WHERE id = ANY(${builds.map(({ id }) => id)})`,
    );
    for (const [, alike] of Map.groupBy(documents, ({ labels }) => labels.toSorted().join())) {
      const buildIds = alike.map(({ buildId }) => buildId);
      await this.shelves.put(ctx, index.id, buildIds, alike[0]?.labels ?? []);
    }

    for (const { id, earlierIds } of documents.filter((each) => each.earlierIds.length > 0)) {
      await this.shelves.takeOff(ctx, sql`build.id = ANY(${earlierIds})`);
      await this.db.query(ctx, sql`DELETE FROM knowledge_builds WHERE id = ANY(${earlierIds})`);
      await this.files.removeUnused(ctx, id);
    }
    await this.generations.switchIfReady(ctx, index.collectionId);
  }

  private async reportBeforeChunks(
    ctx: KeepingCtx,
    buildIds: number[],
    progress: Progress,
  ): Promise<BuildRow[]> {
    await this.lockCollectionOf(ctx, buildIds);
    return this.db.query(
      ctx,
      sql`UPDATE knowledge_builds
             SET progress = CASE WHEN chunks = 0 THEN ${JSON.stringify(progress)} ELSE progress END
           WHERE id = ANY(${buildIds}) AND ${IS_WANTED} RETURNING *`,
    );
  }

  private lockCollectionOf(
    ctx: KeepingCtx,
    buildIds: number[],
  ): Promise<CollectionRow | undefined> {
    return this.collections.lockFound(
      ctx,
      sql`SELECT collection_id FROM knowledge_indexes
           WHERE id = (SELECT DISTINCT index_id FROM knowledge_builds WHERE id = ANY(${buildIds}))`,
    );
  }
}
