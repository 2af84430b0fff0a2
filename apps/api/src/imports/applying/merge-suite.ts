import { isSameJson } from '../../platform/index.ts';
import type { SuitePlan } from '../declaration.ts';

interface Versions<Value> {
  was: Value | undefined;
  now: Value;
  held: Value;
}

/** What the file changed is applied. Whatever else people set or added stays. */
export function mergeSuite({ was, now, held }: Versions<SuitePlan>): SuitePlan {
  const versionsOf = <Key extends keyof SuitePlan>(key: Key): Versions<SuitePlan[Key]> => ({
    was: was?.[key],
    now: now[key],
    held: held[key],
  });
  return {
    name: choose(versionsOf('name')),
    description: choose(versionsOf('description')),
    context: choose(versionsOf('context')),
    threshold: choose(versionsOf('threshold')),
    matrix: choose(versionsOf('matrix')),
    // A file gives a target nothing but its name.
    targets: mergeByName(versionsOf('targets'), (target) => target.held),
    sources: mergeByName(versionsOf('sources')),
    toolsets: mergeByName(versionsOf('toolsets')),
    scenarios: mergeByName(versionsOf('scenarios')),
  };
}

function choose<Value>({ was, now, held }: Versions<Value>): Value {
  return isSameJson(was ?? null, now) ? held : now;
}

function mergeByName<Item extends { name: string }>(
  { was = [], now, held }: Versions<Item[]>,
  settle: (versions: Versions<Item>) => Item = choose,
): Item[] {
  const [earlier, kept] = [byName(was), byName(held)];
  const declared = now.map((item) => {
    const own = kept.get(item.name);
    kept.delete(item.name);
    return own ? settle({ was: earlier.get(item.name), now: item, held: own }) : item;
  });
  return [...declared, ...kept.values().filter(({ name }) => !earlier.has(name))];
}

function byName<Item extends { name: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}
