import type { Guideline, Selection } from '@signalbox/contracts';
import type { ComposerSearch } from '../search.ts';

/** Whole ids would make the address of a large selection too long to open. */
const ID_LENGTH = 8;

export type Choices = Required<Selection>;

/** Whatever the library does not know is dropped, so an old link still opens. */
export function choicesIn(search: ComposerSearch, all: readonly Guideline[]): Choices {
  const idsIn = (text = '') => {
    const named = new Set(text.split('.'));
    return all.map(({ id }) => id).filter((id) => named.has(id.slice(0, ID_LENGTH)));
  };
  const libraries = new Set(all.map(({ library }) => library));

  return {
    libraries: search.libraries?.split('\n').filter((name) => libraries.has(name)) ?? [],
    include: idsIn(search.pick),
    exclude: idsIn(search.skip),
    dimensions: Object.fromEntries(new URLSearchParams(search.match)),
    variables: Object.fromEntries(new URLSearchParams(search.vars)),
    stack: search.stack ?? '',
    title: search.title ?? '',
  };
}

export function searchOf(choices: Choices): ComposerSearch {
  return {
    libraries: choices.libraries.join('\n') || undefined,
    pick: shortIdsOf(choices.include),
    skip: shortIdsOf(choices.exclude),
    match: pairsOf(choices.dimensions),
    vars: pairsOf(choices.variables),
    stack: choices.stack || undefined,
    title: choices.title || undefined,
  };
}

/** A guideline of a library that is taken whole is listed only when it is left out. */
export function withChosen(choices: Choices, changed: Guideline[], isChosen: boolean): Choices {
  const [include, exclude] = [new Set(choices.include), new Set(choices.exclude)];
  for (const { id, library } of changed) {
    include.delete(id);
    exclude.delete(id);
    if (isChosen !== choices.libraries.includes(library)) (isChosen ? include : exclude).add(id);
  }
  return { ...choices, include: [...include], exclude: [...exclude] };
}

/** Taking or dropping a whole library forgets what was decided about its single guidelines. */
export function withLibraries(choices: Choices, libraries: string[], all: Guideline[]): Choices {
  const changed = new Set(libraries).symmetricDifference(new Set(choices.libraries));
  const forgotten = new Set(all.filter(({ library }) => changed.has(library)).map(({ id }) => id));
  const kept = (ids: string[]) => ids.filter((id) => !forgotten.has(id));
  return { ...choices, libraries, include: kept(choices.include), exclude: kept(choices.exclude) };
}

function shortIdsOf(ids: string[]): string | undefined {
  return ids.map((id) => id.slice(0, ID_LENGTH)).join('.') || undefined;
}

function pairsOf(mapping: Record<string, string | number>): string | undefined {
  const pairs = Object.entries(mapping).map(([name, value]) => [name, String(value)]);
  return new URLSearchParams(pairs).toString() || undefined;
}
