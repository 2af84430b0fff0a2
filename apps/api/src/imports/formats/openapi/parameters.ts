import { HEADER_NAME, type ArgumentPlace, type JsonObject } from '@signalbox/contracts';
import { z } from 'zod';
import { isReservedHeader, variablesOf } from '../../../tools/index.ts';
import type { Field } from '../../reading/field.ts';
import { keywords, MAX_INPUTS, type Argument } from '../schemas.ts';
import { FLAG, NAME, TEXT } from '../values.ts';
import { resolved } from './references.ts';
import type { SchemaExpander } from './schemas.ts';

export interface PlacedInput extends Argument {
  place: ArgumentPlace;
}

const PLACE = z.enum(['path', 'query', 'header', 'cookie']);
/** OpenAPI describes these elsewhere, and has parameters of their names ignored. */
const IGNORED_HEADERS = new Set(['accept', 'content-type', 'authorization']);
const STYLES = new Map<unknown, ArgumentPlace['style']>([
  ['spaceDelimited', 'space'],
  ['pipeDelimited', 'pipe'],
  ['deepObject', 'brackets'],
]);

/** An operation's own parameters replace those of its path. */
export function readParameters(
  root: Field,
  expander: SchemaExpander,
  { path, item, operation }: { path: string; item: Field; operation: Field },
): PlacedInput[] {
  const entries = [item, operation].flatMap((owner) => owner.at('parameters').items());
  if (entries.length > MAX_INPUTS) operation.fault(`At most ${MAX_INPUTS} parameters`);

  const variables = variablesOf(path);
  const declared = new Map<string, PlacedInput>();
  for (const entry of entries.slice(0, MAX_INPUTS)) {
    const field = resolved(root, entry);
    const input = field && readParameter(field, expander);
    if (input?.place.in === 'path' && !variables.includes(input.name))
      entry.warn(`Ignored: the path has no {${input.name}}`);
    else if (input) declared.set(`${input.place.in} ${input.name}`, input);
  }

  for (const name of variables) {
    if (!declared.has(`path ${name}`))
      operation.fault(`{${name}} has no parameter with "in: path"`);
  }
  return withDistinctNames([...declared.values()]);
}

function readParameter(field: Field, expander: SchemaExpander): PlacedInput | undefined {
  const name = field.at('name').needed().read(NAME);
  const where = field.at('in').needed().read(PLACE);
  if (name === undefined || where === undefined) return undefined;
  if (where === 'cookie') {
    field.warn(`Not sent: ${name} is a cookie. Store a Cookie header on the tool`);
    return undefined;
  }
  if (where === 'header') {
    if (!HEADER_NAME.test(name)) field.at('name').fault('Not a valid name for a header');
    if (IGNORED_HEADERS.has(name.toLowerCase()) || isReservedHeader(name)) {
      field.warn(`Not an argument: Signalbox sets the header ${name}, or it is stored on the tool`);
      return undefined;
    }
  }

  const [media] = field.at('content').members();
  const schema = expander.expand((media ?? field).at('schema'));
  const style = media?.key.includes('json') ? 'json' : styleOf(field, where, schema);
  return {
    name,
    required: field.at('required').read(FLAG) === true || where === 'path',
    schema: { ...schema, ...keywords({ description: field.at('description').read(TEXT) }) },
    place: { in: where, ...(style && { style }) },
  };
}

/** Of a parameter, or of a form's field. */
export function styleOf(
  field: Field,
  where: ArgumentPlace['in'],
  schema: JsonObject,
): ArgumentPlace['style'] {
  const { value: style } = field.at('style');
  const { value: explode } = field.at('explode');
  if (style === 'matrix' || style === 'label')
    field.at('style').warn('Not applied: the value is sent in the simple style');

  const types = [schema.type].flat();
  const isObject = types.includes('object') || 'properties' in schema;
  if (!isObject && !types.includes('array')) return undefined;
  if (where === 'path' || where === 'header') return 'comma';
  if (style === 'deepObject' || explode !== true) {
    const special = STYLES.get(style) ?? (explode === false ? 'comma' : undefined);
    if (special) return special;
  }
  return isObject ? 'spread' : undefined;
}

/** One name may be used in two places. That in the path keeps it, since the address refers to it. */
function withDistinctNames(inputs: PlacedInput[]): PlacedInput[] {
  const taken = new Set(inputs.filter(({ place }) => place.in === 'path').map(({ name }) => name));
  return inputs.map((input) => {
    if (input.place.in === 'path') return input;
    let { name } = input;
    while (taken.has(name)) name = `${input.place.in}_${name}`;
    taken.add(name);
    return name === input.name
      ? input
      : { ...input, name, place: { ...input.place, name: input.name } };
  });
}
