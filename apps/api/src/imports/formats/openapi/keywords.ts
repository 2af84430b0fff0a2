import type { Json, JsonObject } from '@signalbox/contracts';
import { z } from 'zod';
import type { Field } from '../../reading/field.ts';
import { keywords, patternOf } from '../schemas.ts';
import { FLAG, LENGTH, NUMBER, TEXT, VALUES } from '../values.ts';

const TYPE = z.enum(['string', 'number', 'integer', 'boolean', 'array', 'object', 'null']);
const LENGTHS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
];
const PLAIN = new Map<string, z.ZodType<Json>>([
  ['description', TEXT],
  ['format', TEXT],
  ['enum', VALUES],
  ['const', z.custom<Json>()],
  ['multipleOf', NUMBER],
  ['uniqueItems', FLAG],
  ['writeOnly', FLAG],
  ['dependentRequired', z.record(z.string(), z.array(z.string()))],
  ...LENGTHS.map((name) => [name, LENGTH] as const),
]);
const NOT_ENFORCED = new Set([
  'if',
  'contains',
  'dependentSchemas',
  'patternProperties',
  'propertyNames',
  'unevaluatedItems',
  'unevaluatedProperties',
  '$dynamicRef',
]);

/** The keywords that hold no schema, with those of OpenAPI 3.0 put as JSON Schema has them. */
export function plainKeywordsOf(field: Field): JsonObject {
  const schema = keywords({
    type: typeOf(field),
    pattern: patternOf(field.at('pattern')),
    ...boundOf(field, 'minimum', 'exclusiveMinimum'),
    ...boundOf(field, 'maximum', 'exclusiveMaximum'),
  });
  for (const member of field.members()) {
    const plain = PLAIN.get(member.key);
    const value = plain && member.read(plain);
    if (value !== undefined) schema[member.key] = value;
    if (NOT_ENFORCED.has(member.key)) member.warn('Not enforced');
  }
  if (
    Array.isArray(schema.enum) &&
    field.at('nullable').value === true &&
    !schema.enum.includes(null)
  )
    schema.enum = [...schema.enum, null];
  return schema;
}

function typeOf(field: Field): Json | undefined {
  const declared = field.at('type');
  const types = (Array.isArray(declared.value) ? declared.items() : [declared])
    // Without quotes, YAML reads the type "null" as no value.
    .flatMap((each) => (each.value === null ? 'null' : (each.read(TYPE) ?? [])));
  if (types.length > 0 && field.at('nullable').value === true) types.push('null');
  return types.length > 1 ? [...new Set(types)] : types[0];
}

function boundOf(
  field: Field,
  inclusive: string,
  exclusive: string,
): Record<string, Json | undefined> {
  const bound = field.at(inclusive).read(NUMBER);
  const { value: flag } = field.at(exclusive);
  if (typeof flag === 'boolean') return { [flag ? exclusive : inclusive]: bound };
  return { [inclusive]: bound, [exclusive]: field.at(exclusive).read(NUMBER) };
}
