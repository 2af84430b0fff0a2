import { isJsonObject, type Difference, type Json } from '@signalbox/contracts';
import { isSameJson } from '../../platform/index.ts';

/** What changed from one document to the next. A list of names counts as a set. */
export function differencesOf(
  before: Json | undefined,
  after: Json | undefined,
  steps: string[] = [],
): Difference[] {
  const path = steps.join('.');
  if (isJsonObject(before) && isJsonObject(after)) {
    const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
    return [...new Set([...old.keys(), ...now.keys()])].flatMap((name) =>
      differencesOf(old.get(name), now.get(name), [...steps, name]),
    );
  }
  if (isNames(before) && isNames(after)) {
    const [old, now] = [new Set(before), new Set(after)];
    return [
      ...[...now.difference(old)].flatMap((name) => differencesOf(undefined, name, steps)),
      ...[...old.difference(now)].flatMap((name) => differencesOf(name, undefined, steps)),
    ];
  }

  if (before === undefined) return [{ path, kind: 'ADDED', before: null, after: after ?? null }];
  if (after === undefined) return [{ path, kind: 'REMOVED', before, after: null }];
  return isSameJson(before, after) ? [] : [{ path, kind: 'CHANGED', before, after }];
}

function isNames(value: Json | undefined): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
