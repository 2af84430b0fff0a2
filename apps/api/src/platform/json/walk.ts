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

  const keys = Object.keys(value);
  // An instance of a class could be written as other JSON than it is hashed as.
  let members: [string, Json][] | undefined =
    Object.getPrototypeOf(value) === Object.prototype ? undefined : [];
  for (const [at, key] of keys.entries()) {
    const name = mapping.key?.(key) ?? key;
    const given = value[key] as Json;
    const item = mapJson(given, mapping, key);
    if (name !== key || item !== given) members ??= Object.entries(value).slice(0, at);
    members?.push([name, item]);
  }
  return members ? objectOf(members) : value;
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
