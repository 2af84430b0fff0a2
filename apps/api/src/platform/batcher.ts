import { isDatabaseUnavailable } from './database/faults.ts';

interface Waiting<Item, Result> extends PromiseWithResolvers<Result> {
  item: Item;
}

interface Lane<Item, Result> {
  queue: Waiting<Item, Result>[];
  /** How many of its batches are under way. */
  running: number;
}

export interface BatchSizes {
  most: number;
  /** This many start beside a batch that is under way, so that one works while the other waits. */
  worthOverlap?: number;
}

const MOST_RUNNING = 2;

/**
 * Lets requests share a query or a commit. An item that finds its lane idle starts at once, and
 * those that arrive meanwhile go together next. So none is served by work that began before it.
 */
export class Batcher<Item, Result> {
  private readonly lanes = new Map<string, Lane<Item, Result>>();

  /** `work` gives one result for each item, and has no effect if it throws. */
  constructor(
    private readonly work: (items: [Item, ...Item[]]) => Promise<Result[]>,
    private readonly sizes: BatchSizes,
  ) {}

  add(name: string, item: Item): Promise<Result> {
    const waiting = { item, ...Promise.withResolvers<Result>() };
    const lane = this.lanes.get(name) ?? { queue: [], running: 0 };
    this.lanes.set(name, lane);
    lane.queue.push(waiting);
    if (this.mayStart(lane)) void this.drain(name, lane);
    return waiting.promise;
  }

  private mayStart({ queue, running }: Lane<Item, Result>): boolean {
    const { worthOverlap = Infinity } = this.sizes;
    return running === 0
      ? queue.length > 0
      : running < MOST_RUNNING && queue.length >= worthOverlap;
  }

  private async drain(name: string, lane: Lane<Item, Result>): Promise<void> {
    while (this.mayStart(lane)) {
      lane.running++;
      await this.serve(lane.queue.splice(0, this.sizes.most), lane.queue);
      lane.running--;
    }
    if (lane.running === 0) this.lanes.delete(name);
  }

  private async serve(
    batch: Waiting<Item, Result>[],
    queue: Waiting<Item, Result>[],
  ): Promise<void> {
    try {
      const results = await this.work(batch.map(({ item }) => item) as [Item, ...Item[]]);
      for (const [index, { resolve }] of batch.entries()) resolve(results[index] as Result);
    } catch (error) {
      if (isDatabaseUnavailable(error)) {
        // Those behind would each sit out a connection timeout of their own.
        for (const { reject } of [...batch, ...queue.splice(0)]) reject(error);
      } else if (batch.length === 1) {
        batch[0]?.reject(error);
      } else {
        // One item's fault is its own.
        for (const waiting of batch) await this.serve([waiting], queue);
      }
    }
  }
}
