import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import type { BuildRow } from '../rows.ts';

/**
 * Makes builds searchable for the holders of their document's labels, and keeps the keyword
 * statistics in step. No chunk or vector is rewritten. Lock the collection first.
 */
@Injectable()
export class Shelves {
  constructor(private readonly db: Database) {}

  async put(ctx: KeepingCtx, indexId: number, buildIds: number[], given: string[]): Promise<void> {
    const labels = given.toSorted();
    const shelf = await this.db.one<{ id: number }>(
      ctx,
      sql`WITH found AS (
            SELECT id FROM knowledge_shelves WHERE index_id = ${indexId} AND labels = ${labels}
          ), made AS (
            INSERT INTO knowledge_shelves (index_id, collection_id, labels)
            SELECT id, collection_id, ${labels} FROM knowledge_indexes
             WHERE id = ${indexId} AND NOT EXISTS (SELECT FROM found)
            RETURNING id
          )
          SELECT id FROM found UNION ALL SELECT id FROM made`,
    );
    await this.count(ctx, { indexId, shelfId: shelf.id }, buildIds, 1);
  }

  /** Gives the builds that were on a shelf. `condition` is on `build`. */
  async takeOff(ctx: KeepingCtx, condition: Sql): Promise<BuildRow[]> {
    const builds = await this.db.query<BuildRow>(
      ctx,
      sql`SELECT build.* FROM knowledge_builds AS build
            JOIN knowledge_shelves AS shelf ON shelf.id = shelf_id WHERE ${condition}`,
    );
    for (const [shelfId, shelved] of Map.groupBy(builds, (build) => build.shelfId)) {
      const ids = shelved.map(({ id }) => id);
      await this.count(ctx, shelved[0]!, ids, -1);
      await this.db.query(
        ctx,
        sql`WITH emptied AS (DELETE FROM knowledge_shelves WHERE id = ${shelfId} AND builds = 0)
            DELETE FROM knowledge_term_counts
             WHERE shelf_id = ${shelfId} AND chunks = 0 AND term = ANY(ARRAY(
                     SELECT unnest(terms) FROM knowledge_chunks WHERE build_id = ANY(${ids})))`,
      );
    }
    return builds;
  }

  /** Moves the documents to the shelves of the labels that they have now. */
  async relabel(ctx: KeepingCtx, documentIds: string[], labels: string[]): Promise<void> {
    const builds = await this.takeOff(ctx, sql`document_id = ANY(${documentIds})`);
    for (const [indexId, moved] of Map.groupBy(builds, (build) => build.indexId)) {
      await this.put(
        ctx,
        indexId,
        moved.map(({ id }) => id),
        labels,
      );
    }
  }

  private async count(
    ctx: KeepingCtx,
    { indexId, shelfId }: Pick<BuildRow, 'indexId' | 'shelfId'>,
    buildIds: number[],
    sign: 1 | -1,
  ): Promise<void> {
    await this.db.query(
      ctx,
      sql`WITH moved AS (
            SELECT length, terms FROM knowledge_chunks WHERE build_id = ANY(${buildIds})
          ), change AS (
            SELECT ${sign} * count(*) AS chunks, ${sign} * sum(length) AS length,
                   (SELECT range_agg(int4range(id, id + 1)) FROM unnest(${buildIds}::integer[]) AS id) AS ids
              FROM moved
          ), placed AS (
            UPDATE knowledge_builds SET shelf_id = ${sign > 0 ? shelfId : null} WHERE id = ANY(${buildIds})
          ), in_index AS (
            UPDATE knowledge_indexes SET chunks = chunks + (SELECT chunks FROM change) WHERE id = ${indexId}
          ), on_shelf AS (
            UPDATE knowledge_shelves AS shelf
               SET builds = builds + ${sign * buildIds.length},
                   build_ids = ${sign > 0 ? sql`build_ids + ids` : sql`build_ids - ids`},
                   chunks = shelf.chunks + change.chunks, length = shelf.length + change.length
              FROM change WHERE id = ${shelfId}
          )
          INSERT INTO knowledge_term_counts AS counted (term, shelf_id, chunks)
          SELECT term, ${shelfId}, ${sign} * count(*) FROM moved, unnest(terms) AS term GROUP BY term
          ON CONFLICT (term, shelf_id) DO UPDATE SET chunks = counted.chunks + excluded.chunks`,
    );
  }
}
