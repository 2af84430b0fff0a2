import { isDatabaseUnavailable } from './database/faults.ts';

interface Waiting<Item, Result> extends PromiseWithResolvers<Result> {
  item: Item;
}

/**
 * Lets requests share a query or a commit. An item that finds its lane idle starts at once, and
 * those that arrive meanwhile go together next. So none is served by work that began before it.
 */
export class Batcher<Item, Result> {
  private readonly lanes = new Map<string, Waiting<Item, Result>[]>();

  /** `work` gives one result for each item, and has no effect if it throws. */
  constructor(
    private readonly work: (items: [Item, ...Item[]]) => Promise<Result[]>,
    private readonly maxSize: number,
  ) {}

  add(lane: string, item: Item): Promise<Result> {
    const waiting = { item, ...Promise.withResolvers<Result>() };
    const queue = this.lanes.get(lane);
    if (queue) queue.push(waiting);
    else void this.drain(lane, [waiting]);
    return waiting.promise;
  }

  private async drain(lane: string, queue: Waiting<Item, Result>[]): Promise<void> {
    this.lanes.set(lane, queue);
    while (queue.length > 0) await this.serve(queue.splice(0, this.maxSize), queue);
    this.lanes.delete(lane);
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
