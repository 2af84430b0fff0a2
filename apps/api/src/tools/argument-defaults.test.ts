import { parseJson, type JsonObject } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { fillDefaults } from './argument-defaults.ts';

it('fills in what is left out, at any depth, and keeps what is given', () => {
  const schema = {
    $defs: { line: { properties: { quantity: { default: 1 } } } },
    properties: {
      currency: { default: 'EUR' },
      note: { default: 'none' },
      lines: { items: { $ref: '#/$defs/line' } },
      absent: { properties: { inner: { default: true } } },
    },
    allOf: [{ properties: { express: { default: false } } }],
    anyOf: [{ properties: { maybe: { default: 1 } } }],
  };

  expect(fillDefaults(schema, { note: null, lines: [{}, { quantity: 0 }] })).toEqual({
    currency: 'EUR',
    express: false,
    note: null,
    lines: [{ quantity: 1 }, { quantity: 0 }],
  });
});

it('leaves out a default of null, and one that the schema would refuse', () => {
  const properties = {
    optional: { default: null },
    size: { type: 'integer', default: 'ten' },
    page: { type: 'integer', default: 1 },
  };

  expect(fillDefaults({ properties, required: ['page'] }, {})).toEqual({ page: 1 });
});

it('keeps a long number exact, and gives the same object if nothing is added', () => {
  const schema = parseJson('{"properties":{"id":{"default":9223372036854775807}}}') as JsonObject;
  const given = { id: 1, other: [{}] };

  expect(JSON.stringify(fillDefaults(schema, {}))).toBe('{"id":9223372036854775807}');
  expect(fillDefaults(schema, given)).toBe(given);
});
