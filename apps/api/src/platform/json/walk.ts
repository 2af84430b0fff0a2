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

  // `fromEntries` defines properties, so a key named `__proto__` stays an ordinary key.
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      mapping.key?.(key) ?? key,
      mapJson(item, mapping, key),
    ]),
  );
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
