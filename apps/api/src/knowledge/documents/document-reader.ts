import { Injectable } from '@nestjs/common';
import type {
  Chunk,
  DocumentQuery,
  DocumentStatus,
  KnowledgeDocument,
  List,
  ListQuery,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  conflict,
  Database,
  listPage,
  notFound,
  when,
  type Caller,
  type Ctx,
} from '../../platform/index.ts';
import { Clearance, type KeepingCtx, type ReadingCtx } from '../clearance.ts';
import { textOf, type Block } from '../extraction/index.ts';
import type { DocumentRow, Progress } from '../rows.ts';
import { FileStore, type FileFacts } from './file-store.ts';

export interface DescribedRow extends DocumentRow {
  collectionName: string;
  sourceName: string | null;
  status: DocumentStatus;
  error: string | null;
  progress: Progress | null;
  /** The build that searches find, which is an earlier version's until the newest is indexed. */
  liveId: number | null;
  liveFileId: number | null;
  version: number | null;
  chunkCount: number | null;
  bytes: number | null;
  sha256: string | null;
  facts: FileFacts | null;
}

export const DOCUMENTS = sql`
  knowledge_documents AS document
  JOIN knowledge_indexes AS active ON active.collection_id = document.collection_id AND active.state = 'ACTIVE'
  LEFT JOIN knowledge_builds AS newest ON newest.file_id = document.file_id AND newest.index_id = active.id
  LEFT JOIN knowledge_builds AS live
    ON live.document_id = document.id AND live.index_id = active.id AND live.shelf_id IS NOT NULL`;

/** Never stored, so that it cannot differ from what the builds say. */
export const STATUS = sql`
  CASE WHEN fetching THEN 'PROCESSING' WHEN fetch_error IS NOT NULL THEN 'FAILED' ELSE newest.status END`;

const DESCRIBED = sql`
  ${DOCUMENTS}
  JOIN knowledge_collections AS collection ON collection.id = document.collection_id
  LEFT JOIN knowledge_files AS file ON file.id = document.file_id`;

const COLUMNS = sql`
  document.*, collection.name AS collection_name, ${STATUS} AS status,
  coalesce(fetch_error, newest.error) AS error, newest.progress, file.bytes, file.sha256, file.facts,
  live.id AS live_id, live.version, live.file_id AS live_file_id, live.chunks AS chunk_count,
  (SELECT name FROM knowledge_sources WHERE id = document.source_id) AS source_name`;

