import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { UpdateDocument } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionSources } from '../../ledger/index.ts';
import { Clock, Database, HOUR, withChanges } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import { BuildQueue } from '../indexing/build-queue.ts';
import { Generations } from '../indexing/generations.ts';
import { Shelves } from '../indexing/shelves.ts';
import type { DocumentRow } from '../rows.ts';
import { FileStore, type IncomingFile } from './file-store.ts';

export type NewDocument = Pick<DocumentRow, 'collectionId' | 'name' | 'url'> &
  UpdateDocument & { sourceId?: string };

export interface Version {
  document: DocumentRow;
  file: IncomingFile;
}

/** Writes documents. It checks no rights. Lock the collection first. */
@Injectable()
export class DocumentStore {
  constructor(
    private readonly db: Database,
    private readonly builds: BuildQueue,
    private readonly clock: Clock,
    private readonly files: FileStore,
    private readonly generations: Generations,
    private readonly shelves: Shelves,
    private readonly sources: SessionSources,
  ) {}

  add(ctx: KeepingCtx, document: NewDocument): Promise<DocumentRow> {
    const {
      collectionId,
      name,
      url,
      description = '',
      labels = [],
      refreshHours = null,
      sourceId = null,
    } = document;
    const now = this.clock.now();
    return this.db.one(
      ctx,
      sql`INSERT INTO knowledge_documents (id, collection_id, name, description, labels, url, refresh_hours,
                                           next_refresh_at, source_id, created_at, updated_at)
          VALUES (${randomUUID()}, ${collectionId}, ${name}, ${description}, ${labels}, ${url}, ${refreshHours},
                  ${this.nextRefresh(refreshHours)}, ${sourceId}, ${now}, ${now})
          RETURNING *`,
    );
  }

  async change(
    ctx: KeepingCtx,
    before: DocumentRow,
    changes: UpdateDocument,
  ): Promise<DocumentRow> {
    const after = withChanges(before, changes);
    const { id, description, labels, refreshHours } = after;
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_documents
             SET description = ${description}, refresh_hours = ${refreshHours},
                 next_refresh_at = CASE WHEN refresh_hours = ${refreshHours} THEN next_refresh_at
                                        ELSE ${this.nextRefresh(refreshHours)} END
           WHERE id = ${id}`,
    );
    if (!isDeepStrictEqual(new Set(before.labels), new Set(labels)))
      await this.relabel(ctx, [id], labels);
    return after;
  }

  /** All are of one collection. Searches find a document's earlier version until that has succeeded. */
  async addVersions(ctx: KeepingCtx, versions: Version[]): Promise<void> {
    const fileIds: number[] = [];
    for (const { document, file } of versions) {
      fileIds.push(await this.files.add(ctx, document.id, file));
      if (document.fileId !== null) await this.files.removeUnused(ctx, document.id);
    }
    await this.builds.add(
      ctx,
      sql`SELECT knowledge_indexes.id, document_id, file.id FROM knowledge_indexes, knowledge_files AS file
           WHERE collection_id = ${versions[0]?.document.collectionId ?? null} AND state <> 'RETIRED'
             AND file.id = ANY(${fileIds})
           ORDER BY file.id`,
    );
  }

  /** False if its newest version had not failed. */
  async retry(ctx: KeepingCtx, { fileId }: DocumentRow): Promise<boolean> {
    return (await this.builds.retryFailed(ctx, sql`file_id = ${fileId}`)) > 0;
  }

  async relabel(ctx: KeepingCtx, ids: string[], labels: string[]): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_documents SET labels = ${labels} WHERE id = ANY(${ids})`,
    );
    await this.shelves.relabel(ctx, ids, labels);
    for (const id of ids) await this.sources.relabel(ctx, id, labels);
  }

  /** With their files, chunks, vectors and the test questions that they answer. */
  async remove(ctx: KeepingCtx, collectionId: string, ids: string[]): Promise<void> {
    await this.shelves.takeOff(ctx, sql`document_id = ANY(${ids})`);
    await this.db.query(
      ctx,
      sql`WITH questions AS (
            DELETE FROM knowledge_questions WHERE collection_id = ${collectionId} AND document_ids && ${ids}
          )
          DELETE FROM knowledge_documents WHERE id = ANY(${ids})`,
    );
    await this.generations.switchIfReady(ctx, collectionId);
  }

  private nextRefresh(hours: number | null): Date | null {
    return hours === null ? null : this.clock.fromNow(hours * HOUR);
  }
}
