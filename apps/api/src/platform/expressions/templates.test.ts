import { parseJson, type JsonObject } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { ExpressionError } from './cel-values.ts';
import { Expressions } from './expressions.ts';
import { expressionsIn, renderJson } from './templates.ts';

const expressions = new Expressions(['input']);
const values = parseJson(`{"input": {
  "amount": 7, "rate": 0.5, "name": "Ada \\"{{ 1 }}\\"", "items": [{"sku": "a"}, {"sku": "b"}],
  "id": 1234567890123456789, "precise": 0.12345678901234567890, "none": null, "__proto__": 1
}}`) as JsonObject;
const render = (template: any) => JSON.stringify(renderJson(template, expressions.over(values)));

describe('a template', () => {
  it.each([
    ['{{ input.amount }}', '7'],
    ['{{input.amount}} EUR', '"7 EUR"'],
    ['{{ input.items }}', '[{"sku":"a"},{"sku":"b"}]'],
    ['{{ input.items.map(item, item.sku).join("+") }}', '"a+b"'],
    ['{{ input.none }}', 'null'],
    ['{{ input.?missing.orValue("none") }}', '"none"'],
    ['{{ {"a": {"b": 1}} }}', '{"a":{"b":1}}'],
    ['{{ "}}" }} {{ "{{" }}', '"}} {{"'],
    ['a } and {"b": {}}', '"a } and {\\"b\\": {}}"'],
    ['{{ input.amount / 2 }}', '3.5'],
    ['{{ 2 * input.rate + input.amount % 2 }}', '2'],
    ['{{ input.__proto__ }}', '1'],
    ['{{ timestamp("2027-01-01T00:00:00Z") + duration("1h") }}', '"2027-01-01T01:00:00.000Z"'],
  ])('%s gives %s', (template, expected) => {
    expect(render(template)).toBe(expected);
  });

  it('keeps every digit of a number', () => {
    expect(render({ id: '{{ input.id }}', text: '#{{ input.id }}' })).toBe(
      '{"id":1234567890123456789,"text":"#1234567890123456789"}',
    );
    expect(render(['{{ input.id + 1 }}', '{{ input["precise"] }}'])).toBe(
      '[1234567890123456790,0.12345678901234567890]',
    );
  });

  it('keeps a value as text, whatever quotes and braces it holds', () => {
    expect(JSON.parse(render({ to: 'Dear {{ input.name }}' }))).toEqual({
      to: 'Dear Ada "{{ 1 }}"',
    });
  });

  it.each([
    ['{{ input.missing }}', 'No such key: missing, in "input.missing"'],
    ['{{ input.constructor }}', 'No such key'],
    ['{{ process.env }}', 'Unknown variable: process'],
    ['{{ input.id + input.amount }}', 'would be rounded'],
    ['{{ input.amount / 0.0 }}', 'JSON cannot hold'],
    ['{{ b"bytes" }}', 'not JSON'],
    ['{{ input.amount', 'not closed'],
    ['{{ }}', 'Unexpected'],
  ])('%s fails with its cause', (template, cause) => {
    expect(() => render(template)).toThrow(ExpressionError);
    expect(() => render(template)).toThrow(cause);
  });

  it('lists its expressions', () => {
    expect(expressionsIn('{{a}} and {{ b }}')).toEqual(['a', ' b ']);
  });
});

describe('matches', () => {
  const evaluate = expressions.over({ input: `${'a'.repeat(5000)}!` });

  it('runs on RE2, so a pattern that would backtrack for ever ends', () => {
    expect(evaluate('input.matches("^(a+)+$")')).toBe(false);
    expect(
      evaluate('[input].exists(text, (text) . matches ("(?i)A!$")) && "matches".matches("m")'),
    ).toBe(true);
  });

  it('refuses a broken pattern before any value is there', () => {
    expect(() => expressions.inspect('input.matches("(")')).toThrow(/missing closing/);
  });
});
