interface BatchLimits<Item> {
  items: number;
  /** The item that reaches it is the batch's last, so one item may weigh any amount. */
  weight: number;
  weightOf: (item: Item) => number;
}

/** Cuts work into parts that each fit one transaction, in their order. */
export function* inBatches<Item>(items: Item[], limits: BatchLimits<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  let weight = 0;
  for (const item of items) {
    batch.push(item);
    weight += limits.weightOf(item);
    if (batch.length < limits.items && weight < limits.weight) continue;
    yield batch;
    batch = [];
    weight = 0;
  }
  if (batch.length > 0) yield batch;
}
