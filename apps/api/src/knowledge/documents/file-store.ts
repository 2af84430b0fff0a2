import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, type FormFile } from '../../platform/index.ts';
import { Clearance, type KeepingCtx, type ReadingCtx } from '../clearance.ts';
import type { Block, Extraction, SourceFile } from '../extraction/index.ts';

export interface IncomingFile extends FormFile {
  /** What the server of a fetched page said that it is. */
  mediaType?: string;
}

export type FileFacts = Omit<Extraction, 'blocks'>;

const PART_BYTES = 1024 * 1024;

export function fileOf(name: string, content: Buffer, mediaType?: string): IncomingFile {
  return {
    name,
    mediaType,
    bytes: content.length,
    sha256: hash('sha256', content),
    *pieces(pieceBytes) {
      for (let at = 0; at < content.length; at += pieceBytes)
        yield content.subarray(at, at + pieceBytes);
    },
  };
}

/** The originals and their text, kept in the database so that any server can build from them. */
@Injectable()
export class FileStore {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
  ) {}

  async add(ctx: KeepingCtx, documentId: string, file: IncomingFile): Promise<number> {
    const { id } = await this.db.one<{ id: number }>(
      ctx,
      sql`INSERT INTO knowledge_files (document_id, media_type, bytes, sha256)
          VALUES (${documentId}, ${file.mediaType ?? null}, ${file.bytes}, ${file.sha256}) RETURNING id`,
    );
    let part = 0;
    for await (const content of file.pieces(PART_BYTES)) {
      await this.db.query(
        ctx,
        sql`INSERT INTO knowledge_file_parts (file_id, part, content) VALUES (${id}, ${part++}, ${content})`,
      );
    }
    return id;
  }

  async part(
    ctx: KeepingCtx | ReadingCtx,
    fileId: number,
    part: number,
  ): Promise<Buffer | undefined> {
    const row = await this.db.first<{ content: Buffer }>(
      ctx,
      sql`SELECT content FROM knowledge_file_parts WHERE file_id = ${fileId} AND part = ${part}`,
    );
    return row?.content;
  }

  /** Its text if it has been read before, else its content. Undefined if it has been deleted. */
  async load(id: number): Promise<{ blocks: Block[] } | SourceFile | undefined> {
    const row = await this.clearance.keepAsSystem((ctx) =>
      this.db.first<LoadedRow>(
        ctx,
        sql`SELECT name, url, media_type, bytes, blocks::text,
                   (SELECT content FROM knowledge_file_parts
                     WHERE file_id = file.id AND part = 0 AND blocks IS NULL) AS first_part
              FROM knowledge_files AS file JOIN knowledge_documents AS document ON document.id = document_id
             WHERE file.id = ${id}`,
      ),
    );
    if (!row) return undefined;
    if (row.blocks !== null) return { blocks: JSON.parse(row.blocks) as Block[] };

    const parts = row.firstPart ? [row.firstPart] : [];
    for (let bytes = row.firstPart?.length ?? 0; bytes < row.bytes;) {
      const part = await this.clearance.keepAsSystem((ctx) => this.part(ctx, id, parts.length));
      if (!part) return undefined;
      parts.push(part);
      bytes += part.length;
    }
    return {
      name: row.url === null ? row.name : new URL(row.url).pathname,
      mediaType: row.mediaType ?? undefined,
      bytes: Buffer.concat(parts),
    };
  }

  async saveExtraction(
    ctx: KeepingCtx,
    id: number,
    { blocks, ...facts }: Extraction,
  ): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_files SET facts = ${JSON.stringify(facts)}, blocks = ${JSON.stringify(blocks)}
           WHERE id = ${id}`,
    );
  }

  /** Keeps the newest, and any earlier one that searches still find. */
  async removeUnused(ctx: KeepingCtx, documentId: string): Promise<void> {
    await this.db.query(
      ctx,
      sql`DELETE FROM knowledge_files AS file
           WHERE document_id = ${documentId}
             AND id <> (SELECT file_id FROM knowledge_documents WHERE id = ${documentId})
             AND NOT EXISTS (SELECT FROM knowledge_builds JOIN knowledge_shelves AS shelf ON shelf.id = shelf_id
                              WHERE file_id = file.id)`,
    );
  }
}

interface LoadedRow {
  name: string;
  url: string | null;
  mediaType: string | null;
  bytes: number;
  blocks: string | null;
  firstPart: Buffer | null;
}
