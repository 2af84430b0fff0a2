import { parseJson } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createEnvironment } from './cel-environment.ts';
import { Expressions, toVariables } from './expressions.ts';
import { shortcutOf } from './shortcut.ts';

const environment = createEnvironment(['input', 'tool']);

const JSON_SCALARS = [
  '0',
  '-0',
  '1',
  '1.5',
  '-1',
  '9007199254740992',
  '9007199254740993',
  '1e999',
].concat(['""', '"a"', '"ab"', '"1"', '"😀"', 'true', 'false', 'null']);
const LITERALS = JSON_SCALARS.concat(['1.0', '1u', 'b"a"', '9007199254740991']);
const FIELDS = ['a', 'b', 'size', 'constructor'];

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: fc.constantFrom(...JSON_SCALARS), weight: 4 },
    fc.array(tie('json'), { maxLength: 3 }).map((items) => `[${items.join()}]`),
    fc.tuple(tie('json'), tie('json')).map((both) => `{"a":${both.join(',"b":')}}`),
  ),
}));

const literal = fc.constantFrom(...LITERALS);
const path = fc
  .array(fc.constantFrom('a', 'b', ...FIELDS), { minLength: 1, maxLength: 2 })
  .map((steps) => `input.${steps.join('.')}`);
const list = fc.array(literal, { maxLength: 3 }).map((items) => `[${items.join()}]`);
const operand = fc.oneof({ arbitrary: path, weight: 3 }, literal, list, fc.constant('tool'));

const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(operand, fc.constantFrom('<', '<=', '>', '>=', '==', '!=', 'in'), operand)
      .map((parts) => parts.join(' ')),
    fc
      .tuple(operand, fc.constantFrom('contains', 'startsWith', 'endsWith'), operand)
      .map(([text, method, part]) => `(${text}).${method}(${part})`),
    path.map((field) => `has(${field})`),
    operand,
    tie('condition').map((inner) => `!(${String(inner)})`),
    fc
      .tuple(tie('condition'), fc.constantFrom(') && (', ') || (', ') == ('), tie('condition'))
      .map((parts) => `(${parts.join('')})`),
  ),
}));

function variablesOf(input) {
  return toVariables({ tool: 'ab', input: parseJson(input) });
}

function outcomeOf(ask) {
  try {
    const result = ask();
    return typeof result === 'boolean' ? result : 'an error';
  } catch {
    return 'an error';
  }
}

describe('the shortcut of a condition', () => {
  it('never changes what the library would say, errors included', async () => {
    const expressions = new Expressions(['input', 'tool']);
    await fc.assert(
      fc.property(condition, json, json, (source, a, b) => {
        const variables = variablesOf(`{"a":${a},"b":${b}}`);
        expect(outcomeOf(() => expressions.condition(source).holds(variables))).toBe(
          outcomeOf(() => environment.parse(source)(variables)),
        );
      }),
      { numRuns: 10_000 },
    );
  });

  const variables = variablesOf('{"amount":40,"note":"late","id":9007199254740993,"tags":["a"]}');

  it.each([
    ['input.amount > 39', true],
    ['input.amount in [1, 40]', true],
    ['has(input.note) && input.note.contains("early")', false],
    ['!has(input.other) || input.other.deep == 1', true],
    ['tool.startsWith("a") && tool != "abc" && "a" in input.tags', true],
  ])('answers %s by itself', (source, answer) => {
    expect(shortcutOf(environment.parse(source).ast)(variables)).toBe(answer);
  });

  it.each([
    'input.other > 1',
    'input.note > 1',
    'input.id > 9007199254740992',
    'input.other > 1 || true',
    'input.amount * 2 > 1',
    'input.tags.exists(tag, tag == "a")',
  ])('leaves %s to the library', (source) => {
    expect(shortcutOf(environment.parse(source).ast)(variables)).toBeUndefined();
  });
});
