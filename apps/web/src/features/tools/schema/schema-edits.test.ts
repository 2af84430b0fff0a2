import { expect, it } from 'vitest';
import {
  hiddenKeywords,
  isSensitive,
  withSensitive,
  propertiesOf,
  readSchema,
  typeOf,
  withKeyword,
  withNewProperty,
  withoutProperty,
  withProperty,
  withRenamedProperty,
  withRequired,
  withType,
  writeSchema,
} from './schema-edits.ts';

const schema = {
  type: 'object',
  additionalProperties: false,
  $defs: { money: { type: 'number', minimum: 0 } },
  properties: {
    order: { type: 'string', pattern: '^A-' },
    amount: { $ref: '#/$defs/money' },
    anything: true,
  },
  required: ['order'],
};

it('renames a property in its place, and changes nothing else', () => {
  const renamed = withRenamedProperty(schema, 'order', 'order_id');

  expect(propertiesOf(renamed).map(({ name, isRequired }) => [name, isRequired])).toEqual([
    ['order_id', true],
    ['amount', false],
    ['anything', false],
  ]);
  expect(writeSchema(withRenamedProperty(renamed, 'order_id', 'order'))).toBe(writeSchema(schema));
});

it('keeps the keywords that it does not show through every kind of edit', () => {
  const described = withKeyword(schema.properties.order, 'description', 'The order');
  const edited = withRequired(
    withNewProperty(withProperty(schema, 'order', described)),
    'amount',
    true,
  );

  expect(edited).toEqual({
    ...schema,
    properties: {
      ...schema.properties,
      order: { type: 'string', pattern: '^A-', description: 'The order' },
      argument_4: { type: 'string' },
    },
    required: ['order', 'amount'],
  });
});

it('stops requiring a property that is removed', () => {
  const { properties, required } = withoutProperty(schema, 'order');

  expect(properties).not.toHaveProperty('order');
  expect(required).toBeUndefined();
});

it('drops only what it showed when the type changes', () => {
  expect(withType({ type: 'string', enum: ['a'], title: 'T' }, 'integer')).toEqual({
    type: 'integer',
    title: 'T',
  });
  expect(withType({ type: 'integer', enum: [1, 2] }, 'number')).toEqual({
    type: 'number',
    enum: [1, 2],
  });
  expect(withType({ type: 'string' }, 'array')).toEqual({
    type: 'array',
    items: { type: 'string' },
  });
});

it('names what only the JSON view shows', () => {
  const union = { type: ['string', 'null'], description: '' };

  expect(typeOf(union)).toBeNull();
  expect(hiddenKeywords(union)).toEqual(['type']);
  expect(hiddenKeywords({ type: 'string', enum: ['a', null], format: 'date' })).toEqual([
    'enum',
    'format',
  ]);
});

it('keeps a 19-digit bound exact', () => {
  const bounded = readSchema('{"properties": {"id": {"maximum": 9223372036854775807}}}')!;

  expect(writeSchema(withRenamedProperty(bounded, 'id', 'key'))).toContain('9223372036854775807');
});

it('reads only an object as a schema', () => {
  expect(['{', '[]', '"text"'].map(readSchema)).toEqual([null, null, null]);
});

it('reads every mark of a sensitive value, and clears only those', () => {
  const marked = { type: 'string', format: 'password', 'x-sensitive': true };

  expect(isSensitive(marked)).toBe(true);
  expect(withSensitive(marked, false)).toEqual({ type: 'string' });
  expect(withSensitive({ format: 'email' }, true)).toEqual({ format: 'email', writeOnly: true });
  expect(withSensitive({ format: 'email', writeOnly: true }, false)).toEqual({ format: 'email' });
});
