import { Shares } from './shares.ts';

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
