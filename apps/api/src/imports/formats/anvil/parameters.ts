import type { Json, JsonObject } from '@signalbox/contracts';
import { z } from 'zod';
import type { Field } from '../../reading/field.ts';
import { enumOf, keywords, objectOf, patternOf, withDefault, type Argument } from '../schemas.ts';
import { FLAG, LENGTH, NUMBER, TEXT, VALUES } from '../values.ts';

const TYPE = z.enum(['string', 'number', 'integer', 'boolean', 'enum', 'object', 'array', 'union']);
const ALTERNATIVES = ['variants', 'one_of', 'any_of', 'types'] as const;
const FIELDS = [
  ...ALTERNATIVES,
  'type',
  'description',
  'required',
  'default',
  'examples',
  'validation',
  'values',
  'items',
  'properties',
  'additional_properties',
  'sensitive',
];

const BOUNDS = new Map<string, [keyword: string, value: z.ZodType<Json>]>([
  ['min_length', ['minLength', LENGTH]],
  ['max_length', ['maxLength', LENGTH]],
  ['minimum', ['minimum', NUMBER]],
  ['maximum', ['maximum', NUMBER]],
  ['exclusive_minimum', ['exclusiveMinimum', NUMBER]],
  ['exclusive_maximum', ['exclusiveMaximum', NUMBER]],
  ['multiple_of', ['multipleOf', z.number().positive('Must be more than 0')]],
  ['min_items', ['minItems', LENGTH]],
  ['max_items', ['maxItems', LENGTH]],
  ['unique_items', ['uniqueItems', FLAG]],
]);

const FORMATS = new Map<Json | undefined, JsonObject>([
  ['email', { format: 'email' }],
  ['uri', { format: 'uri' }],
  ['uuid', { format: 'uuid' }],
  ['date', { format: 'date' }],
  ['datetime', { format: 'date-time' }],
  ['ip', { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }],
]);

export function readParameters(parameters: Field): Argument[] {
  return parameters.members().map((field) => ({
    name: field.key,
    schema: schemaOf(field),
    required:
      !Array.isArray(field.at('required').value) && field.at('required').read(FLAG) === true,
  }));
}

function schemaOf(field: Field): JsonObject {
  if (typeof field.value === 'string')
    return keywords({ type: field.read(TYPE.exclude(['enum', 'union'])) });
  if (!field.needed().isMapping()) return {};
  field.warnOfOthers(FIELDS);

  const { value: examples } = field.at('examples');
  const schema = {
    ...shapeOf(field),
    ...validationOf(field.at('validation')),
    ...keywords({
      description: field.at('description').read(TEXT),
      examples: Array.isArray(examples) ? examples : undefined,
      'x-sensitive': field.at('sensitive').read(FLAG),
    }),
  };
  return withDefault(schema, field.at('default'));
}

function shapeOf(field: Field): JsonObject {
  const type = field.at('type').needed().read(TYPE);
  if (type === 'enum') return enumOf(field.at('values').needed().read(VALUES));
  if (type === 'union') return unionOf(field);
  if (type === 'object') return membersOf(field);

  const items = field.at('items');
  return keywords({
    type,
    enum: field.at('values').read(VALUES),
    items: type === 'array' && items.isPresent ? schemaOf(items) : undefined,
  });
}

function membersOf(field: Field): JsonObject {
  const { value: names } = field.at('required');
  const members = readParameters(field.at('properties'));
  for (const member of members)
    member.required ||= Array.isArray(names) && names.includes(member.name);
  const additionalProperties = field.at('additional_properties').read(FLAG);
  return { ...objectOf(members), ...keywords({ additionalProperties }) };
}

function unionOf(field: Field): JsonObject {
  const variants = field.firstOf(...ALTERNATIVES).items();
  if (variants.length > 0) return { anyOf: variants.map((variant) => schemaOf(variant)) };
  field.warn('Not enforced: the union lists no variants, so it takes any value');
  return {};
}

function validationOf(validation: Field): JsonObject {
  const schema: JsonObject = {};
  for (const rule of validation.members()) {
    const bound = BOUNDS.get(rule.key);
    const format = rule.key === 'format' && FORMATS.get(rule.value);
    if (bound) Object.assign(schema, keywords({ [bound[0]]: rule.read(bound[1]) }));
    else if (rule.key === 'pattern') Object.assign(schema, keywords({ pattern: patternOf(rule) }));
    else if (format) Object.assign(schema, format);
    else rule.warn('Not enforced: this validation is unknown');
  }
  return schema;
}
