import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { localPathOf } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clearance, CollectionStore, type KeepingCtx } from '../../knowledge/index.ts';
import {
  Clock,
  Database,
  Housekeeping,
  Jobs,
  MINUTE,
  SECOND,
  SYSTEM,
  type JobType,
} from '../../platform/index.ts';
import type { SourceRow } from '../source-row.ts';

export interface SyncJob {
  sourceId: string;
  syncId: string;
}

/** Each holds a whole snapshot in memory. */
export const SYNC: JobType<SyncJob> = { name: 'sync-source', concurrency: 2 };

/** The pull policy is about the network. What is on the server's disk is always read. */
function pullPolicyOf({ origin, pullPolicy }: SourceRow): SourceRow['pullPolicy'] {
  return localPathOf(origin) === undefined ? pullPolicy : 'ALWAYS';
}

/** Decides when sources sync. A source's row names its one current sync, so any other job is void. */
@Injectable()
export class SyncQueue {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly collections: CollectionStore,
    private readonly housekeeping: Housekeeping,
    private readonly jobs: Jobs,
  ) {}

  /** Every change to a source holds the lock of its collection. */
  async lock(ctx: KeepingCtx, id: string): Promise<SourceRow | undefined> {
    await this.collections.lockFound(
      ctx,
      sql`SELECT collection_id FROM knowledge_sources WHERE id = ${id}`,
    );
    return this.db.first(ctx, sql`SELECT * FROM knowledge_sources WHERE id = ${id}`);
  }

  /** A sync that has begun may have missed what the caller is after, so another follows it. */
  async request(ctx: KeepingCtx, source: SourceRow): Promise<void> {
    if (source.syncId === null) return this.start(ctx, source);
    if (source.syncClaim === null) return;
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_sources SET sync_again = true WHERE id = ${source.id}`,
    );
  }

  /** Takes the place of a sync that is under way. */
  async start(ctx: KeepingCtx, source: SourceRow): Promise<void> {
    const syncId = randomUUID();
    await this.reset(ctx, source, syncId);
    await this.jobs.enqueue(ctx, SYNC, { sourceId: source.id, syncId });
  }

  /** Ends the current sync, and sets the time of the next. */
  rest(ctx: KeepingCtx, source: SourceRow): Promise<void> {
    return this.reset(ctx, source, null);
  }

  async followSettings(
    ctx: KeepingCtx,
    source: SourceRow,
    { isOutdated }: { isOutdated: boolean },
  ): Promise<void> {
    if (isOutdated && pullPolicyOf(source) !== 'NEVER') await this.start(ctx, source);
    else if (isOutdated || source.syncId === null) await this.rest(ctx, source);
  }

  @Interval(10 * SECOND)
  startDue(): Promise<void> {
    return this.housekeeping.run('due sources', async () => {
      const now = this.clock.now();
      const due = await this.db.query<SourceRow>(
        SYSTEM,
        sql`SELECT id FROM knowledge_sources WHERE next_sync_at <= ${now}`,
      );
      await this.startIdle(due, ({ nextSyncAt }) => nextSyncAt !== null && nextSyncAt <= now);
    });
  }

  /** Call it once, when the server starts. */
  pullAtStart(): Promise<void> {
    const isWanted = (source: SourceRow): boolean => {
      const policy = pullPolicyOf(source);
      return policy === 'ALWAYS' || (policy === 'IF_NOT_PRESENT' && source.syncedAt === null);
    };
    return this.housekeeping.run('sources at start', async () => {
      const all = await this.db.query<SourceRow>(SYSTEM, sql`SELECT * FROM knowledge_sources`);
      await this.startIdle(
        all.filter((source) => isWanted(source)),
        isWanted,
      );
    });
  }

  /** Asks again under the lock, since other servers do the same. */
  private async startIdle(
    sources: { id: string }[],
    isWanted: (source: SourceRow) => boolean,
  ): Promise<void> {
    for (const { id } of sources) {
      await this.clearance.keepAsSystem(async (ctx) => {
        const source = await this.lock(ctx, id);
        if (source?.syncId === null && isWanted(source)) await this.start(ctx, source);
      });
    }
  }

  private async reset(ctx: KeepingCtx, source: SourceRow, syncId: string | null): Promise<void> {
    const minutes = source.syncIntervalMinutes;
    const isTimed = syncId === null && minutes > 0 && pullPolicyOf(source) !== 'NEVER';
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_sources
             SET sync_id = ${syncId}, sync_claim = NULL, sync_again = false,
                 next_sync_at = ${isTimed ? this.clock.fromNow(minutes * MINUTE) : null}
           WHERE id = ${source.id}`,
    );
  }
}
