import { currentActivity } from '../activity.ts';
import { SECOND } from '../clock.ts';
import type { Config } from '../config/config.ts';
import type { Ctx } from '../context.ts';
import type { Database } from '../database/database.ts';
import { Shares } from './shares.ts';

/** Leases, schedules' clocks, checkpoints and other chores. */
const OWN_LANE = 'signalbox';
const WAIT_FOR_POSTGRES_MS = 10 * SECOND;

type Admit = () => void;

/**
 * Decides who gets the next connection. The pool's own queue is first come, first served, where a
 * termination would wait behind every statement of a flood.
 */
export class ConnectionTurns {
  private readonly shares: Shares;
  /** In the order of their turns. */
  private readonly lanes = new Map<string, Set<Admit>>();

  constructor(
    readonly size: number,
    private readonly timeoutMs?: number,
  ) {
    this.shares = new Shares(size);
  }

  /** From now on `db` waits for its turn whenever it needs a connection. */
  static govern(db: Database, { poolSize }: Config): ConnectionTurns {
    const turns = db.embedded
      ? new ConnectionTurns(1)
      : new ConnectionTurns(poolSize, WAIT_FOR_POSTGRES_MS);
    const inTurn =
      <Rest extends unknown[], Result>(method: (ctx: Ctx, ...rest: Rest) => Promise<Result>) =>
      (ctx: Ctx, ...rest: Rest): Promise<Result> =>
        ctx.tx
          ? method(ctx, ...rest)
          : turns.take(currentActivity()?.lane ?? OWN_LANE, () => method(ctx, ...rest));

    db.query = inTurn(db.query.bind(db));
    db.adHoc = inTurn(db.adHoc.bind(db)) as Database['adHoc'];
    db.execute = inTurn(db.execute.bind(db));
    db.transact = inTurn(db.transact.bind(db));
    return turns;
  }

  get inUse(): number {
    return this.size - this.shares.free;
  }

  get waiting(): number {
    return this.lanes.values().reduce((sum, lane) => sum + lane.size, 0);
  }

  async take<Result>(lane: string, work: () => Promise<Result>): Promise<Result> {
    if (this.shares.hasRoomFor(lane)) this.shares.take(lane);
    else await this.wait(lane);
    try {
      return await work();
    } finally {
      this.shares.release(lane);
      this.admitWaiting();
    }
  }

  private wait(lane: string): Promise<void> {
    const waiters = this.lanes.get(lane) ?? new Set();
    this.lanes.set(lane, waiters);

    return new Promise((resolve, reject) => {
      const admit = (): void => {
        clearTimeout(impatience);
        resolve();
      };
      const giveUp = (): void => {
        waiters.delete(admit);
        if (waiters.size === 0) this.lanes.delete(lane);
        const error = new Error('No connection to the database came free in time.');
        reject(Object.assign(error, { code: 'ETIMEDOUT' }));
      };
      const impatience = this.timeoutMs && setTimeout(giveUp, this.timeoutMs);
      waiters.add(admit);
    });
  }

  private admitWaiting(): void {
    for (const [lane, waiters] of this.lanes) {
      if (this.shares.free === 0) return;
      const [admit] = waiters;
      if (!admit || !this.shares.hasRoomFor(lane)) continue;

      waiters.delete(admit);
      // It goes to the back, where this loop meets it again.
      this.lanes.delete(lane);
      if (waiters.size > 0) this.lanes.set(lane, waiters);
      this.shares.take(lane);
      admit();
    }
  }
}
