import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, SYSTEM } from '../../platform/index.ts';
import type { TextChunk } from '../chunking/chunker.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { FileStore } from '../documents/file-store.ts';
import type { Profile } from '../embedding/profile.ts';
import { vectorText, type Vector } from '../embedding/vectors.ts';
import type { Extraction } from '../extraction/index.ts';
import type { BuildRow, DocumentRow, IndexRow, Progress } from '../rows.ts';
import { termKey, termsOfChunk } from '../search/terms.ts';
import { Generations } from './generations.ts';
import { Shelves } from './shelves.ts';
import { ensureVectorIndex } from './vector-index.ts';

export interface Task {
  build: BuildRow;
  index: IndexRow;
}

export interface Batch {
  /** The position of its first chunk. */
  from: number;
  /** How many the whole document has. */
  total: number;
  chunks: TextChunk[];
  vectors: Vector[];
}

const IS_WANTED = sql`
  status = 'PROCESSING' AND index_id IN (SELECT id FROM knowledge_indexes WHERE state <> 'RETIRED')`;
const MAX_SMALLINT = 32_767;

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

  begin(buildId: number): Promise<Task | undefined> {
    return this.clearance.keepAsSystem(async (ctx) => {
      const build = await this.reportBeforeChunks(ctx, buildId, {
        stage: 'READING',
        done: 0,
        total: 0,
      });
      if (!build) return undefined;
      const index = await this.db.one<IndexRow>(
        ctx,
        sql`SELECT * FROM knowledge_indexes WHERE id = ${build.indexId}`,
      );
      return { build, index };
    });
  }

  async saveExtraction({ id, fileId }: BuildRow, extraction: Extraction): Promise<void> {
    await this.clearance.keepAsSystem(async (ctx) => {
      await this.files.saveExtraction(ctx, fileId, extraction);
      await this.reportBeforeChunks(ctx, id, { stage: 'EMBEDDING', done: 0, total: 0 });
    });
  }

  async reportDownload(buildId: number, done: number, total: number): Promise<void> {
    await this.clearance.keepAsSystem((ctx) =>
      this.reportBeforeChunks(ctx, buildId, { stage: 'DOWNLOADING_MODEL', done, total }),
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

  /** False if the build is no longer wanted, or another delivery of its job is ahead. */
  store({ build: { id }, index }: Task, batch: Batch): Promise<boolean> {
    const done = batch.from + batch.chunks.length;
    const progress: Progress = { stage: 'EMBEDDING', done, total: batch.total };
    const rows = JSON.stringify(rowsOf(index, batch));

    return this.clearance.keepAsSystem(async (ctx) => {
      await this.collections.lockFound(ctx, sql`${index.collectionId}`);
      const build = await this.db.first<BuildRow>(
        ctx,
        sql`UPDATE knowledge_builds
               SET chunks = ${done}, progress = ${JSON.stringify(progress)},
                   status = ${done === batch.total ? 'INDEXED' : 'PROCESSING'}
             WHERE id = ${id} AND chunks = ${batch.from} AND ${IS_WANTED} RETURNING *`,
      );
      if (!build) return false;

      await this.db.query(
        ctx,
        sql`WITH given AS (
              SELECT * FROM json_to_recordset(${rows}) AS given (
                position integer, page integer, tokens integer, length smallint, terms bigint[],
                counts smallint[], heading text, text text, embedding vector)
            ), chunks AS (
              INSERT INTO knowledge_chunks (build_id, position, page, tokens, length, terms, counts, heading, text)
              SELECT ${id}, position, page, tokens, length, terms, counts, heading, text FROM given
            )
            INSERT INTO knowledge_vectors (build_id, position, index_id, dimensions, embedding)
            SELECT ${id}, position, ${index.id}, vector_dims(embedding), embedding FROM given`,
      );
      if (build.status === 'INDEXED') await this.publish(ctx, build);
      return true;
    });
  }

  fail(buildId: number, error: string): Promise<void> {
    return this.clearance.keepAsSystem(async (ctx) => {
      const collection = await this.collections.lockFound(
        ctx,
        sql`SELECT collection_id FROM knowledge_indexes
             WHERE id = (SELECT index_id FROM knowledge_builds WHERE id = ${buildId})`,
      );
      if (!collection) return;
      await this.db.query(
        ctx,
        sql`UPDATE knowledge_builds SET status = 'FAILED', error = ${error} WHERE id = ${buildId} AND ${IS_WANTED}`,
      );
      await this.generations.switchIfReady(ctx, collection.id);
    });
  }

  /** The new version takes the earlier one's place, under the labels that the document has now. */
  private async publish(ctx: KeepingCtx, build: BuildRow): Promise<void> {
    const { documentId, indexId, fileId } = build;
    const document = await this.db.one<DocumentRow & { hasEarlier: boolean }>(
      ctx,
      sql`SELECT *, EXISTS (SELECT FROM knowledge_files WHERE document_id = ${documentId} AND id < ${fileId})
                      AS has_earlier
            FROM knowledge_documents WHERE id = ${documentId}`,
    );
    await this.shelves.put(ctx, build, document);

    if (document.hasEarlier) {
      const isEarlier = sql`build.document_id = ${documentId} AND build.index_id = ${indexId} AND build.file_id < ${fileId}`;
      await this.shelves.takeOff(ctx, isEarlier);
      await this.db.query(ctx, sql`DELETE FROM knowledge_builds AS build WHERE ${isEarlier}`);
      await this.files.removeUnused(ctx, documentId);
    }
    await this.generations.switchIfReady(ctx, document.collectionId);
  }

  private reportBeforeChunks(
    ctx: KeepingCtx,
    id: number,
    progress: Progress,
  ): Promise<BuildRow | undefined> {
    this.collections.announceChange(ctx);
    return this.db.first(
      ctx,
      sql`UPDATE knowledge_builds
             SET progress = CASE WHEN chunks = 0 THEN ${JSON.stringify(progress)} ELSE progress END
           WHERE id = ${id} AND ${IS_WANTED} RETURNING *`,
    );
  }
}

function rowsOf(index: IndexRow, { from, chunks, vectors }: Batch): object[] {
  return chunks.map(({ input, page, tokens, heading, text }, at) => {
    const counts = new Map<number, number>();
    let length = 0;
    for (const [term, count] of termsOfChunk(input)) {
      counts.set(termKey(index.id, term), Math.min(count, MAX_SMALLINT));
      length += count;
    }
    return {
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
