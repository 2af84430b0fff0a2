import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Clock, Database, type FormFile } from '../../platform/index.ts';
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
    private readonly clock: Clock,
  ) {}

  /** Stores it as the document's newest version. */
  async add(ctx: KeepingCtx, documentId: string, file: IncomingFile): Promise<number> {
    const { id } = await this.db.one<{ id: number }>(
      ctx,
      sql`WITH file AS (
            INSERT INTO knowledge_files (document_id, media_type, bytes, sha256)
            VALUES (${documentId}, ${file.mediaType ?? null}, ${file.bytes}, ${file.sha256}) RETURNING id
          )
          UPDATE knowledge_documents SET file_id = (SELECT id FROM file), updated_at = ${this.clock.now()}
           WHERE id = ${documentId} RETURNING file_id AS id`,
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

  /** By id: a file's text if it has been read before, else its content. A deleted one is left out. */
  async load(ids: number[]): Promise<Map<number, { blocks: Block[] } | SourceFile>> {
    const rows = await this.clearance.keepAsSystem((ctx) =>
      this.db.query<LoadedRow>(
        ctx,
        sql`SELECT file.id, name, url, media_type, bytes, blocks::text,
                   (SELECT content FROM knowledge_file_parts
                     WHERE file_id = file.id AND part = 0 AND blocks IS NULL) AS first_part
              FROM knowledge_files AS file JOIN knowledge_documents AS document ON document.id = document_id
             WHERE file.id = ANY(${ids})`,
      ),
    );
    const files = new Map<number, { blocks: Block[] } | SourceFile>();
    for (const row of rows) {
      const file =
        row.blocks === null
          ? await this.sourceOf(row)
          : { blocks: JSON.parse(row.blocks) as Block[] };
      if (file) files.set(row.id, file);
    }
    return files;
  }

  /** `extractions` go by their file's id. */
  async saveExtractions(ctx: KeepingCtx, extractions: Map<number, Extraction>): Promise<void> {
    const ids = [...extractions.keys()];
    const all = [...extractions.values()];
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_files AS file SET facts = read.facts, blocks = read.blocks
            FROM unnest(${ids}::integer[],
                        ${all.map(({ blocks: _blocks, ...facts }) => JSON.stringify(facts))}::jsonb[],
                        ${all.map(({ blocks }) => JSON.stringify(blocks))}::json[]) AS read (id, facts, blocks)
           WHERE file.id = ANY(${ids}) AND file.id = read.id`,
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

  private async sourceOf(row: LoadedRow): Promise<SourceFile | undefined> {
    const parts = row.firstPart ? [row.firstPart] : [];
    for (let bytes = row.firstPart?.length ?? 0; bytes < row.bytes;) {
      const part = await this.clearance.keepAsSystem((ctx) => this.part(ctx, row.id, parts.length));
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
}

interface LoadedRow {
  id: number;
  name: string;
  url: string | null;
  mediaType: string | null;
  bytes: number;
  blocks: string | null;
  firstPart: Buffer | null;
}
