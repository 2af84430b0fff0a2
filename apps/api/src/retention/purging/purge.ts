import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import type { PurgeReport } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Bus,
  Clock,
  Config,
  Database,
  DAY,
  HOUR,
  Housekeeping,
  inBatches,
  LIST_CHANGES,
  Logger,
  MINUTE,
  Shutdown,
  SYSTEM,
} from '../../platform/index.ts';
import { Families, fateOf, type Family } from '../families.ts';
import { OldHistory } from './old-history.ts';
import type { Period } from './period.ts';
import { PurgeBatch } from './purge-batch.ts';

type Counts = Omit<PurgeReport, 'at'>;

const BETWEEN_PURGES_MS = HOUR;
/** Small enough that no writer waits long. A family is never split, however large. */
const BATCH = { items: 50, weight: 2000, weightOf: ({ events }: Family) => events };

/** Once an hour, one of the servers removes what is past the retention period. */
@Injectable()
export class Purge {
  constructor(
    private readonly db: Database,
    private readonly batch: PurgeBatch,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly families: Families,
    private readonly history: OldHistory,
    private readonly housekeeping: Housekeeping,
    private readonly logger: Logger,
    private readonly shutdown: Shutdown,
  ) {}

  @Interval(10 * MINUTE)
  async tick(): Promise<void> {
    if (this.config.role === 'api') return;
    await this.housekeeping.run('purge', () => this.runIfDue());
  }

  /** The claim only saves work. Purges that overlap are safe, since each batch locks its sessions. */
  async runIfDue(): Promise<void> {
    const claimed = await this.db.first<{ days: number }>(
      SYSTEM,
      sql`UPDATE retention SET next_purge_at = ${this.clock.fromNow(BETWEEN_PURGES_MS)}
           WHERE days IS NOT NULL AND next_purge_at <= ${this.clock.now()} RETURNING days`,
    );
    if (!claimed) return;

    const period = { days: claimed.days, cutoff: this.clock.fromNow(-claimed.days * DAY) };
    const counts = { purged: 0, held: 0, awaitingStream: 0, damaged: 0 };
    const isComplete = await this.purgeSessions(period, counts);
    if (isComplete) await this.history.remove(period);
    await this.report(counts);
  }

  /** Stops early if the server stops or the period is changed. */
  private async purgeSessions(period: Period, counts: Counts): Promise<boolean> {
    for await (const page of this.families.startedBefore(SYSTEM, period.cutoff)) {
      const byFate = Map.groupBy(page, (family) => fateOf(family, period.cutoff));
      for (const kept of ['held', 'awaitingStream'] as const) {
        counts[kept] += byFate.get(kept)?.flatMap(({ heads }) => heads).length ?? 0;
      }

      for (const families of inBatches(byFate.get('expired') ?? [], BATCH)) {
        if (this.shutdown.signal.aborted) return false;
        const outcome = await this.batch.purge(families, period);
        if (outcome === 'PERIOD_CHANGED') return false;
        counts.purged += outcome.purged;
        counts.damaged += outcome.damaged;
      }
    }
    return true;
  }

  private async report(counts: Counts): Promise<void> {
    const report: PurgeReport = { at: this.clock.now().toISOString(), ...counts };
    await this.db.query(SYSTEM, sql`UPDATE retention SET last_purge = ${JSON.stringify(report)}`);
    this.bus.publish(LIST_CHANGES, 'resources');

    if (counts.damaged > 0 || counts.awaitingStream > 0) {
      this.logger.warn('Sessions past the retention period could not be purged', counts);
    } else if (counts.purged > 0) {
      this.logger.info('Sessions purged', counts);
    }
  }
}
