import type { Json } from '@signalbox/contracts';

/** Each part knows its offset in the template's text. */
export type Operand = { at: number } & (
  | { kind: 'literal'; value: Json }
  | { kind: 'field'; path: string[] }
  | { kind: 'function'; name: string }
  | { kind: 'group'; pipeline: Pipeline }
);

/** A function or a method with its arguments, or a value by itself. */
export interface Command {
  head: Operand;
  operands: Operand[];
}

/** Each command's value is the last argument of the next. */
export type Pipeline = Command[];

export type Part = string | Pipeline;

export interface Objection {
  /** Go has it and Signalbox does not. Otherwise it is a mistake. */
  isUnsupported: boolean;
  at: number;
  message: string;
}

export class Objected extends Error {
  constructor(readonly objection: Objection) {
    super(objection.message);
  }
}

export function mistake(at: number, message: string): Objection {
  return { isUnsupported: false, at, message };
}

export function unsupported(at: number, what: string): Objection {
  return { isUnsupported: true, at, message: `${what} is unsupported` };
}

/** From 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
