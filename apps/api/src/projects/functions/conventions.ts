import type { Guideline } from '@signalbox/contracts';
import { termsOfChunk, termsOfQuery } from '../../knowledge/index.ts';
import type { ProjectSource } from '../project.ts';
import { placesOf } from './overview.ts';

/** `sources` say where the documents are that a convention names only by their source. */
export function conventionsText(conventions: Guideline[], sources: ProjectSource[]): string {
  return conventions.map((convention) => conventionText(convention, sources)).join('\n\n');
}

function conventionText(convention: Guideline, sources: ProjectSource[]): string {
  const { name, scope, lines, variables, docs, tags, relations } = convention;
  const filled = lines.map((line) =>
    line.replaceAll(/\{(\w+)\}/g, (placeholder, variable: string) =>
      Object.hasOwn(variables, variable) ? String(variables[variable]) : placeholder,
    ),
  );
  const reading = docs.map(({ source, paths }) => {
    const declared = sources.find((each) => each.name === source);
    const places = paths.length > 0 || !declared ? paths : placesOf(declared);
    return `Read (${source}): ${places.join(', ')}`;
  });
  return [
    `## ${name}`,
    ...(scope === null ? [] : [`Scope: ${scope}`]),
    ...filled,
    ...reading,
    ...(tags.length > 0 ? [`Tags: ${tags.join(', ')}`] : []),
    ...relations.map(
      ({ target, description }) => `Related: ${target}${description && ` (${description})`}`,
    ),
  ].join('\n');
}

/** Those that share a term with the query, best first. A rare term counts most, and so does a name or a tag. */
export function rankConventions(conventions: Guideline[], query: string): Guideline[] {
  const entries = conventions.map((convention) => {
    const keywords = [convention.name, ...convention.tags].join(' ');
    const terms = termsOfChunk([keywords, keywords, ...convention.lines].join('\n'));
    return { convention, terms, score: 0 };
  });
  for (const term of termsOfQuery(query).keys()) {
    const holders = entries.filter(({ terms }) => terms.has(term));
    const rarity = Math.log(1 + entries.length / holders.length);
    for (const holder of holders) {
      const count = holder.terms.get(term) ?? 0;
      holder.score += (rarity * count) / (count + 1);
    }
  }
  return entries
    .filter(({ score }) => score > 0)
    .toSorted((a, b) => b.score - a.score)
    .map(({ convention }) => convention);
}
