import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { SessionSources } from '../../ledger/index.ts';
import { Database } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import { BuildQueue } from '../indexing/build-queue.ts';
import type { DocumentRow } from '../rows.ts';
import { DocumentStore, type Version } from './document-store.ts';
import type { IncomingFile } from './file-store.ts';

interface Source {
  id: string;
  collectionId: string;
  labels: string[];
}

/** The documents that a synced source owns. It checks no rights. Lock the collection first. */
@Injectable()
export class SyncedDocuments {
  constructor(
    private readonly db: Database,
    private readonly builds: BuildQueue,
    private readonly documents: DocumentStore,
    private readonly sessionSources: SessionSources,
  ) {}

  /** Each file becomes a document, or a new version of its namesake. Gives their ids by name. */
  async put(ctx: KeepingCtx, source: Source, files: IncomingFile[]): Promise<Map<string, string>> {
    const { id: sourceId, collectionId, labels } = source;
    const earlier = await this.of(
      ctx,
      source,
      files.map(({ name }) => name),
    );
    const versions: Version[] = [];
    for (const file of files) {
      const { name } = file;
      const document =
        earlier.find((each) => each.name === name) ??
        (await this.documents.add(ctx, { collectionId, sourceId, name, labels, url: null }));
      versions.push({ document, file });
    }
    await this.documents.addVersions(ctx, versions);
    return new Map(versions.map(({ document }) => [document.name, document.id]));
  }

  /** Those with these names, or all of them. */
  async remove(ctx: KeepingCtx, source: Source, names?: string[]): Promise<void> {
    const ids = (await this.of(ctx, source, names)).map(({ id }) => id);
    await this.documents.remove(ctx, source.collectionId, ids);
  }

  async relabel(ctx: KeepingCtx, source: Source): Promise<void> {
    await this.sessionSources.relabel(ctx, source.id, source.labels);
    const ids = (await this.of(ctx, source)).map(({ id }) => id);
    await this.documents.relabel(ctx, ids, source.labels);
  }

  /** Those that were read but not embedded, as when the model was out of reach. */
  async retryFailed(ctx: KeepingCtx, source: Source): Promise<void> {
    await this.builds.retryFailed(
      ctx,
      sql`file_id IN (SELECT file.id FROM knowledge_documents
                        JOIN knowledge_files AS file ON file.id = file_id
                       WHERE source_id = ${source.id} AND facts IS NOT NULL)`,
    );
  }

  private of(ctx: KeepingCtx, source: Source, names?: string[]): Promise<DocumentRow[]> {
    return this.db.adHoc(
      ctx,
      sql`SELECT * FROM knowledge_documents
           WHERE source_id = ${source.id} AND ${names ? sql`name = ANY(${names})` : sql`true`}`,
    );
  }
}
