import { parseTemplate } from './parse.ts';
import { unknownVerbIn } from './printf.ts';
import {
  lineAt,
  mistake,
  unsupported,
  type Command,
  type Objection,
  type Pipeline,
} from './syntax.ts';
import { ARITIES, calledName, isCallable, type Callable } from './vocabulary.ts';

const MAX_OBJECTIONS = 50;

export interface Inspection {
  /** In the order of the text. */
  objections: (Objection & { line: number })[];
  calls: Set<Callable>;
  /** It sends requests. */
  sends: boolean;
  /** It sends one that may change something. */
  writes: boolean;
}

/** All that can be known of a template without running it. `names` are its parameters and options. */
export function inspectTemplate(text: string, names: readonly string[]): Inspection {
  const { parts, objections } = parseTemplate(text);
  const calls = new Set<Callable>();
  // Within `range` and `with` a field belongs to another value.
  const knowsFields = !objections.some(({ isUnsupported }) => isUnsupported);

  function visitPipeline(pipeline: Pipeline): void {
    for (const [index, command] of pipeline.entries()) visit(command, index === 0 ? 0 : 1);
  }

  function visit(command: Command, piped: number): void {
    const { head, operands } = command;
    const name = calledName(head);
    const count = operands.length + piped;
    if (name !== undefined) {
      const objection = objectionToCall(name, command, count);
      if (objection) objections.push(objection);
      if (isCallable(name)) calls.add(name);
    } else if (count > 0 && knowsFields) {
      objections.push(mistake(head.at, 'Only a function takes arguments or follows a |'));
    }

    if (head.kind === 'group') visitPipeline(head.pipeline);
    const field = head.kind === 'field' && name === undefined ? head.path[0] : undefined;
    if (field !== undefined && knowsFields && !names.includes(field))
      objections.push(mistake(head.at, `.${field} is neither a parameter nor an option`));
    for (const operand of operands) visit({ head: operand, operands: [] }, 0);
  }

  for (const part of parts) if (typeof part !== 'string') visitPipeline(part);
  const writes = calls.has('http_post') || calls.has('http_put');
  return {
    objections: objections
      .toSorted((a, b) => a.at - b.at)
      .slice(0, MAX_OBJECTIONS)
      .map((objection) => ({ ...objection, line: lineAt(text, objection.at) })),
    calls,
    sends: writes || calls.has('http_get'),
    writes,
  };
}

function objectionToCall(
  name: string,
  { head, operands: [first] }: Command,
  count: number,
): Objection | undefined {
  if (!isCallable(name))
    return unsupported(head.at, `The ${head.kind === 'field' ? 'field' : 'function'} ${name}`);

  const [least, most] = ARITIES[name];
  if (count < least || count > most) {
    const bound = count < least ? 'at least' : 'at most';
    const limit = count < least ? least : most;
    const wanted = `${limit} argument${limit === 1 ? '' : 's'}`;
    const range = least === most ? wanted : `${bound} ${wanted}`;
    return mistake(head.at, `${name} takes ${range}, not ${count}`);
  }

  const format = name === 'printf' && first?.kind === 'literal' ? first.value : undefined;
  const verb = typeof format === 'string' ? unknownVerbIn(format) : undefined;
  return verb === undefined ? undefined : unsupported(head.at, `printf's ${verb}`);
}
