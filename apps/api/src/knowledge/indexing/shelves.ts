import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import type { BuildRow, DocumentRow } from '../rows.ts';

type Labelled = Pick<DocumentRow, 'id' | 'collectionId' | 'labels'>;

/**
 * Makes builds searchable for the holders of their document's labels, and keeps the keyword
 * statistics in step. No chunk or vector is rewritten. Lock the collection first.
 */
@Injectable()
export class Shelves {
  constructor(private readonly db: Database) {}

  async put(ctx: KeepingCtx, build: BuildRow, document: Labelled): Promise<void> {
    const labels = document.labels.toSorted();
    const { id: shelfId } = await this.db.one<{ id: number }>(
      ctx,
      sql`WITH found AS (
            SELECT id FROM knowledge_shelves WHERE index_id = ${build.indexId} AND labels = ${labels}
          ), made AS (
            INSERT INTO knowledge_shelves (index_id, collection_id, labels)
            SELECT ${build.indexId}, ${document.collectionId}, ${labels} WHERE NOT EXISTS (SELECT FROM found)
            RETURNING id
          )
          SELECT id FROM found UNION ALL SELECT id FROM made`,
    );
    await this.count(ctx, { ...build, shelfId }, 1);
  }

  /** Gives the builds that were on a shelf. `condition` is on `build`. */
  async takeOff(ctx: KeepingCtx, condition: Sql): Promise<BuildRow[]> {
    const builds = await this.db.query<BuildRow>(
      ctx,
      sql`SELECT build.* FROM knowledge_builds AS build
            JOIN knowledge_shelves AS shelf ON shelf.id = shelf_id WHERE ${condition}`,
    );
    for (const build of builds) {
      await this.count(ctx, build, -1);
      await this.db.query(
        ctx,
        sql`WITH emptied AS (DELETE FROM knowledge_shelves WHERE id = ${build.shelfId} AND builds = 0)
            DELETE FROM knowledge_term_counts
             WHERE shelf_id = ${build.shelfId} AND chunks = 0 AND term = ANY(ARRAY(
                     SELECT unnest(terms) FROM knowledge_chunks WHERE build_id = ${build.id}))`,
      );
    }
    return builds;
  }

  /** Moves the document to the shelves of the labels that it has now. */
  async relabel(ctx: KeepingCtx, document: Labelled): Promise<void> {
    for (const build of await this.takeOff(ctx, sql`document_id = ${document.id}`)) {
      await this.put(ctx, build, document);
    }
  }

  private async count(ctx: KeepingCtx, build: BuildRow, sign: 1 | -1): Promise<void> {
    const chunks = sign * build.chunks;
    await this.db.query(
      ctx,
      sql`WITH placed AS (
            UPDATE knowledge_builds SET shelf_id = ${sign > 0 ? build.shelfId : null} WHERE id = ${build.id}
          ), in_index AS (
            UPDATE knowledge_indexes SET chunks = chunks + ${chunks} WHERE id = ${build.indexId}
          ), on_shelf AS (
            UPDATE knowledge_shelves
               SET builds = builds + ${sign}, chunks = chunks + ${chunks},
                   length = length + ${sign} * (SELECT coalesce(sum(length), 0) FROM knowledge_chunks
                                                 WHERE build_id = ${build.id})
             WHERE id = ${build.shelfId}
          )
          INSERT INTO knowledge_term_counts AS counted (term, shelf_id, chunks)
          SELECT term, ${build.shelfId}, ${sign} * count(*)
            FROM knowledge_chunks, unnest(terms) AS term WHERE build_id = ${build.id} GROUP BY term
          ON CONFLICT (term, shelf_id) DO UPDATE SET chunks = counted.chunks + excluded.chunks`,
    );
  }
}
