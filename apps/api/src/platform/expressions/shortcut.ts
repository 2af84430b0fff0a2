import type { ASTNode } from '@marcbachmann/cel-js';

/** Undefined wherever the library has to be asked: a missing field, a mix of types, any error. */
export type Shortcut = (variables: Record<string, unknown>) => unknown;

type Apply = (left: unknown, right: unknown) => boolean | undefined;

const OPERATORS: Partial<Record<ASTNode['op'], Apply>> = {
  '<': ofNumbers((a, b) => a < b),
  '<=': ofNumbers((a, b) => a <= b),
  '>': ofNumbers((a, b) => a > b),
  '>=': ofNumbers((a, b) => a >= b),
  '==': (a, b) => (areAlike(a, b) ? a === b : undefined),
  '!=': (a, b) => (areAlike(a, b) ? a !== b : undefined),
  in: (item, list) =>
    Array.isArray(list) && list.every((each) => areAlike(item, each)) && isScalar(item)
      ? list.includes(item)
      : undefined,
};

const METHODS = new Map<string, Apply>([
  ['contains', ofTexts((text, part) => text.includes(part))],
  ['startsWith', ofTexts((text, part) => text.startsWith(part))],
  ['endsWith', ofTexts((text, part) => text.endsWith(part))],
]);

const NONE: Shortcut = () => undefined;

/**
 * Most conditions compare a field with a constant, and the library spends ten times as long on
 * finding the operator for their types as on that. This answers those cases, and only as it would.
 * The expression must have passed the library's type check.
 */
export function shortcutOf(node: ASTNode): Shortcut {
  const constant = constantOf(node);
  if (constant !== undefined) return () => constant;

  if (node.op === 'id') return variable(node.args);
  if (node.op === '.') return field(shortcutOf(node.args[0]), node.args[1]);
  if (node.op === '!_') return negation(shortcutOf(node.args));
  if (node.op === '&&' || node.op === '||') return logical(node.op === '||', node.args);
  if (node.op === 'call') return node.args[0] === 'has' ? presence(node.args[1][0]) : NONE;
  if (node.op === 'rcall') {
    const [name, receiver, [argument]] = node.args;
    const method = METHODS.get(name);
    return method && argument ? binary(method, [receiver, argument]) : NONE;
  }
  const operator = OPERATORS[node.op];
  return operator ? binary(operator, node.args as [ASTNode, ASTNode]) : NONE;
}

/** A whole number becomes a double if that is exact, since CEL compares the two by value. */
function constantOf(node: ASTNode): unknown {
  if (node.op === 'list') {
    const items = node.args.map((item) => constantOf(item));
    return items.every((item) => isScalar(item)) ? items : undefined;
  }
  if (node.op !== 'value') return undefined;
  const value = node.args;
  if (typeof value !== 'bigint') return isScalar(value) ? value : undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}

function variable(name: string): Shortcut {
  return (variables) => (Object.hasOwn(variables, name) ? variables[name] : undefined);
}

function field(owner: Shortcut, name: string): Shortcut {
  return (variables) => {
    const map = owner(variables);
    return map instanceof Map ? (map.get(name) as unknown) : undefined;
  };
}

function presence(node: ASTNode | undefined): Shortcut {
  if (node?.op !== '.') return NONE;
  const [owner, name] = [shortcutOf(node.args[0]), node.args[1]];
  return (variables) => {
    const map = owner(variables);
    return map instanceof Map ? map.has(name) : undefined;
  };
}

function negation(operand: Shortcut): Shortcut {
  return (variables) => {
    const value = operand(variables);
    return typeof value === 'boolean' ? !value : undefined;
  };
}

/** `decisive` is the value of the left side that makes the right one irrelevant. */
function logical(decisive: boolean, sides: [ASTNode, ASTNode]): Shortcut {
  const [left, right] = [shortcutOf(sides[0]), shortcutOf(sides[1])];
  return (variables) => {
    const first = left(variables);
    if (typeof first !== 'boolean') return undefined;
    const result = first === decisive ? first : right(variables);
    return typeof result === 'boolean' ? result : undefined;
  };
}

function binary(apply: Apply, sides: [ASTNode, ASTNode]): Shortcut {
  const [left, right] = [shortcutOf(sides[0]), shortcutOf(sides[1])];
  return (variables) => apply(left(variables), right(variables));
}

function ofNumbers(compare: (a: number, b: number) => boolean): Apply {
  return (a, b) => (typeof a === 'number' && typeof b === 'number' ? compare(a, b) : undefined);
}

function ofTexts(compare: (a: string, b: string) => boolean): Apply {
  return (a, b) => (typeof a === 'string' && typeof b === 'string' ? compare(a, b) : undefined);
}

function areAlike(a: unknown, b: unknown): boolean {
  return typeof a === typeof b && isScalar(a);
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
