import type { Db, Job, PgBoss } from 'pg-boss';
import { Inbox } from '../bus/inbox.ts';
import { pause } from '../bus/wait.ts';
import type { Logger } from '../logger.ts';
import type { JobHandler, JobType } from './job.ts';

const POLL_MS = 2000;
const HEARTBEAT_MS = 3000;
const FETCH_BATCH = 16;
const MAX_DELIVERIES = 10;

interface Surroundings {
  boss: PgBoss;
  db: Db;
  logger: Logger;
  stopping: AbortSignal;
}

/**
 * Runs one queue's jobs. When woken it fetches for its free slots until none is left; pg-boss's
 * own `work()` would leave a backlog waiting for the next poll.
 */
export class Worker {
  private readonly wakes = new Inbox<null>();
  private readonly running = new Map<Job, Promise<void>>();
  private mayHaveBacklog = false;
  private loop: Promise<void> | undefined;
  private heartbeat: NodeJS.Timeout | undefined;

  constructor(
    private readonly type: JobType<object>,
    private readonly handler: JobHandler<object>,
    private readonly around: Surroundings,
  ) {}

  start(): void {
    this.heartbeat = setInterval(() => void this.renewLeases(), HEARTBEAT_MS);
    this.loop = this.fetchUntilStopped();
  }

  wake(): void {
    this.wakes.push(null);
  }

  async drain(): Promise<void> {
    await this.loop;
    await Promise.all(this.running.values());
    clearInterval(this.heartbeat);
  }

  private async fetchUntilStopped(): Promise<void> {
    const { logger, stopping } = this.around;
    while (!stopping.aborted) {
      try {
        await this.fillFreeSlots();
      } catch (error) {
        logger.error('Jobs could not be fetched', error, { queue: this.type.name });
      }
      await this.wakes.take(this.type.pollMs ?? POLL_MS, stopping);
    }
  }

  private async fillFreeSlots(): Promise<void> {
    const { boss, db, stopping } = this.around;
    this.mayHaveBacklog = true;
    while (this.mayHaveBacklog && this.running.size < this.type.concurrency) {
      if (stopping.aborted) return;
      const batchSize = Math.min(FETCH_BATCH, this.type.concurrency - this.running.size);
      const jobs = await boss.fetch<object>(this.type.name, { batchSize, db });
      for (const job of jobs) this.running.set(job, this.process(job));
      this.mayHaveBacklog = jobs.length === batchSize;
    }
  }

  private async process(job: Job): Promise<void> {
    const { boss, db, logger } = this.around;
    const succeeded = await this.attempt(job);
    try {
      await (succeeded ? boss.complete(job.name, job, null, { db }) : boss.fail(job.name, job));
    } catch (error) {
      logger.error('A job could not be settled, so its lease will run out', error, { id: job.id });
    }
    this.running.delete(job);
    if (this.mayHaveBacklog || !succeeded) this.wake();
  }

  private async attempt(job: Job): Promise<boolean> {
    const { logger, stopping } = this.around;
    try {
      if (job.retryCount < MAX_DELIVERIES) await this.handler.run(job.data, stopping);
      else await this.handler.giveUp(job.data);
      return true;
    } catch (error) {
      if (!stopping.aborted) logger.error('A job failed', error, { queue: job.name, id: job.id });
      await pause(Math.min(250 * 2 ** job.retryCount, 30_000), stopping);
      return false;
    }
  }

  private async renewLeases(): Promise<void> {
    if (this.running.size === 0) return;
    try {
      await this.around.boss.touch(this.type.name, [...this.running.keys()]);
    } catch (error) {
      this.around.logger.error('Job leases could not be renewed', error);
    }
  }
}
