import { isExactNumber, type Json, type JsonObject } from '@signalbox/contracts';
import { z } from 'zod';
import { isSameJson } from '../../../platform/index.ts';
import { numberIn, RESERVED_NAMES } from '../../../projects/index.ts';
import type { Field } from '../../reading/field.ts';
import { keywords, MAX_INPUTS, type Argument } from '../schemas.ts';
import { FLAG, NAME, NUMBER, TEXT, VALUES } from '../values.ts';

const TYPES = {
  string: 'string',
  number: 'number',
  integer: 'integer',
  int: 'integer',
  bool: 'boolean',
  array: 'array',
  project_file_path: 'string',
} as const;
type SchemaType = (typeof TYPES)[keyof typeof TYPES];

const TYPE = z.enum(Object.keys(TYPES) as (keyof typeof TYPES)[]);
const VALUE_OF_TYPE: Record<SchemaType, z.ZodType<Json>> = {
  string: z.string(),
  number: NUMBER,
  integer: NUMBER.refine(
    (value) => (isExactNumber(value) ? /^-?\d+$/.test(value.rawJSON) : Number.isInteger(value)),
    'Must be a whole number',
  ),
  boolean: z.boolean(),
  array: z.array(z.custom<Json>()),
};

export interface Parameter extends Argument {
  isPath: boolean;
}

export function readParameters(list: Field, optionNames: string[]): Parameter[] {
  const fields = list.items().filter((field) => field.needed().isMapping());
  if (fields.length > MAX_INPUTS) list.fault(`At most ${MAX_INPUTS} parameters`);

  const lines = new Map<string, number>();
  return fields.slice(0, MAX_INPUTS).flatMap((field) => {
    const parameter = readParameter(field);
    const { name } = parameter;
    const named = field.at('name');
    if (RESERVED_NAMES.includes(name)) named.fault(`"${name}" is reserved`);
    if (name && lines.has(name))
      named.fault(`"${name}" is already the name on line ${lines.get(name)}`);
    else lines.set(name, named.line);

    if (!optionNames.includes(name)) return parameter;
    named.warn('Ignored: an option has this name, and no argument may replace an option');
    return [];
  });
}

function readParameter(field: Field): Parameter {
  field.warnOfOthers(['name', 'type', 'required', 'description', 'default', 'constraints']);
  const declared = field.at('type').needed().read(TYPE);
  const type = declared && TYPES[declared];
  const constraints = type ? readConstraints(field.at('constraints'), type) : {};

  const fallback = type && field.at('default').read(VALUE_OF_TYPE[type]);
  if (fallback !== undefined && !isWithin(constraints, fallback))
    field.at('default').fault('Must be a value that the constraints allow');

  return {
    name: field.at('name').needed().read(NAME) ?? '',
    // A default stands in for the argument, so the model need not send one.
    required: (field.at('required').read(FLAG) ?? false) && fallback === undefined,
    isPath: declared === 'project_file_path',
    schema: keywords({
      type,
      // Some providers refuse a list that says nothing of its items.
      items: type === 'array' ? {} : undefined,
      description: field.at('description').read(TEXT),
      ...constraints,
      default: fallback,
    }),
  };
}

function readConstraints(field: Field, type: SchemaType): JsonObject {
  field.warnOfOthers(['enum', 'min', 'max']);
  const [allowed, min, max] = [field.at('enum'), field.at('min'), field.at('max')];

  for (const bound of [min, max].filter(({ isPresent }) => isPresent)) {
    if (allowed.isPresent) bound.fault('Must not be given together with enum');
    if (type !== 'number' && type !== 'integer') bound.fault('Applies only to numbers');
  }
  const [minimum, maximum] = [min.read(NUMBER), max.read(NUMBER)];
  if ((numberIn(minimum) ?? -Infinity) > (numberIn(maximum) ?? Infinity))
    max.fault('Must not be less than min');

  const values = allowed.read(VALUES);
  if (values && (type === 'boolean' || type === 'array'))
    allowed.fault('Applies only to text and numbers');
  else if (values) for (const item of allowed.items()) item.needed().read(VALUE_OF_TYPE[type]);
  return keywords({ enum: values && [...new Set(values)], minimum, maximum });
}

function isWithin({ enum: allowed, minimum, maximum }: JsonObject, value: Json): boolean {
  if (Array.isArray(allowed)) return allowed.some((each) => isSameJson(each, value));
  const number = numberIn(value);
  if (number === undefined) return true;
  return number >= (numberIn(minimum) ?? number) && number <= (numberIn(maximum) ?? number);
}
