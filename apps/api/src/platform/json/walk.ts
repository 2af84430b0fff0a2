import { isJsonObject, type Json, type JsonScalar } from '@signalbox/contracts';
import { repairText } from '../text.ts';

interface Mapping {
  /** `field` is the name of the nearest enclosing property. */
  value(scalar: JsonScalar, field: string): Json;
  key?(key: string): string;
}

/** A copy of `value` with each scalar, and optionally each key, replaced. */
export function mapJson(value: Json, mapping: Mapping, field = ''): Json {
  if (Array.isArray(value)) return value.map((item) => mapJson(item, mapping, field));
  if (!isJsonObject(value)) return mapping.value(value, field);

  const members = new Map<string, Json>();
  const repeats = new Map<string, number>();
  for (const [key, item] of Object.entries(value)) {
    const wanted = mapping.key?.(key) ?? key;
    let name = wanted;
    // Masking or repair can make two keys alike, and neither value may be lost.
    while (members.has(name)) {
      const count = (repeats.get(wanted) ?? 1) + 1;
      repeats.set(wanted, count);
      name = `${wanted} (${count})`;
    }
    members.set(name, mapJson(item, mapping, key));
  }
  // `fromEntries` defines properties, so a key named `__proto__` stays an ordinary key.
  return Object.fromEntries(members);
}

export function mapStrings(value: Json, change: (text: string) => string): Json {
  return mapJson(value, {
    value: (scalar) => (typeof scalar === 'string' ? change(scalar) : scalar),
    key: change,
  });
}

export function repairJson(value: Json): Json {
  return mapStrings(value, repairText);
}

export function* scalarsOf(value: Json): Generator<JsonScalar> {
  if (Array.isArray(value) || isJsonObject(value)) {
    for (const item of Object.values(value)) yield* scalarsOf(item);
  } else {
    yield value;
  }
}
