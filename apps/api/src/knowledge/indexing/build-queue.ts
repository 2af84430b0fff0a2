import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database, Jobs, type JobType } from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import type { IndexRow } from '../rows.ts';

/** Builds of one index. */
export interface BuildJob {
  buildIds: number[];
}

interface Started extends Pick<IndexRow, 'state'> {
  id: number;
  bytes: number;
}

/** A small file's statements would take longer than its embedding, so such files share a job. */
const SMALL_FILE_BYTES = 8192;
const SMALL_FILES_PER_JOB = 16;

/** Several at once keep the model busy while others are read or stored. */
export const BUILD: JobType<BuildJob> = { name: 'build-document', concurrency: 4 };
/** A queue of its own, so that an upload need not wait for a whole collection. */
export const REBUILD: JobType<BuildJob> = { ...BUILD, name: 'rebuild-document', concurrency: 2 };

/** Starts builds, with their jobs. Lock the collection first. */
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

  /** Puts a long job at the back of its queue. */
  resumeLater(ctx: KeepingCtx, buildIds: number[], { state }: IndexRow): Promise<void> {
    return this.jobs.enqueue(ctx, state === 'ACTIVE' ? BUILD : REBUILD, { buildIds });
  }

  private async start(ctx: KeepingCtx, write: Sql): Promise<number> {
    const builds = await this.db.query<Started>(
      ctx,
      sql`WITH build AS (${write} RETURNING id, index_id, file_id)
          SELECT id, (SELECT state FROM knowledge_indexes WHERE id = index_id),
                 (SELECT bytes FROM knowledge_files WHERE id = file_id)
            FROM build ORDER BY id`,
    );
    const jobsIn = (wanted: IndexRow['state']): BuildJob[] =>
      jobsFor(builds.filter(({ state }) => state === wanted));
    await this.jobs.enqueueAll(ctx, BUILD, jobsIn('ACTIVE'));
    await this.jobs.enqueueAll(ctx, REBUILD, jobsIn('BUILDING'));
    return builds.length;
  }
}

function jobsFor(builds: Started[]): BuildJob[] {
  const jobs: BuildJob[] = [];
  let shared: BuildJob | undefined;
  for (const { id, bytes } of builds) {
    const isSmall = bytes <= SMALL_FILE_BYTES;
    if (isSmall && shared && shared.buildIds.length < SMALL_FILES_PER_JOB) {
      shared.buildIds.push(id);
      continue;
    }
    const job = { buildIds: [id] };
    jobs.push(job);
    if (isSmall) shared = job;
  }
  return jobs;
}
