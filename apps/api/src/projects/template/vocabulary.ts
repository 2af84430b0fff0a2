import type { Operand } from './syntax.ts';

/** The field under which a template finds its project. */
export const CONTEXT = 'mcpsmithy';

/** The fewest and the most arguments of everything that can be called. */
export const ARITIES = {
  conventions_for: [1, 1],
  file_read: [1, 2],
  search_for: [1, 3],
  grep: [4, 4],
  http_get: [1, 2],
  http_post: [2, 4],
  http_put: [2, 4],
  printf: [1, Infinity],
  urlquery: [1, Infinity],
  '.mcpsmithy.Project': [0, 0],
  '.mcpsmithy.Project.Name': [0, 0],
  '.mcpsmithy.Project.Description': [0, 0],
  '.mcpsmithy.Project.Root': [0, 0],
  '.mcpsmithy.Tools': [0, 0],
  '.mcpsmithy.Conventions': [0, 0],
  '.mcpsmithy.Source': [1, 1],
} as const;

export type Callable = keyof typeof ARITIES;

export function isCallable(name: string): name is Callable {
  return Object.hasOwn(ARITIES, name);
}

/** The name under which the operand would be called, or undefined if it is a plain value. */
export function calledName(operand: Operand): string | undefined {
  if (operand.kind === 'function') return operand.name;
  const isContext = operand.kind === 'field' && operand.path[0] === CONTEXT;
  return isContext ? `.${operand.path.join('.')}` : undefined;
}
