import { isJsonObject, type Json } from '@signalbox/contracts';
import { isSameJson, memberOf } from '../../platform/index.ts';

type Part = Json | undefined;

/** Here an absent field and a null one are alike. */
export function isSame(a: unknown, b: unknown): boolean {
  return isSameJson(a ?? null, b ?? null);
}

/**
 * Applies to `held` what the file changed from `was` to `now`, field by field. Where an
 * administrator has changed the same field, the file wins and `onConflict` is told.
 */
export function mergeJson(
  { was, now, held }: Record<'was' | 'now' | 'held', Part>,
  onConflict: (path: string[]) => void,
  path: string[] = [],
): Part {
  if (isSame(was, now)) return held;
  if (isSame(was, held) || isSame(now, held)) return now;
  if (!isJsonObject(now) || !isJsonObject(held)) {
    onConflict(path);
    return now;
  }

  const members = [...new Set([...Object.keys(now), ...Object.keys(held)])].flatMap((name) => {
    const parts = {
      was: memberOf(was, name),
      now: memberOf(now, name),
      held: memberOf(held, name),
    };
    const merged = mergeJson(parts, onConflict, [...path, name]);
    return merged === undefined ? [] : [[name, merged] as const];
  });
  return Object.fromEntries(members);
}
