import type { ArgumentPlace } from '@signalbox/contracts';
import { z } from 'zod';
import { variablesOf } from '../../../tools/index.ts';
import type { Field } from '../../reading/field.ts';
import { enumOf, keywords, MAX_INPUTS, type Argument } from '../schemas.ts';
import { FLAG, HEADER, NAME, TEXT, VALUES } from '../values.ts';

export interface Input extends Argument {
  field: Field;
  place: ArgumentPlace['in'] | undefined;
}

const TYPE = z.enum(['string', 'integer', 'number', 'boolean', 'enum', 'array', 'object']);
const PLACE = z.enum(['path', 'query', 'header', 'body']);
const FIELDS = [
  'name',
  'type',
  'description',
  'required',
  'default',
  'values',
  'enum',
  'in',
  'constraints',
];

/** The flat dialect lists its inputs, and the service dialect maps them by name. */
export function readInputs(capability: Field): Input[] {
  const all = capability.at('inputs');
  const isList = Array.isArray(all.value);
  const path = capability.at('path');
  const variables = typeof path.value === 'string' ? variablesOf(path.value) : [];

  const fields = isList ? all.items() : all.members();
  if (fields.length > MAX_INPUTS) all.fault(`At most ${MAX_INPUTS} inputs`);

  const inputs = new Map<string, Input>();
  for (const field of fields.slice(0, MAX_INPUTS)) {
    if (!field.needed().isMapping()) continue;
    const name = isList ? field.at('name').needed().read(NAME) : field.key;
    const input = readInput(field, name ?? '', variables);
    if (name === undefined) continue;
    if (inputs.has(name)) field.at('name').fault(`Another input is named "${name}"`);
    inputs.set(name, input);
  }

  for (const name of variables) if (!inputs.has(name)) path.fault(`{${name}} has no input`);
  return [...inputs.values()];
}

function readInput(field: Field, name: string, variables: string[]): Input {
  field.warnOfOthers(FIELDS);
  const type = field.at('type').needed().read(TYPE);
  const listed = field.firstOf('values', 'enum');
  const values = (type === 'enum' ? listed.needed() : listed).read(VALUES);
  const description = field.at('description').read(TEXT);
  const isRequired = field.at('required').read(FLAG) ?? false;

  const isInPath = variables.includes(name);
  const place = field.at('in').read(PLACE);
  if (place && isInPath && place !== 'path')
    field.at('in').fault(`Must be path, which has {${name}}`);
  if (place === 'path' && !isInPath) field.at('in').fault(`The path has no {${name}}`);
  const inHeader = place === 'header' && HEADER.safeParse(name).error?.issues[0];
  if (inHeader) field.fault(inHeader.message);

  const allowed = type === 'enum' ? enumOf(values) : keywords({ type, enum: values });
  return {
    name,
    field,
    place: isInPath ? 'path' : place,
    required: isRequired || (isInPath && !field.at('default').isPresent),
    schema: { ...allowed, ...keywords({ description }) },
  };
}