/** Documents and their content. No query here names a label: Postgres applies them. */
@Injectable()
export class DocumentReader {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly files: FileStore,
  ) {}

  list(outer: Ctx, query: DocumentQuery): Promise<List<KnowledgeDocument>> {
    return this.clearance.read(outer, (ctx) =>
      listPage(this.db, ctx, query, {
        select: COLUMNS,
        from: DESCRIBED,
        where: [
          query.collectionId
            ? sql`document.collection_id = ${query.collectionId}`
            : sql`NOT built_in`,
          when(query.sourceId, (id) => sql`document.source_id = ${id}`),
          when(query.status, (status) => sql`${STATUS} = ${status}`),
          when(
            query.q,
            (part) => sql`strpos(lower(document.name), lower(${part.normalize()})) > 0`,
          ),
        ],
        orderBy: ['document.created_at', 'document.id'],
        descending: true,
        toItem: toDocument,
      }),
    );
  }

  async get(ctx: Ctx, id: string): Promise<KnowledgeDocument> {
    return toDocument(await this.readable(ctx, id));
  }

  readable(outer: Ctx, id: string): Promise<DescribedRow> {
    return this.clearance.read(outer, (ctx) => this.row(ctx, id));
  }

  async row(ctx: ReadingCtx | KeepingCtx, id: string): Promise<DescribedRow> {
    const row = await this.db.first<DescribedRow>(
      ctx,
      sql`SELECT ${COLUMNS} FROM ${DESCRIBED} WHERE document.id = ${id}`,
    );
    if (!row) throw notFound('document', id);
    return row;
  }

  /** Those of the collection with one of these names, or all of them, but for synced ones. */
  named(ctx: ReadingCtx, collectionId: string, names?: string[]): Promise<DescribedRow[]> {
    return this.db.adHoc(
      ctx,
      sql`SELECT ${COLUMNS} FROM ${DESCRIBED}
           WHERE document.collection_id = ${collectionId} AND document.source_id IS NULL
             AND ${names ? sql`document.name = ANY(${names})` : sql`true`}`,
    );
  }

  /** Of the version that searches find, or else of the newest. */
  text(outer: Ctx, id: string): Promise<string> {
    return this.clearance.read(outer, async (ctx) => {
      const { liveFileId, fileId, error } = await this.row(ctx, id);
      const file = await this.db.first<{ blocks: string | null }>(
        ctx,
        sql`SELECT blocks::text FROM knowledge_files WHERE id = ${liveFileId ?? fileId}`,
      );
      if (!file?.blocks) throw conflict('NO_TEXT', error ?? 'The document has not been read yet.');
      return textOf(JSON.parse(file.blocks) as Block[]);
    });
  }

  chunks(outer: Ctx, id: string, query: ListQuery): Promise<List<Chunk>> {
    return this.clearance.read(outer, async (ctx) => {
      const { liveId, chunkCount } = await this.row(ctx, id);
      return listPage(this.db, ctx, query, {
        select: sql`position, heading, page, tokens, text`,
        from: sql`knowledge_chunks`,
        where: [sql`build_id = ${liveId}`],
        orderBy: ['position'],
        total: chunkCount ?? 0,
        toItem: ({ position, heading, page, tokens, text }: Chunk) => ({
          position,
          heading,
          page,
          tokens,
          text,
        }),
      });
    });
  }

  /** The newest version as it came. No transaction stays open while the client reads. */
  async original(
    caller: Caller,
    id: string,
  ): Promise<{ name: string; content: AsyncIterable<Buffer> }> {
    const { name, fileId, bytes, error } = await this.readable(caller.ctx, id);
    if (fileId === null) throw conflict('NO_FILE', error ?? 'The page has not been fetched yet.');
    return { name, content: this.partsOf(caller, fileId, bytes ?? 0) };
  }

  private async *partsOf(
    caller: Caller,
    fileId: number,
    totalBytes: number,
  ): AsyncGenerator<Buffer> {
    for (let part = 0, bytes = 0; bytes < totalBytes; part++) {
      const content = await this.clearance.read(await caller.reauthenticate(), (ctx) =>
        this.files.part(ctx, fileId, part),
      );
      if (!content) throw conflict('NO_FILE', 'The document changed during the download.');
      bytes += content.length;
      yield content;
    }
  }
}

export function toDocument(row: DescribedRow): KnowledgeDocument {
  const progress: Progress | null = row.fetching
    ? { stage: 'FETCHING', done: 0, total: 0 }
    : row.progress;
  return {
    id: row.id,
    collectionId: row.collectionId,
    collectionName: row.collectionName,
    name: row.name,
    title: row.facts?.title ?? null,
    description: row.description,
    status: row.status,
    error: row.status === 'FAILED' ? row.error : null,
    progress: row.status === 'PROCESSING' ? progress : null,
    searchable: row.liveId !== null,
    version: row.version,
    chunkCount: row.chunkCount ?? 0,
    labels: row.labels,
    format: row.facts?.format ?? null,
    bytes: row.bytes,
    pageCount: row.facts?.pageCount ?? null,
    warnings: row.facts?.warnings ?? [],
    sourceId: row.sourceId,
    sourceName: row.sourceName,
    url: row.url,
    refreshHours: row.refreshHours,
    fetchedAt: row.fetchedAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}
