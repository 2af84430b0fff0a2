import type { JsonObject } from '@signalbox/contracts';
import { memberOf } from '../../platform/index.ts';
import { parseTemplate } from './parse.ts';
import type { Command, Pipeline } from './syntax.ts';
import { TemplateError, textOf, type Value } from './values.ts';
import { calledName, isCallable, type Callable } from './vocabulary.ts';

export type Functions = Record<Callable, (given: Value[]) => string | Promise<string>>;

export interface Scope {
  values: JsonObject;
  functions: Functions;
  maxBytes: number;
  signal: AbortSignal;
}

export interface Capped {
  text: string;
  isCut: boolean;
}

/** Runs a template that has passed inspection. What a value holds is never read as a template. */
export async function renderTemplate(template: string, scope: Scope): Promise<Capped> {
  const { parts, objections } = parseTemplate(template);
  if (objections[0]) throw new TemplateError(objections[0].message);

  let text = '';
  for (const part of parts) {
    // An action beyond the cap still runs, since it may be there for its effect.
    const piece = typeof part === 'string' ? part : textOf(await valueOf(part, scope));
    if (text.length <= scope.maxBytes) text += piece;
  }
  return capBytes(text, scope.maxBytes);
}

/** At most this many bytes of UTF-8, never cut inside a character. */
export function capBytes(text: string, maxBytes: number): Capped {
  if (Buffer.byteLength(text) <= maxBytes) return { text, isCut: false };
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(maxBytes));
  return { text: text.slice(0, read), isCut: true };
}

async function valueOf(pipeline: Pipeline, scope: Scope): Promise<Value> {
  let piped: Value[] = [];
  for (const command of pipeline) piped = [await run(command, piped, scope)];
  return piped[0];
}

async function run({ head, operands }: Command, piped: Value[], scope: Scope): Promise<Value> {
  if (head.kind === 'literal') return head.value;
  if (head.kind === 'group') return valueOf(head.pipeline, scope);
  const name = calledName(head) ?? '';
  if (head.kind === 'field' && name === '') return head.path.reduce(memberOf, scope.values);
  if (!isCallable(name)) throw new TemplateError(`${name} is unsupported`);

  const given: Value[] = [];
  for (const operand of operands) given.push(await run({ head: operand, operands: [] }, [], scope));
  scope.signal.throwIfAborted();
  try {
    return await scope.functions[name]([...given, ...piped]);
  } catch (error) {
    throw error instanceof TemplateError ? new TemplateError(`${name}: ${error.message}`) : error;
  }
}
