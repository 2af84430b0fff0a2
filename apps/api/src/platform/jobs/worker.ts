import { during } from '../activity.ts';
import { Inbox } from '../bus/inbox.ts';
import { pause } from '../bus/wait.ts';
import { HOUR } from '../clock.ts';
import { Shares } from '../lanes/shares.ts';
import type { JobHandler, JobReport, JobType, Work } from './job.ts';
import { Leases, type LeaseSurroundings } from './leases.ts';
import type { Job, StoredData } from './stored-job.ts';

const FETCH_BATCH = 16;
const MAX_DELIVERIES = 10;

/** A slot that is kept free for a job until its transaction ends. */
interface Reservation {
  fill(job: Job, work: Work | undefined): void;
  release(): void;
}

interface Surroundings extends LeaseSurroundings {
  report: (report: JobReport) => void;
}

/**
 * Runs one queue's jobs. When woken it fetches for its free slots until none is left; pg-boss's
 * own `work()` would leave a backlog waiting for the next poll.
 */
export class Worker {
  private readonly wakes = new Inbox<null>();
  private readonly slots: Shares;
  private readonly leases: Leases;
  /** Reservations and jobs. */
  private readonly inHand = new Set<Promise<void>>();
  /** Lanes that have had a batch in this round, and now let the others go first. */
  private readonly served = new Set<string>();
  /** Lanes that the last fetch left out, so their jobs may be waiting although no others are. */
  private passedOver: string[] = [];
  private mayHaveBacklog = false;
  private loop: Promise<void> | undefined;

  constructor(
    private readonly type: JobType<object>,
    private readonly handler: JobHandler<object>,
    private readonly around: Surroundings,
  ) {
    this.slots = new Shares(type.concurrency);
    this.leases = new Leases(type.name, around);
  }

  start(): void {
    this.leases.start();
    this.loop = this.fetchUntilStopped();
  }

  wake(): void {
    this.wakes.push(null);
  }

  /** Not given while jobs may be waiting for a slot, since they came first. */
  reserve(lane: string | undefined): Reservation | undefined {
    const isWorking = this.loop !== undefined && !this.around.shutdown.signal.aborted;
    const wouldOvertake = this.mayHaveBacklog || this.passedOver.some((each) => each === lane);
    if (!isWorking || wouldOvertake || !this.slots.hasRoomFor(lane)) return undefined;

    const { promise: ended, resolve } = Promise.withResolvers<void>();
    this.occupy(lane, ended);
    return {
      fill: (job, work) => void this.process(job, work).then(resolve),
      release: resolve,
    };
  }

  /** A job that does not heed the shutdown in time is handed back while it still runs. */
  async drain(): Promise<void> {
    const finished = Promise.resolve(this.loop).then(() => Promise.all(this.inHand));
    await Promise.race([finished, this.around.shutdown.outOfTime]);
    await this.leases.close();
  }

  private occupy(lane: string | undefined, until: Promise<void>): void {
    this.slots.take(lane);
    const freed = until.then(() => {
      this.inHand.delete(freed);
      this.slots.release(lane);
      if (this.mayHaveBacklog || this.passedOver.some((each) => this.slots.hasRoomFor(each)))
        this.wake();
    });
    this.inHand.add(freed);
  }

  private async fetchUntilStopped(): Promise<void> {
    const { logger, shutdown } = this.around;
    while (!shutdown.signal.aborted) {
      await this.wakes.take(HOUR, shutdown.signal);
      try {
        await this.fillFreeSlots();
      } catch (error) {
        logger.error('Jobs could not be fetched', error, { queue: this.type.name });
      }
    }
  }

  private async fillFreeSlots(): Promise<void> {
    while (this.slots.free > 0) {
      if (this.around.shutdown.signal.aborted) return;
      await this.fetchBatch();
      if (this.mayHaveBacklog) continue;
      if (this.served.size === 0) return;
      this.served.clear();
    }
    this.mayHaveBacklog = true;
  }

  private async fetchBatch(): Promise<void> {
    const { boss, db } = this.around;
    const batchSize = Math.min(FETCH_BATCH, this.slots.safeBatch);
    const ignoreGroups = [...this.slots.fullLanes(), ...this.served];
    const jobs = await boss.fetch<StoredData>(this.type.name, { batchSize, ignoreGroups, db });

    // A fetch does not say whose they are.
    void this.leases.renew(jobs);
    this.passedOver = ignoreGroups;
    this.mayHaveBacklog = jobs.length === batchSize;
    for (const job of jobs) {
      const lane = job.groupId ?? undefined;
      if (this.mayHaveBacklog && lane !== undefined) this.served.add(lane);
      this.occupy(lane, this.process(job));
    }
  }

  private async process(job: Job, work?: Work): Promise<void> {
    const { _requestId: requestId, ...data } = job.data;
    const activity = { requestId, lane: job.groupId ?? job.name };
    this.leases.hold(job);

    if (await during(activity, () => this.attempt({ ...job, data }, work))) {
      this.leases.complete(job);
    } else {
      await pause(Math.min(250 * 2 ** job.retryCount, 30_000), this.around.shutdown.signal);
      await this.leases.handBack(job);
    }
  }

  private async attempt(job: Job, work: Work | undefined): Promise<boolean> {
    const { logger, shutdown, report } = this.around;
    const { name: queue, id } = job;
    const startedAt = performance.now();
    let succeeded = false;
    try {
      if (work) await work();
      else if (job.retryCount < MAX_DELIVERIES) await this.handler.run(job.data, shutdown.signal);
      else await this.handler.giveUp(job.data);
      succeeded = true;
      logger.debug('Job done', { queue, id });
    } catch (error) {
      if (!shutdown.signal.aborted) logger.error('A job failed', error, { queue, id });
    }
    report({ queue, succeeded, seconds: (performance.now() - startedAt) / 1000 });
    return succeeded;
  }
}
