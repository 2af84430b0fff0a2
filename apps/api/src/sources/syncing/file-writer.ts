import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { fileOf, SyncedDocuments, type KeepingCtx } from '../../knowledge/index.ts';
import { Database, repairText } from '../../platform/index.ts';
import type { SourceRow } from '../source-row.ts';
import type { NewFile, StoredFile } from './changes.ts';

/** Writes a source's files, and keeps its documents in step. Lock the source first. */
@Injectable()
export class FileWriter {
  constructor(
    private readonly db: Database,
    private readonly documents: SyncedDocuments,
  ) {}

  stored(ctx: KeepingCtx, source: SourceRow): Promise<StoredFile[]> {
    return this.db.query(
      ctx,
      sql`SELECT path, sha256, document_id FROM knowledge_source_files WHERE source_id = ${source.id}`,
    );
  }

  async put(ctx: KeepingCtx, source: SourceRow, found: NewFile[]): Promise<void> {
    const files = found.map(({ path, content, mediaType }) => fileOf(path, content, mediaType));
    const documentIds = source.index ? await this.documents.put(ctx, source, files) : undefined;
    await this.db.query(
      ctx,
      sql`INSERT INTO knowledge_source_files (source_id, path, sha256, bytes, text, document_id)
          SELECT ${source.id}, * FROM unnest(
            ${files.map(({ name }) => name)}::text[],
            ${found.map(({ fingerprint }) => fingerprint)}::text[],
            ${files.map(({ bytes }) => bytes)}::integer[],
            ${found.map(({ isText, content }) => (isText ? textOf(content) : null))}::text[],
            ${files.map(({ name }) => documentIds?.get(name) ?? null)}::uuid[])
          ON CONFLICT (source_id, path) DO UPDATE
            SET (sha256, bytes, text, document_id)
              = (excluded.sha256, excluded.bytes, excluded.text, excluded.document_id)`,
    );
  }

  async remove(ctx: KeepingCtx, source: SourceRow, paths: string[]): Promise<void> {
    await this.documents.remove(ctx, source, paths);
    await this.db.query(
      ctx,
      sql`DELETE FROM knowledge_source_files WHERE source_id = ${source.id} AND path = ANY(${paths})`,
    );
  }
}

/** UTF-8, unless a byte-order mark says otherwise. */
export function textOf(content: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[content.toString('hex', 0, 2)];
  return repairText(new TextDecoder(encoding).decode(content));
}
