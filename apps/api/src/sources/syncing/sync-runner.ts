import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { SyncResult } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clearance, SyncedDocuments, type KeepingCtx } from '../../knowledge/index.ts';
import { Notifier, type Alert } from '../../notifications/index.ts';
import {
  Clock,
  Database,
  inBatches,
  Jobs,
  repairText,
  type JobHandler,
} from '../../platform/index.ts';
import { Fetcher } from '../fetching/fetcher.ts';
import { SourceError, type Snapshot } from '../fetching/snapshot.ts';
import type { SourceRow } from '../source-row.ts';
import { changesOf, type NewFile } from './changes.ts';
import { FileWriter } from './file-writer.ts';
import { SYNC, SyncQueue, type SyncJob } from './sync-queue.ts';

type Outcome = Omit<SyncResult, 'startedAt' | 'finishedAt'>;

/** The embedded database serves nobody else during a transaction. */
const PER_TRANSACTION = {
  items: 16,
  weight: 4 * 1024 * 1024,
  weightOf: (file: NewFile) => file.content.length,
};
const LISTED_SKIPS = 100;
const FAILURES_BEFORE_ALERT = 3;

/** The source was deleted or changed, or the job went to another server. */
class SupersededError extends Error {}

/** Fetches a source whole, and then writes what differs. A repeat after a crash writes the rest. */
@Injectable()
export class SyncRunner implements JobHandler<SyncJob> {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly documents: SyncedDocuments,
    private readonly fetcher: Fetcher,
    private readonly files: FileWriter,
    private readonly notifier: Notifier,
    private readonly queue: SyncQueue,
    jobs: Jobs,
  ) {
    jobs.handle(SYNC, this);
  }

  run(job: SyncJob, stopping: AbortSignal): Promise<void> {
    return this.attempt(job, async (source) => {
      try {
        return await this.store(source, await this.fetcher.fetch(source, stopping), stopping);
      } catch (error) {
        if (error instanceof SourceError) return failure(error.message);
        throw error;
      }
    });
  }

  giveUp(job: SyncJob): Promise<void> {
    const why = "The sync was interrupted again and again. The server's log has the cause.";
    return this.attempt(job, () => Promise.resolve(failure(why)));
  }

  private async attempt(
    job: SyncJob,
    work: (source: SourceRow) => Promise<Outcome>,
  ): Promise<void> {
    const startedAt = this.clock.now().toISOString();
    const claimed = await this.claim(job);
    if (!claimed) return;
    try {
      const outcome = await work(claimed);
      const result = { ...outcome, startedAt, finishedAt: this.clock.now().toISOString() };
      await this.holding(claimed, (ctx, source) => this.finish(ctx, source, result));
    } catch (error) {
      if (!(error instanceof SupersededError)) throw error;
    }
  }

  /** From here on, an earlier delivery of the job writes nothing more. */
  private claim({ sourceId, syncId }: SyncJob): Promise<SourceRow | undefined> {
    return this.clearance.keepAsSystem(async (ctx) => {
      await this.queue.lock(ctx, sourceId);
      return this.db.first(
        ctx,
        sql`UPDATE knowledge_sources SET sync_claim = ${randomUUID()}, sync_again = false
             WHERE id = ${sourceId} AND sync_id = ${syncId} RETURNING *`,
      );
    });
  }

  private async store(
    claimed: SourceRow,
    snapshot: Snapshot,
    stopping: AbortSignal,
  ): Promise<Outcome> {
    const stored = await this.holding(claimed, async (ctx, source) => {
      await this.documents.retryFailed(ctx, source);
      return this.files.stored(ctx, source);
    });
    const { added, changed, removed, unchanged, skipped } = changesOf(stored, snapshot, claimed);

    for (const batch of inBatches([...changed, ...added], PER_TRANSACTION)) {
      stopping.throwIfAborted();
      await this.holding(claimed, (ctx, source) => this.files.put(ctx, source, batch));
    }
    for (const batch of inBatches(removed, { ...PER_TRANSACTION, weightOf: () => 0 })) {
      stopping.throwIfAborted();
      await this.holding(claimed, (ctx, source) => this.files.remove(ctx, source, batch));
    }
    return {
      status: snapshot.incomplete ? 'PARTIAL' : 'SUCCEEDED',
      error: snapshot.incomplete?.reason ?? null,
      revision: snapshot.revision,
      added: added.length,
      changed: changed.length,
      removed: removed.length,
      unchanged,
      skippedCount: skipped.length,
      skipped: skipped.slice(0, LISTED_SKIPS),
    };
  }

  private async finish(ctx: KeepingCtx, source: SourceRow, result: SyncResult): Promise<void> {
    const failures = result.status === 'SUCCEEDED' ? 0 : source.failures + 1;
    const syncedAt = result.status === 'FAILED' ? source.syncedAt : result.finishedAt;
    const json = JSON.stringify(result, (_key, value: unknown) =>
      typeof value === 'string' ? repairText(value) : value,
    );
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_sources SET last_sync = ${json}, failures = ${failures}, synced_at = ${syncedAt}
           WHERE id = ${source.id}`,
    );
    if (failures === FAILURES_BEFORE_ALERT)
      await this.notifier.alert(ctx, { groupId: null }, failingAlert(source));
    await (source.syncAgain ? this.queue.start(ctx, source) : this.queue.rest(ctx, source));
  }

  /** `work` gets the source as it is now, so a label that it got meanwhile holds. */
  private holding<Result>(
    claimed: SourceRow,
    work: (ctx: KeepingCtx, source: SourceRow) => Promise<Result>,
  ): Promise<Result> {
    return this.clearance.keepAsSystem(async (ctx) => {
      const source = await this.queue.lock(ctx, claimed.id);
      if (source?.syncClaim !== claimed.syncClaim) throw new SupersededError();
      return work(ctx, source);
    });
  }
}

function failure(error: string): Outcome {
  const counts = { added: 0, changed: 0, removed: 0, unchanged: 0, skippedCount: 0 };
  return { status: 'FAILED', error, revision: null, skipped: [], ...counts };
}

/** Without the reason, which may name a labelled file. */
function failingAlert({ id, name, collectionId }: SourceRow): Alert {
  return {
    event: 'source.failing',
    subjectId: id,
    title: `The source "${name}" keeps failing`,
    text: `Its last ${FAILURES_BEFORE_ALERT} syncs went wrong, so what agents find may be out of date.`,
    path: `/knowledge?collection=${collectionId}&tab=sources&source=${id}`,
    data: { sourceId: id, sourceName: name, collectionId },
  };
}
