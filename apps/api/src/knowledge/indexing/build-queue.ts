import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database, Jobs, SECOND, type JobType } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import type { IndexRow } from '../rows.ts';

export interface BuildJob {
  buildId: number;
}

/** Several at once keep the model busy while others are read or stored. */
export const BUILD: JobType<BuildJob> = {
  name: 'build-document',
  concurrency: 4,
  pollMs: 5 * SECOND,
};
/** A queue of its own, so that an upload need not wait for a whole collection. */
export const REBUILD: JobType<BuildJob> = { ...BUILD, name: 'rebuild-document', concurrency: 2 };

/** Starts builds, each with its job. Lock the collection first. */
@Injectable()
export class BuildQueue {
  constructor(
    private readonly db: Database,
    private readonly jobs: Jobs,
  ) {}

  /** `wanted` gives rows of an index, a document and a file. */
  add(ctx: KeepingCtx, wanted: Sql): Promise<number> {
    return this.start(
      ctx,
      sql`INSERT INTO knowledge_builds (index_id, document_id, file_id) ${wanted}`,
    );
  }

  /** They go on from the chunks that they had stored. Gives how many there were. */
  retryFailed(ctx: KeepingCtx, condition: Sql): Promise<number> {
    return this.start(
      ctx,
      sql`UPDATE knowledge_builds SET status = 'PROCESSING', error = NULL, progress = DEFAULT
           WHERE status = 'FAILED' AND ${condition}`,
    );
  }

  /** Puts a long build at the back of its queue. */
  resumeLater(ctx: KeepingCtx, buildId: number, { state }: IndexRow): Promise<void> {
    return this.jobs.enqueue(ctx, state === 'ACTIVE' ? BUILD : REBUILD, { buildId });
  }

  private async start(ctx: KeepingCtx, write: Sql): Promise<number> {
    const builds = await this.db.query<BuildJob & Pick<IndexRow, 'state'>>(
      ctx,
      sql`WITH build AS (${write} RETURNING id, index_id)
          SELECT build.id AS build_id, state FROM build JOIN knowledge_indexes ON knowledge_indexes.id = index_id
           ORDER BY build.id`,
    );
    const jobsIn = (wanted: IndexRow['state']): BuildJob[] =>
      builds.filter(({ state }) => state === wanted).map(({ buildId }) => ({ buildId }));
    await this.jobs.enqueueAll(ctx, BUILD, jobsIn('ACTIVE'));
    await this.jobs.enqueueAll(ctx, REBUILD, jobsIn('BUILDING'));
    return builds.length;
  }
}
