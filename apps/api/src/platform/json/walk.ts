import { isJsonObject, type Json, type JsonObject, type JsonScalar } from '@signalbox/contracts';
import { repairText } from '../text.ts';

interface Mapping {
  /** `field` is the name of the nearest enclosing property. */
  value(scalar: JsonScalar, field: string): Json;
  key?(key: string): string;
}

/**
 * `value` with each scalar, and optionally each key, replaced. A part in which nothing changes is
 * not copied, so `===` tells whether anything did.
 */
export function mapJson(value: Json, mapping: Mapping, field = ''): Json {
  if (typeof value !== 'object' || value === null) return mapping.value(value, field);
  if (Array.isArray(value)) {
    const items = value.map((item) => mapJson(item, mapping, field));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  if (!isJsonObject(value)) return mapping.value(value, field);

  // An instance of a class could be written as other JSON than it is hashed as.
  let isChanged = Object.getPrototypeOf(value) !== Object.prototype;
  const members = Object.keys(value).map((key): [string, Json] => {
    const name = mapping.key?.(key) ?? key;
    const item = mapJson(value[key] as Json, mapping, key);
    isChanged ||= name !== key || item !== value[key];
    return [name, item];
  });
  return isChanged ? objectOf(members) : value;
}

/** Masking or repair can make two keys alike, and neither value may be lost. */
function objectOf(given: [string, Json][]): JsonObject {
  const members = new Map<string, Json>();
  const repeats = new Map<string, number>();
  for (const [wanted, item] of given) {
    let name = wanted;
    while (members.has(name)) {
      const count = (repeats.get(wanted) ?? 1) + 1;
      repeats.set(wanted, count);
      name = `${wanted} (${count})`;
    }
    members.set(name, item);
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

export function memberOf(object: Json | undefined, name: string): Json | undefined {
  return isJsonObject(object) && Object.hasOwn(object, name) ? object[name] : undefined;
}

export function* scalarsOf(value: Json): Generator<JsonScalar> {
  if (Array.isArray(value) || isJsonObject(value)) {
    for (const item of Object.values(value)) yield* scalarsOf(item);
  } else {
    yield value;
  }
}
