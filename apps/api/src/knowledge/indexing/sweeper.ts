import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, Jobs, Logger, type JobHandler, type JobType } from '../../platform/index.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { FileStore } from '../documents/file-store.ts';

interface Sweep {
  indexId: number;
}

export const SWEEP: JobType<Sweep> = { name: 'sweep-index', concurrency: 1 };

const BUILDS_AT_ONCE = 10;

/** Deletes a retired index a little at a time, so that no request waits long for the database. */
@Injectable()
export class Sweeper implements JobHandler<Sweep> {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly collections: CollectionStore,
    private readonly files: FileStore,
    private readonly logger: Logger,
    jobs: Jobs,
  ) {
    jobs.handle(SWEEP, this);
  }

  async run({ indexId }: Sweep, stopping: AbortSignal): Promise<void> {
    while (await this.clearance.keepAsSystem((ctx) => this.sweepSome(ctx, indexId))) {
      stopping.throwIfAborted();
    }
  }

  giveUp({ indexId }: Sweep): Promise<void> {
    const error = new Error('It takes up space until its collection is deleted.');
    this.logger.error('A retired index could not be removed', error, { indexId });
    return Promise.resolve();
  }

  /** Whether more may be left. */
  private async sweepSome(ctx: KeepingCtx, indexId: number): Promise<boolean> {
    await this.collections.lockFound(
      ctx,
      sql`SELECT collection_id FROM knowledge_indexes WHERE id = ${indexId}`,
    );
    const gone = await this.db.query<{ documentId: string }>(
      ctx,
      sql`DELETE FROM knowledge_builds WHERE id IN (
            SELECT id FROM knowledge_builds WHERE index_id = ${indexId} LIMIT ${BUILDS_AT_ONCE}
          ) RETURNING document_id`,
    );
    for (const { documentId } of gone) await this.files.removeUnused(ctx, documentId);
    if (gone.length > 0) return true;

    await this.db.query(ctx, sql`DELETE FROM knowledge_indexes WHERE id = ${indexId}`);
    return false;
  }
}
