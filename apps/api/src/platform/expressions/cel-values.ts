import { isExactNumber, isJsonObject, parseJson, type Json } from '@signalbox/contracts';

/** An expression that cannot be read, or that fails on its values. The message is for its author. */
export class ExpressionError extends Error {}

/** JSON numbers are CEL doubles, but for whole ones that a double would round. */
export function toCel(value: Json): unknown {
  if (Array.isArray(value)) return value.map((item) => toCel(item));
  if (isExactNumber(value)) {
    return /^-?\d+$/.test(value.rawJSON) ? BigInt(value.rawJSON) : Number(value.rawJSON);
  }
  if (!isJsonObject(value)) return value;
  return new Map(Object.entries(value).map(([name, member]) => [name, toCel(member)]));
}

export function fromCel(value: unknown): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return parseJson(String(value));
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return value;
    throw new ExpressionError(`The result is ${value}, which JSON cannot hold`);
  }
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map((item) => fromCel(item));

  const members = membersOf(value);
  if (!members) {
    throw new ExpressionError('The result is not JSON. Convert it, such as with string() or int()');
  }
  return Object.fromEntries(members.map(([name, member]) => [String(name), fromCel(member)]));
}

function membersOf(value: unknown): [unknown, unknown][] | undefined {
  if (value instanceof Map) return [...value];
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype ? Object.entries(value) : undefined;
}
