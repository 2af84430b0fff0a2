interface Binding<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** Gives a filter the props that tie it to one key of a search: `{...bind('status')}`. */
export function bindFilters<Search>(
  search: Search,
  filter: (change: Partial<Search>) => void,
): <Key extends keyof Search>(key: Key) => Binding<Search[Key]> {
  return (key) => ({
    value: search[key],
    onChange: (value) => {
      const change: Partial<Search> = {};
      change[key] = value;
      filter(change);
    },
  });
}
