import { isJsonObject, type Json } from '@signalbox/contracts';
import { canonicalJson } from '../../platform/index.ts';

type Part = Json | undefined;

export function isSame(a: unknown, b: unknown): boolean {
  return canonicalJson(a ?? null) === canonicalJson(b ?? null);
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

function memberOf(object: Part, name: string): Part {
  return isJsonObject(object) && Object.hasOwn(object, name) ? object[name] : undefined;
}
