import { Environment, type ASTNode, type ParseResult } from '@marcbachmann/cel-js';
import { RE2JS } from 're2js';
import { ExpressionError } from './cel-values.ts';

/** As long as `matches`, so that positions in the source stay true. */
const LINEAR_MATCHES = 'MATCHES';

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const MAX_KEPT_PATTERNS = 500;
const patterns = new Map<string, RE2JS>();

function compiled(pattern: string): RE2JS {
  const found = patterns.get(pattern) ?? RE2JS.compile(pattern);
  if (patterns.size >= MAX_KEPT_PATTERNS) forgetPatterns();
  patterns.set(pattern, found);
  return found;
}

export function forgetPatterns(): void {
  patterns.clear();
}

export function createEnvironment(variables: readonly string[]): Environment {
  const environment = new Environment({
    homogeneousAggregateLiterals: false,
    enableOptionalTypes: true,
    limits: { maxAstNodes: 2000, maxDepth: 64 },
  });
  for (const name of variables) environment.registerVariable(name, 'dyn');

  // JSON does not tell 2 from 2.0, so `input.amount * 2` has to work although CEL keeps them apart.
  for (const [sign, apply] of Object.entries(ARITHMETIC)) {
    const mixed = (a: number | bigint, b: number | bigint): number =>
      apply(toDouble(a), toDouble(b));
    environment.registerOperator(`double ${sign} int: double`, mixed);
    environment.registerOperator(`int ${sign} double: double`, mixed);
  }
  environment.registerOperator('double % double: double', (a: number, b: number) => a % b);

  return environment.registerFunction(
    `string.${LINEAR_MATCHES}(string): bool`,
    (text: string, pattern: string) => compiled(pattern).matcher(text).find(),
  );
}

/** The library's `matches` can backtrack for hours and cannot be replaced, so calls go to ours. */
export function parseWithLinearPatterns(environment: Environment, source: string): ParseResult {
  let renamed = source;
  for (const node of nodesOf(environment.parse(source).ast)) {
    if (node.op !== 'rcall' || node.args[0] !== 'matches') continue;
    const [name, receiver, [pattern]] = node.args;
    if (pattern?.op === 'value' && typeof pattern.args === 'string') compiled(pattern.args);

    const between = source.slice(receiver.end, pattern?.start);
    if (between.includes('//')) throw new ExpressionError('A comment cannot split a matches call');
    const at = receiver.end + between.indexOf(name);
    renamed = renamed.slice(0, at) + LINEAR_MATCHES + renamed.slice(at + name.length);
  }
  return environment.parse(renamed);
}

export function* nodesOf(tree: unknown): Generator<ASTNode> {
  if (Array.isArray(tree)) {
    for (const branch of tree) yield* nodesOf(branch);
  } else if (typeof tree === 'object' && tree !== null && 'op' in tree) {
    const node = tree as ASTNode;
    yield node;
    yield* nodesOf(node.args);
  }
}

function toDouble(value: number | bigint): number {
  if (typeof value === 'number' || Number.isSafeInteger(Number(value))) return Number(value);
  throw new ExpressionError(`${value} would be rounded. Put int() around the other number`);
}
