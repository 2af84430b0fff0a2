import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import {
  Bus,
  Clock,
  Database,
  Housekeeping,
  Inbox,
  Logger,
  MINUTE,
  RECHECK_MS,
  Shutdown,
  SYSTEM,
  type Channel,
} from '../../platform/index.ts';
import { Firing } from './firing.ts';

export const DUE_TIMES_CHANGED: Channel<null> = { name: 'due-times-changed' };

/** A due time that is older counts as downtime, even if this server was up. */
const GRACE_MS = MINUTE;
/** For a schedule that is due but locked, which is for a moment. */
const LOCKED_WAIT_MS = 10;

/** Sleeps until the earliest due time in the database. Every server has one, and none leads. */
@Injectable()
export class Ticker {
  private startedAt = 0;

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly firing: Firing,
    private readonly housekeeping: Housekeeping,
    private readonly logger: Logger,
    private readonly shutdown: Shutdown,
  ) {}

  start(): void {
    this.startedAt = this.clock.now().getTime();
    void this.housekeeping.run('schedules', () => this.tickUntilStopped());
  }

  /** Fires one batch if anything is due, and tells how long there is to sleep. */
  async tick(): Promise<number> {
    const { earliest } = await this.db.one<{ earliest: Date | null }>(
      SYSTEM,
      sql`SELECT min(next_due_at) AS earliest FROM schedules`,
    );
    const now = this.clock.now().getTime();
    const waitMs = (earliest?.getTime() ?? Infinity) - now;
    if (waitMs > 0) return Math.min(waitMs, RECHECK_MS);

    const onTimeSince = Math.max(this.startedAt, now - GRACE_MS);
    const fired = await this.db.transact(SYSTEM, (ctx) => this.firing.fireDue(ctx, onTimeSince));
    return fired > 0 ? 0 : LOCKED_WAIT_MS;
  }

  private async tickUntilStopped(): Promise<void> {
    const { signal } = this.shutdown;
    const changes = new Inbox<null>();
    using _subscription = this.bus.subscribe(DUE_TIMES_CHANGED, changes.push);

    while (!signal.aborted) {
      const sleepMs = await this.tick().catch((error: unknown) => {
        this.logger.error('Due schedules could not be fired', error);
        return RECHECK_MS;
      });
      if (sleepMs > 0) await changes.take(sleepMs, signal);
    }
  }
}
