import { isJsonObject, jsonToText, type Json } from '@signalbox/contracts';
import { mapJson } from '../json/walk.ts';
import { ExpressionError } from './cel-values.ts';
import type { Evaluate } from './expressions.ts';

type Part = { text: string } | { expression: string };

/** A string literal, in which braces mean nothing, or one brace. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[{}]/gs;

/** The expressions between `{{` and `}}`. */
export function expressionsIn(template: string): string[] {
  return partsOf(template).flatMap((part) => ('expression' in part ? [part.expression] : []));
}

/** What an expression gives is put in as it is, and never read as a template again. */
export function renderText(template: string, evaluate: Evaluate): string {
  return partsOf(template)
    .map((part) => ('text' in part ? part.text : jsonToText(evaluate(part.expression))))
    .join('');
}

/** Fills every string in the template. One that is a single `{{ }}` takes the value's own type. */
export function renderJson(template: Json, evaluate: Evaluate): Json {
  return mapJson(template, {
    value(scalar) {
      if (typeof scalar !== 'string') return scalar;
      const [only, ...others] = partsOf(scalar);
      const isWhole = only && 'expression' in only && others.length === 0;
      return isWhole ? evaluate(only.expression) : renderText(scalar, evaluate);
    },
  });
}

/** Each string in a template, with the path of its field. */
export function* stringsIn(template: Json, path: string): Generator<[string, string]> {
  if (typeof template === 'string') {
    yield [path, template];
  } else if (Array.isArray(template) || isJsonObject(template)) {
    for (const [name, item] of Object.entries(template)) yield* stringsIn(item, `${path}.${name}`);
  }
}

function partsOf(template: string): Part[] {
  const parts: Part[] = [];
  let rest = template;
  for (let start = rest.indexOf('{{'); start !== -1; start = rest.indexOf('{{')) {
    if (start > 0) parts.push({ text: rest.slice(0, start) });
    const inside = rest.slice(start + 2);
    const end = closingOf(inside);
    parts.push({ expression: inside.slice(0, end) });
    rest = inside.slice(end + 2);
  }
  return rest === '' ? parts : [...parts, { text: rest }];
}

function closingOf(inside: string): number {
  let depth = 0;
  for (const { 0: token, index } of inside.matchAll(TOKEN)) {
    if (depth === 0 && inside.startsWith('}}', index)) return index;
    if (token === '{') depth++;
    if (token === '}') depth--;
  }
  throw new ExpressionError(
    'A {{ is not closed by }}. For the braces themselves, write {{ "{{" }}',
  );
}
