import type { Db, Job as FetchedJob, PgBoss } from 'pg-boss';
import { Inbox } from '../bus/inbox.ts';
import { pause } from '../bus/wait.ts';
import type { Logger } from '../logger.ts';
import type { JobHandler, JobType, Work } from './job.ts';

const POLL_MS = 2000;
const HEARTBEAT_MS = 3000;
const FETCH_BATCH = 16;
const MAX_DELIVERIES = 10;
/** Finished jobs wait this long to share a statement. A crash meanwhile only delivers them again. */
const COMPLETION_DELAY_MS = 25;

type Job = Pick<FetchedJob, 'id' | 'name' | 'data' | 'retryCount'>;

/** A slot that is kept free for a job until its transaction ends. */
interface Reservation {
  fill(job: Job, work: Work | undefined): void;
  release(): void;
}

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
  private readonly reservations = new Set<Promise<void>>();
  private readonly finished: Job[] = [];
  private completing: Promise<void> | undefined;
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

  /** Not given while jobs may be waiting for a slot, since they came first. */
  reserve(): Reservation | undefined {
    const isWorking = this.loop !== undefined && !this.around.stopping.aborted;
    if (!isWorking || this.mayHaveBacklog || this.freeSlots <= 0) return undefined;

    const { promise: ended, resolve } = Promise.withResolvers<void>();
    this.reservations.add(ended);
    const end = (): void => {
      this.reservations.delete(ended);
      resolve();
    };
    return {
      fill: (job, work) => {
        end();
        this.running.set(job, this.process(job, work));
      },
      release: () => {
        end();
        if (this.mayHaveBacklog) this.wake();
      },
    };
  }

  async drain(): Promise<void> {
    await this.loop;
    await Promise.all(this.reservations);
    await Promise.all(this.running.values());
    await this.completing;
    clearInterval(this.heartbeat);
  }

  private get freeSlots(): number {
    return this.type.concurrency - this.running.size - this.reservations.size;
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
    while (this.freeSlots > 0) {
      if (stopping.aborted) return;
      const batchSize = Math.min(FETCH_BATCH, this.freeSlots);
      const jobs = await boss.fetch<object>(this.type.name, { batchSize, db });
      for (const job of jobs) this.running.set(job, this.process(job));
      this.mayHaveBacklog = jobs.length === batchSize;
      if (!this.mayHaveBacklog) return;
    }
    this.mayHaveBacklog = true;
  }

  private async process(job: Job, work?: Work): Promise<void> {
    const succeeded = await this.attempt(job, work);
    if (succeeded) {
      this.finished.push(job);
      this.completing ??= this.completeFinished();
    } else {
      await this.settle(this.around.boss.fail(job.name, job));
    }
    this.running.delete(job);
    if (this.mayHaveBacklog || !succeeded) this.wake();
  }

  private async completeFinished(): Promise<void> {
    const { boss, db, stopping } = this.around;
    while (this.finished.length > 0) {
      await pause(COMPLETION_DELAY_MS, stopping);
      await this.settle(boss.complete(this.type.name, this.finished.splice(0), null, { db }));
    }
    this.completing = undefined;
  }

  private async settle(statement: Promise<unknown>): Promise<void> {
    try {
      await statement;
    } catch (error) {
      const fields = { queue: this.type.name };
      this.around.logger.error(
        'A job could not be settled, so its lease will run out',
        error,
        fields,
      );
    }
  }

  private async attempt(job: Job, work: Work | undefined): Promise<boolean> {
    const { logger, stopping } = this.around;
    try {
      if (work) await work();
      else if (job.retryCount < MAX_DELIVERIES) await this.handler.run(job.data, stopping);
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
