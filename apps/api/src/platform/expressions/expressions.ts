import type { ASTNode, Environment, ParseResult } from '@marcbachmann/cel-js';
import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { errorMessage } from '../errors.ts';
import { truncate } from '../text.ts';
import { createEnvironment, nodesOf, parseWithLinearPatterns } from './cel-environment.ts';
import { ExpressionError, fromCel, toCel } from './cel-values.ts';

export interface Inspection {
  /** The CEL type of its result, which is `dyn` if that depends on the values. */
  type: string;
  /** The fields that it names, each as a variable and the steps from there. */
  paths: string[][];
}

export type Evaluate = (source: string) => Json;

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
    const converted = Object.fromEntries(toCel(values) as Map<string, unknown>);
    return (source) =>
      this.reading(source, (parsed) => {
        const result: unknown = parsed(converted);
        // A field that is only named is taken as it is, and so keeps every digit.
        return valueAt(values, pathOf(parsed.ast)) ?? fromCel(result);
      });
  }

  private reading<Result>(source: string, use: (parsed: ParseResult) => Result): Result {
    try {
      return use(parseWithLinearPatterns(this.environment, source));
    } catch (error) {
      const [summary = ''] = errorMessage(error).split('\n');
      const message = `${truncate(summary, 300)}, in "${truncate(source.trim(), 100)}"`;
      throw new ExpressionError(message, { cause: error });
    }
  }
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
