import { Injectable } from '@nestjs/common';
import type { List, ListQuery, SyncedFile } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clearance } from '../knowledge/index.ts';
import { Database, listPage, type Ctx } from '../platform/index.ts';
import { PathGlobs } from './path-globs.ts';

export interface SourceText {
  sourceId: string;
  collectionId: string;
  documentId: string | null;
  path: string;
  /** Of the whole file, which is more than `text` holds if that was cut. */
  bytes: number;
  text: string;
  /** Its source's and its collection's. Whatever shows the text must be guarded by them. */
  labels: string[];
}

export interface TextLimits {
  maxFiles: number;
  maxCharacters: number;
}

/** The files that the last sync found, as far as the reader's labels allow. */
@Injectable()
export class SourceFiles {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
  ) {}

  list(reader: Ctx, sourceId: string, query: ListQuery): Promise<List<SyncedFile>> {
    return this.clearance.read(reader, (ctx) =>
      listPage(this.db, ctx, query, {
        select: sql`path, bytes, document_id`,
        from: sql`knowledge_source_files`,
        where: [sql`source_id = ${sourceId}`],
        orderBy: ['path'],
        toItem: ({ path, bytes, documentId }: SyncedFile) => ({ path, bytes, documentId }),
      }),
    );
  }

  /** Text files by path. One that several of the sources hold is given once. */
  read(reader: Ctx, sourceIds: string[], glob: string, limits: TextLimits): Promise<SourceText[]> {
    const globs = new PathGlobs([glob]);
    return this.clearance.read(reader, async (ctx) => {
      const all = await this.db.adHoc<{ path: string }>(
        ctx,
        sql`SELECT DISTINCT path FROM knowledge_source_files
             WHERE source_id = ANY(${sourceIds}) AND text IS NOT NULL ORDER BY path`,
      );
      const paths = all.map(({ path }) => path).filter((path) => globs.matches(path));
      return this.db.adHoc(
        ctx,
        sql`SELECT DISTINCT ON (path) source_id, collection_id, document_id, path, bytes,
                   left(text, ${limits.maxCharacters}) AS text, source.labels || collection.labels AS labels
              FROM knowledge_source_files
              JOIN knowledge_sources AS source ON source.id = source_id
              JOIN knowledge_collections AS collection ON collection.id = collection_id
             WHERE source_id = ANY(${sourceIds}) AND path = ANY(${paths.slice(0, limits.maxFiles)})
               AND text IS NOT NULL
             ORDER BY path, synced_at DESC`,
      );
    });
  }
}
