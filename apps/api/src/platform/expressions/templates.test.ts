import { parseJson, type JsonObject } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textOfPieces, unlessRefused } from '../../../test/support/damage.ts';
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

describe('any template', () => {
  it('gives back a text that is written as a literal, and reads none of it as a template', async () => {
    const literal = textOfPieces(['{{', '}}', '{', '}', '"', "'", '\\', '\n', 'input', '😀']);
    await fc.assert(
      fc.property(literal, (text) => {
        expect(render(`<{{ ${JSON.stringify(text)} }}>`)).toBe(JSON.stringify(`<${text}>`));
      }),
    );
  });

  it('gives JSON or an error of its own', async () => {
    const operand = fc.constantFrom(
      ...'input input.id input.precise input.none input.items input.name input.missing'.split(' '),
      ...'0 0.0 1u 1e308 9223372036854775807 b"a" "(" [] {} {1:2} null int'.split(' '),
      'duration("1h")',
      'timestamp("9999-12-31T23:59:59Z")',
    );
    const shape = fc.constantFrom(
      ...'A A+B A/B A%B A*B -A A[B] [A,B] {A:B} A<B A?B:A A.matches(B) A.map(x,B)'.split(' '),
      ...'int(A) double(A) string(A) size(A) type(A) timestamp(A) A}}B{{ (A "A'.split(' '),
    );
    await fc.assert(
      fc.property(shape, operand, operand, async (form, a, b) => {
        const template = `{{ ${form.replaceAll(/A|B/g, (name) => (name === 'A' ? a : b))} }}`;
        const fill = () => renderJson(template, expressions.over(values));
        const value = (await unlessRefused(ExpressionError, fill)) ?? null;

        expect(parseJson(JSON.stringify(value))).toEqual(value === 0 ? 0 : value);
      }),
    );
  });
});
