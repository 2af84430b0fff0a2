import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PgBoss, type Db } from 'pg-boss';
import sql from 'sql-template-tag';
import { Bus, type Channel } from '../bus/bus.ts';
import { SYSTEM, type Ctx, type TxCtx } from '../context.ts';
import { Database } from '../database/database.ts';
import { Logger } from '../logger.ts';
import { Shutdown } from '../shutdown.ts';
import type { HeadStart, JobHandler, JobType, Work } from './job.ts';
import { insertFetched, QUEUE_OPTIONS } from './queue-options.ts';
import { Worker } from './worker.ts';

const NEW_WORK: Channel<string> = { name: 'new-work' };

const LONGEST_TIMED_WAKE_MS = 10_000;

/** Durable work on pg-boss, enqueued in the transaction of the change that calls for it. */
@Injectable()
export class Jobs {
  private readonly boss: PgBoss;
  private readonly workers = new Map<string, Worker>();

  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly logger: Logger,
    private readonly shutdown: Shutdown,
  ) {
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => db.execute(SYSTEM, text, values) },
      backend: db.embedded ? 'pglite' : 'postgres',
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
      superviseIntervalSeconds: db.embedded ? 30 : 3,
      monitorIntervalSeconds: 2,
      maintenanceIntervalSeconds: 600,
    });
    this.boss.on('error', (error) => logger.error('The job queue reported an error', error));
  }

  handle<Data extends object>(type: JobType<Data>, handler: JobHandler<Data>): void {
    const surroundings = {
      boss: this.boss,
      db: this.hotPath(SYSTEM),
      logger: this.logger,
      stopping: this.shutdown.signal,
    };
    this.workers.set(type.name, new Worker(type, handler, surroundings));
  }

  async enqueue<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    data: Data,
    delayMs = 0,
  ): Promise<void> {
    if (delayMs === 0 && this.keepHere(ctx, type, data)) return;
    const startAfter = delayMs > 0 ? delayMs / 1000 : undefined;
    await this.boss.send(type.name, data, { db: this.hotPath(ctx), startAfter });

    // Waking only saves the wait for the next poll, which a long delay can spare.
    if (delayMs > LONGEST_TIMED_WAKE_MS) return;
    const wake = (): void => this.bus.publish(NEW_WORK, type.name);
    ctx.tx.afterCommit(delayMs > 0 ? () => setTimeout(wake, delayMs).unref() : wake);
  }

  async enqueueWithHeadStart<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    data: Data,
    headStart: HeadStart,
  ): Promise<void> {
    if (!this.keepHere(ctx, type, data, headStart)) await this.enqueue(ctx, type, data);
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
      all.map((data) => ({ data })),
      { db: this.hotPath(ctx) },
    );
    this.bus.publishAfterCommit(ctx, NEW_WORK, type.name);
  }

  /** Makes the queues ready to take jobs. */
  async open(): Promise<void> {
    await this.boss.start();
    for (const name of this.workers.keys()) {
      await this.boss.createQueue(name, QUEUE_OPTIONS);
      if (this.db.embedded) await this.reclaimAbandoned(name);
    }
  }

  startWorking(): void {
    this.bus.subscribe(NEW_WORK, (name) => this.workers.get(name)?.wake());
    for (const worker of this.workers.values()) worker.start();
  }

  /** Call once shutdown has begun. */
  async close(): Promise<void> {
    await Promise.all([...this.workers.values()].map((worker) => worker.drain()));
    await this.boss.stop({ graceful: false, close: false });
  }

  /** Stores an urgent job under this server's lease, which saves the commit that would fetch it. */
  private keepHere<Data extends object>(
    ctx: TxCtx,
    type: JobType<Data>,
    data: Data,
    headStart?: HeadStart,
  ): boolean {
    const slot = type.isUrgent && this.workers.get(type.name)?.reserve();
    if (!slot) return false;

    const job = { id: randomUUID(), name: type.name, data, retryCount: 0 };
    let rest: Work | undefined;
    ctx.tx.afterFailure(() => slot.release());
    ctx.tx.afterCommit(() => slot.fill(job, rest));
    this.db.write(ctx, insertFetched(job));
    ctx.tx.afterBody(async () => {
      rest = await headStart?.();
    });
    return true;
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
