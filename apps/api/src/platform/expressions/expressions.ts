import type { ASTNode, Environment, ParseResult } from '@marcbachmann/cel-js';
import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { errorMessage } from '../errors.ts';
import { truncate } from '../text.ts';
import { createEnvironment, nodesOf, parseWithLinearPatterns } from './cel-environment.ts';
import { ExpressionError, fromCel, toCel } from './cel-values.ts';
import { shortcutOf } from './shortcut.ts';
import { withinTimeLimit } from './time-limit.ts';

export interface Inspection {
  /** The CEL type of its result, which is `dyn` if that depends on the values. */
  type: string;
  /** The fields that it names, each as a variable and the steps from there. */
  paths: string[][];
}

export type Evaluate = (source: string) => Json;

/** JSON values as a `Condition` takes them. Converted once, they serve any number of conditions. */
export type Variables = Record<string, unknown>;

export interface Condition {
  /** It loops, or can multiply its values, so even small ones need `withinTimeLimit`. */
  mayBeSlow: boolean;
  holds(variables: Variables): boolean;
}

/** The methods whose work grows no faster than their operands, and whose results do not grow. */
const QUICK_METHODS = new Set([
  'contains',
  'endsWith',
  'hasValue',
  'lowerAscii',
  'orValue',
  'size',
  'startsWith',
  'trim',
  'upperAscii',
]);

export function toVariables(values: JsonObject): Variables {
  return Object.fromEntries(toCel(values) as Map<string, unknown>);
}

/** CEL over JSON variables. Its methods throw `ExpressionError`. */
export class Expressions {
  private readonly environment: Environment;

  constructor(variables: readonly string[]) {
    this.environment = createEnvironment(variables);
  }

  inspect(source: string): Inspection {
    return this.reading(source, (parsed) => {
      const { type = 'dyn', error } = parsed.check();
      if (error) throw error;
      const paths = [...nodesOf(parsed.ast)].map((node) => pathOf(node));
      return { type, paths: paths.filter((path) => path !== undefined) };
    });
  }

  over(values: JsonObject): Evaluate {
    const variables = toVariables(values);
    return (source) =>
      this.reading(source, (parsed) => {
        const evaluate = (): Json => {
          const result: unknown = parsed(variables);
          // A field that is only named is taken as it is, and so keeps every digit.
          return valueAt(values, pathOf(parsed.ast)) ?? fromCel(result);
        };
        return mayBeSlow(parsed) ? withinTimeLimit(evaluate) : evaluate();
      });
  }

  /** Reads the source once, for a condition that is asked often. */
  condition(source: string): Condition {
    return this.reading(source, (parsed) => {
      const shortcut = parsed.check().valid ? shortcutOf(parsed.ast) : undefined;
      return {
        mayBeSlow: mayBeSlow(parsed),
        holds(variables) {
          try {
            const result: unknown = shortcut?.(variables) ?? parsed(variables);
            if (typeof result === 'boolean') return result;
            throw new Error('The result is neither true nor false');
          } catch (error) {
            throw explained(error, source);
          }
        },
      };
    });
  }

  private reading<Result>(source: string, use: (parsed: ParseResult) => Result): Result {
    try {
      return use(parseWithLinearPatterns(this.environment, source));
    } catch (error) {
      throw explained(error, source);
    }
  }
}

function explained(error: unknown, source: string): ExpressionError {
  const [summary = ''] = errorMessage(error).split('\n');
  const message = `${truncate(summary, 300)}, in "${truncate(source.trim(), 100)}"`;
  return new ExpressionError(message, { cause: error });
}

function mayBeSlow({ ast }: ParseResult): boolean {
  return nodesOf(ast).some((node) => node.op === 'rcall' && !QUICK_METHODS.has(node.args[0]));
}

function pathOf(node: ASTNode): string[] | undefined {
  if (node.op === 'id') return [node.args];

  let step: string;
  if (node.op === '.' || node.op === '.?') {
    step = node.args[1];
  } else if ((node.op === '[]' || node.op === '[?]') && node.args[1].op === 'value') {
    const key = node.args[1].args;
    if (typeof key !== 'string' && typeof key !== 'bigint') return undefined;
    step = String(key);
  } else {
    return undefined;
  }
  const parent = pathOf(node.args[0]);
  return parent && [...parent, step];
}

function valueAt(values: JsonObject, path: string[] | undefined): Json | undefined {
  return path?.reduce<Json | undefined>((value, step) => {
    if (Array.isArray(value)) return value[Number(step)];
    return isJsonObject(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }, values);
}
