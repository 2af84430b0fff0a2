/** The value with the greatest total weight. Of equals, the one that came first. */
export function commonest<Item, Value>(
  items: Item[],
  valueOf: (item: Item) => Value,
  weightOf: (item: Item) => number = () => 1,
): Value | undefined {
  const totals = new Map<Value, number>();
  for (const item of items) {
    const value = valueOf(item);
    totals.set(value, (totals.get(value) ?? 0) + weightOf(item));
  }
  return [...totals].sort((a, b) => b[1] - a[1])[0]?.[0];
}
