import { isRawJson } from './exact-number.ts';
import { stringifyJson } from './stringify.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isRawJson(value);
}

/**
 * `allowed`, made of the caller's own values wherever they say the same. A Date or a bigint that
 * nobody changed thus reaches the tool as it was given, and not as its JSON.
 */
export function reconcile(own: unknown, allowed: unknown): unknown {
  if (own === undefined) return allowed;
  if (saysTheSame(own, allowed)) return own;
  if (typeof own === 'bigint' && Number.isInteger(allowed)) return BigInt(allowed as number);
  if (Array.isArray(own) && Array.isArray(allowed)) {
    return allowed.map((item, index) => reconcile(own[index], item));
  }
  if (!isRecord(own) || !isRecord(allowed)) return allowed;
  return Object.fromEntries(
    Object.entries(allowed).map(([key, value]) => [
      key,
      Object.hasOwn(own, key) ? reconcile(own[key], value) : value,
    ]),
  );
}

export function saysTheSame(one: unknown, other: unknown): boolean {
  try {
    return stringifyJson(one) === stringifyJson(other);
  } catch {
    return false;
  }
}
