import type { Db, PgBoss } from 'pg-boss';
import { during } from '../activity.ts';
import { pause } from '../bus/wait.ts';
import { outlastOutage } from '../database/outage.ts';
import type { Logger } from '../logger.ts';
import type { Shutdown } from '../shutdown.ts';
import { HEARTBEAT_MS } from './lease-rows.ts';
import type { Job } from './stored-job.ts';

/** Finished jobs wait this long to share a statement. A crash meanwhile only delivers them again. */
const COMPLETION_DELAY_MS = 200;
/** A lease must not run out because its own job's lane is crowded. */
const BOOKKEEPING = { lane: 'leases', requestId: undefined };

export interface LeaseSurroundings {
  boss: PgBoss;
  db: Db;
  logger: Logger;
  shutdown: Shutdown;
  /** Tells every server that the queue has work. */
  announce: () => void;
  /** Renews their leases, in this server's name. */
  renew: (jobs: Job[]) => Promise<unknown>;
}

/** Keeps one queue's jobs this server's own, from their start until they are settled. */
export class Leases {
  private readonly held = new Set<Job>();
  private readonly finished: Job[] = [];
  private completing: Promise<void> | undefined;
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(
    private readonly queue: string,
    private readonly around: LeaseSurroundings,
  ) {}

  start(): void {
    this.heartbeat = setInterval(() => void this.renew([...this.held]), HEARTBEAT_MS);
  }

  hold(job: Job): void {
    this.held.add(job);
  }

  /** It tries through an outage, so that a lease is renewed as soon as Postgres is back. */
  async renew(jobs: Job[]): Promise<void> {
    if (jobs.length === 0) return;
    const { logger, renew, shutdown } = this.around;
    try {
      await outlastOutage(
        shutdown.signal,
        () => during(BOOKKEEPING, () => renew(jobs)),
        HEARTBEAT_MS,
      );
    } catch (error) {
      logger.error('Job leases could not be renewed', error);
    }
  }

  complete(job: Job): void {
    if (!this.held.delete(job)) return;
    this.finished.push(job);
    this.completing ??= this.completeFinished();
  }

  /** Any server can have it at once. */
  async handBack(job: Job): Promise<void> {
    if (!this.held.delete(job)) return;
    await this.settle(() => this.around.boss.fail(this.queue, job));
    this.around.announce();
  }

  /** Hands back whatever is still held. */
  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    await Promise.all([...this.held].map((job) => this.handBack(job)));
    await this.completing;
  }

  private async completeFinished(): Promise<void> {
    const { boss, db, shutdown } = this.around;
    while (this.finished.length > 0) {
      await pause(COMPLETION_DELAY_MS, shutdown.signal);
      const jobs = this.finished.splice(0);
      await this.settle(() => boss.complete(this.queue, jobs, null, { db }));
    }
    this.completing = undefined;
  }

  private async settle(statement: () => Promise<unknown>): Promise<void> {
    try {
      await outlastOutage(this.around.shutdown.signal, () => during(BOOKKEEPING, statement));
    } catch (error) {
      const message = 'A job could not be settled, so its lease will run out';
      this.around.logger.error(message, error, { queue: this.queue });
    }
  }
}
