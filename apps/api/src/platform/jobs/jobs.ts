import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PgBoss, type Db } from 'pg-boss';
import sql from 'sql-template-tag';
import { Bus, type Channel } from '../bus/bus.ts';
import { Config } from '../config/config.ts';
import { SYSTEM, type Ctx, type TxCtx } from '../context.ts';
import { Database } from '../database/database.ts';
import { Logger } from '../logger.ts';
import { Presence } from '../presence.ts';
import { Shutdown } from '../shutdown.ts';
import type { JobHandler, JobReport, JobType, Placing, Work } from './job.ts';
import { insertFetched, orphans, renewal } from './lease-rows.ts';
import { POLL_MS, pollUntilStopped } from './poller.ts';
import { QUEUE_OPTIONS } from './queue-options.ts';
import { withRequestId, type Job } from './stored-job.ts';
import { Worker } from './worker.ts';

const NEW_WORK: Channel<string> = { name: 'new-work' };

/** A job that is put off for longer is seen by a poll before it is due. */
const LONGEST_TIMED_WAKE_MS = 2 * POLL_MS;

/** Durable work on pg-boss, enqueued in the transaction of the change that calls for it. */
@Injectable()
export class Jobs {
  private readonly boss: PgBoss;
  private readonly workers = new Map<string, Worker>();
  private readonly observers: ((report: JobReport) => void)[] = [];
  private polling: Promise<void> | undefined;

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly logger: Logger,
    private readonly presence: Presence,
    private readonly shutdown: Shutdown,
    config: Config,
  ) {
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => db.execute(SYSTEM, text, values) },
      backend: db.embedded ? 'pglite' : 'postgres',
      schedule: false,
      supervise: config.role !== 'api',
      registerInstance: false,
      openTelemetry: { enabled: false },
      superviseIntervalSeconds: db.embedded ? 30 : 3,
      monitorIntervalSeconds: 2,
      maintenanceIntervalSeconds: 600,
      // No job depends on another.
      flowIntervalSeconds: 3600,
    });
    this.boss.on('error', (error) => logger.error('The job queue reported an error', error));
  }

  get queues(): string[] {
    return [...this.workers.keys()];
  }

  /** Tells of each job that this server has run. */
  observe(observer: (report: JobReport) => void): void {
    this.observers.push(observer);
  }

  handle<Data extends object>(type: JobType<Data>, handler: JobHandler<Data>): void {
    const surroundings = {
      boss: this.boss,
      db: this.hotPath(SYSTEM),
      logger: this.logger,
      shutdown: this.shutdown,
      announce: () => this.bus.publish(NEW_WORK, type.name),
      renew: (jobs: Job[]) => this.db.query(SYSTEM, renewal(type.name, jobs, this.presence.number)),
      report: (report: JobReport) => this.observers.forEach((observe) => observe(report)),
    };
    this.workers.set(type.name, new Worker(type, handler, surroundings));
  }

  enqueue<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    data: Data,
    delayMs = 0,
  ): Promise<void> {
    return this.place(ctx, type, data, { delayMs });
  }

  /** Enqueues, with more of a say in how. */
  async place<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    data: Data,
    placing: Placing,
  ): Promise<void> {
    const { lane, delayMs = 0 } = placing;
    if (delayMs === 0 && this.keepHere(ctx, type, data, placing)) return;
    await this.boss.send(type.name, withRequestId(data), {
      db: this.hotPath(ctx),
      startAfter: delayMs > 0 ? delayMs / 1000 : undefined,
      group: lane === undefined ? undefined : { id: lane },
    });

    if (delayMs > LONGEST_TIMED_WAKE_MS) return;
    const wake = (): void => this.bus.publish(NEW_WORK, type.name);
    ctx.tx.afterCommit(delayMs > 0 ? () => setTimeout(wake, delayMs).unref() : wake);
  }

  /** In one statement, however many they are. */
  async enqueueAll<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    all: Data[],
  ): Promise<void> {
    if (all.length === 0) return;
    await this.boss.insert(
      type.name,
      all.map((data) => ({ data: withRequestId(data) })),
      { db: this.hotPath(ctx) },
    );
    this.bus.publishAfterCommit(ctx, NEW_WORK, type.name);
  }

  /** Makes the queues ready to take jobs. */
  async open(): Promise<void> {
    await this.boss.start();
    for (const name of this.queues) {
      await this.boss.createQueue(name, QUEUE_OPTIONS);
      if (this.db.embedded) await this.reclaimAbandoned(name);
    }
  }

  /** Until this is called the server runs no job, not even one that it enqueues. */
  startWorking(): void {
    const { db, logger, queues, shutdown } = this;
    const wake = (name: string): void => this.workers.get(name)?.wake();
    this.bus.subscribe(NEW_WORK, wake);
    for (const worker of this.workers.values()) worker.start();
    const reclaim = (): Promise<void> => this.reclaimOrphans();
    this.polling = pollUntilStopped({
      db,
      logger,
      queues,
      wake,
      reclaim,
      stopping: shutdown.signal,
    });
  }

  /** Call once shutdown has begun. */
  async close(): Promise<void> {
    await Promise.all([...this.workers.values()].map((worker) => worker.drain()));
    await this.polling;
    await this.boss.stop({ graceful: false, close: false });
  }

  /** Stores an urgent job under this server's lease, which saves the commit that would fetch it. */
  private keepHere<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    data: Data,
    { lane, headStart }: Placing,
  ): boolean {
    const slot = type.isUrgent && this.workers.get(type.name)?.reserve(lane);
    if (!slot) return false;

    const job = {
      id: randomUUID(),
      name: type.name,
      data: withRequestId(data),
      groupId: lane,
      retryCount: 0,
    };
    let rest: Work | undefined;
    ctx.tx.afterFailure(() => slot.release());
    ctx.tx.afterCommit(() => slot.fill(job, rest));
    this.db.write(ctx, insertFetched(job, this.presence.number));
    ctx.tx.afterBody(async () => {
      rest = await headStart?.();
    });
    return true;
  }

  /** The leases of a server that hangs, or whose machine has vanished, are left to run out. */
  private async reclaimOrphans(): Promise<void> {
    if (!this.presence.isSettled) return;
    const found = await this.db.query<Pick<Job, 'id' | 'name' | 'retryCount'>>(
      SYSTEM,
      orphans(this.queues, this.presence.number),
    );
    for (const [name, jobs] of Map.groupBy(found, (job) => job.name)) {
      await this.boss.fail(name, jobs);
      this.bus.publish(NEW_WORK, name);
    }
  }

  /** An embedded database has no other server, so there is no lease to wait out. */
  private async reclaimAbandoned(name: string): Promise<void> {
    const abandoned = await this.db.query<{ id: string }>(
      SYSTEM,
      sql`SELECT id FROM pgboss.job WHERE name = ${name} AND state = 'active'`,
    );
    for (const { id } of abandoned) await this.boss.fail(name, id);
  }

  /** Planning pg-boss's statements takes longer than running them, so the frequent ones are prepared. */
  private hotPath(ctx: Ctx): Db {
    return { executeSql: (text, values) => this.db.execute(ctx, text, values, { prepared: true }) };
  }
}
