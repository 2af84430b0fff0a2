import {
  GUIDELINE_DEFAULTS,
  guidelineDefinitionSchema,
  guidelineLineSchema,
  type GuidelineDefinition,
} from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { NAME } from '../values.ts';
import { namedMappings } from './names.ts';

const SECTION = 'Conventions';
const MAX_LINKS = 100;
const { scope, docs, tags, relations } = guidelineDefinitionSchema.shape;

export function readConventions(group: Field, sources: string[]): GuidelineDefinition[] {
  const names = group.members().map(({ key }) => key);
  return namedMappings(group).map((field) => {
    field.warnOfOthers(['scope', 'docs', 'description', 'tags', 'relations']);
    return {
      name: field.key,
      section: SECTION,
      lines: [field.at('description').needed().read(guidelineLineSchema) ?? ''],
      ...GUIDELINE_DEFAULTS,
      scope: field.at('scope').value === '' ? null : (field.at('scope').read(scope) ?? null),
      docs: linksIn(field.at('docs'), ['source', 'paths']).map((link) => ({
        source: referenceIn(link.at('source'), sources, 'source'),
        paths: link.at('paths').read(docs.element.shape.paths) ?? [],
      })),
      tags: field.at('tags').read(tags) ?? [],
      relations: linksIn(field.at('relations'), ['target', 'description']).map((link) => ({
        target: referenceIn(link.at('target'), names, 'convention'),
        description: link.at('description').read(relations.element.shape.description) ?? '',
      })),
    };
  });
}

function linksIn(list: Field, known: string[]): Field[] {
  const links = list.items().filter((link) => link.needed().isMapping());
  if (links.length > MAX_LINKS) list.fault(`At most ${MAX_LINKS} entries`);
  for (const link of links) link.warnOfOthers(known);
  return links;
}

function referenceIn(field: Field, declared: string[], what: string): string {
  const name = field.needed().read(NAME);
  if (name !== undefined && !declared.includes(name))
    field.fault(`The file declares no ${what} "${name}"`);
  return name ?? '';
}
