import { isExactNumber, isJsonObject, type Json } from '@signalbox/contracts';

/** Undefined stands for an optional parameter that was left out. */
export type Value = Json | undefined;

/** A call cannot go on. The model reads the message. */
export class TemplateError extends Error {}

/** As Go prints it, except that a missing value prints nothing. */
export function textOf(value: Value): string {
  if (value === undefined || value === null) return '';
  if (isExactNumber(value)) return value.rawJSON;
  if (Array.isArray(value)) return `[${value.map((item) => textOf(item)).join(' ')}]`;
  if (!isJsonObject(value)) return String(value);
  const members = Object.keys(value).toSorted();
  return `map[${members.map((name) => `${name}:${textOf(value[name])}`).join(' ')}]`;
}

export function numberIn(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  return isExactNumber(value) ? Number(value.rawJSON) : undefined;
}

/** An argument that counts something. Left out or zero, it gives undefined. */
export function countOf(value: Value, what: string): number | undefined {
  if (value === undefined || value === null) return undefined;
  const count = numberIn(value);
  if (count === undefined || count < 0)
    throw new TemplateError(`${what} must be a number that is not negative`);
  return Math.floor(count) || undefined;
}
