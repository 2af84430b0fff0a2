import { markdownOf, placeholdersIn } from './composition-text.ts';
import type { Composition, Guideline, Outline, Selection } from './guidelines.ts';

/** Every function here takes all the guidelines in the order in which they are listed. */
type All = readonly Guideline[];

/** Needs no server, so the composer's preview and the API's answer are the same text. */
export function compose(all: All, outline: Outline, selection: Selection): Composition {
  const dimensions = dimensionsInForce(all, outline, selection);
  const stack = stacksOf(all).find((name) => name === selection.stack) ?? null;
  const ranks = new Map(sectionsOf(all, outline).map((section, rank) => [section, rank]));
  const rankOf = ({ section }: Guideline) => ranks.get(section) ?? 0;

  const applying = chosenIn(all, selection)
    .filter((guideline) => appliesTo(guideline, dimensions))
    .toSorted((a, b) => rankOf(a) - rankOf(b) || a.weight - b.weight)
    .map((guideline) => ({ ...guideline, lines: linesFor(guideline, stack) }));
  const variables = variablesOf(applying, selection);
  const values = new Map(variables.map(({ name, value }) => [name, value]));

  return {
    markdown: markdownOf(applying, { title: selection.title, dimensions, stack, values }),
    guidelines: applying.map((guideline) => referenceTo(guideline)),
    dimensions,
    stack,
    variables,
    conflicts: conflictsAmong(applying, all),
    undeclared: applying.flatMap((guideline) =>
      undeclaredIn(guideline.lines, guideline.variables).map((placeholder) => ({
        guideline: referenceTo(guideline),
        placeholder,
      })),
    ),
  };
}

export function chosenIn(all: All, { libraries, include, exclude }: Selection): Guideline[] {
  const [whole, single, excluded] = [new Set(libraries), new Set(include), new Set(exclude)];
  const isEverything = !libraries && !include;
  return all.filter(
    ({ id, library }) =>
      (isEverything || whole.has(library) || single.has(id)) && !excluded.has(id),
  );
}

export function appliesTo({ match }: Guideline, dimensions: Record<string, string>): boolean {
  return Object.entries(match).every(([dimension, values]) =>
    values.some((value) => value === dimensions[dimension]),
  );
}

/** Those that have a guideline. */
export function sectionsOf(all: All, outline: Outline): string[] {
  const inUse = new Set(all.map(({ section }) => section));
  return [...new Set([...outline.sections.filter((section) => inUse.has(section)), ...inUse])];
}

export function stacksOf(all: All): string[] {
  return [...new Set(all.flatMap(({ stacks }) => Object.keys(stacks)))].toSorted();
}

/** Each dimension that a guideline names, with the values that it can take. */
export function dimensionsOf(all: All, outline: Outline): Map<string, string[]> {
  const known = new Map<string, Set<string>>();
  for (const [name, values] of all.flatMap(({ match }) => Object.entries(match))) {
    const others = known.get(name) ?? new Set();
    for (const value of values) others.add(value);
    known.set(name, others);
  }
  for (const [name, value] of Object.entries(outline.defaults)) known.get(name)?.add(value);
  return new Map(Array.from(known, ([name, values]) => [name, [...values]]));
}

export function undeclaredIn(lines: string[], variables: Guideline['variables']): string[] {
  return placeholdersIn(lines).filter((name) => !Object.hasOwn(variables, name));
}

function dimensionsInForce(all: All, outline: Outline, selection: Selection) {
  const asked = new Map(Object.entries(selection.dimensions ?? {}));
  const defaults = new Map(Object.entries(outline.defaults));
  const inForce = [...dimensionsOf(all, outline)].flatMap(([name, values]) => {
    const value = ['', ...values].find((each) => each === asked.get(name)) ?? defaults.get(name);
    return value ? [[name, value] as const] : [];
  });
  return Object.fromEntries(inForce);
}

function linesFor({ stacks, lines }: Guideline, stack: string | null): string[] {
  return Object.entries(stacks).find(([name]) => name === stack)?.[1] ?? lines;
}

/** A name that several declare is one variable, with the first one's default. */
function variablesOf(applying: All, selection: Selection): Composition['variables'] {
  const given = new Map(Object.entries(selection.variables ?? {}));
  const defaults = new Map<string, string>();
  for (const [name, value] of applying.flatMap(({ variables }) => Object.entries(variables)))
    if (!defaults.has(name)) defaults.set(name, String(value));
  return Array.from(defaults, ([name, value]) => ({
    name,
    default: value,
    value: String(given.get(name) ?? value),
  }));
}

/** Each pair once, whichever of the two declares it. */
function conflictsAmong(applying: All, all: All): Composition['conflicts'] {
  const byName = Map.groupBy(all, ({ name }) => name);
  const appliedIds = new Set(applying.map(({ id }) => id));
  const pairs = new Map<string, Composition['conflicts'][number]>();

  for (const guideline of applying) {
    const rivals = guideline.conflictsWith.flatMap((name) => {
      const named = (byName.get(name) ?? []).filter(({ id }) => id !== guideline.id);
      const sibling = named.find(({ library }) => library === guideline.library);
      return sibling ? [sibling] : named;
    });
    for (const rival of rivals.filter(({ id }) => appliedIds.has(id))) {
      const key = [guideline.id, rival.id].toSorted().join();
      if (!pairs.has(key))
        pairs.set(key, { first: referenceTo(guideline), second: referenceTo(rival) });
    }
  }
  return [...pairs.values()];
}

function referenceTo({ id, name }: Guideline): Pick<Guideline, 'id' | 'name'> {
  return { id, name };
}
