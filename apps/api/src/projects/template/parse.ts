import { numberOf, stringOf } from './literals.ts';
import {
  mistake,
  Objected,
  unsupported,
  type Command,
  type Objection,
  type Operand,
  type Part,
  type Pipeline,
} from './syntax.ts';
import { readAction, type Action, type Token } from './tokens.ts';

const MAX_DEPTH = 32;
const KEYWORDS = new Set(
  'if else end range with define template block break continue nil'.split(' '),
);

export interface Parsed {
  parts: Part[];
  /** The parts are whole only if there are none. */
  objections: Objection[];
}

/** The part of Go's text/template that has no control flow and no variables. It never throws. */
export function parseTemplate(text: string): Parsed {
  const parts: Part[] = [];
  const objections: Objection[] = [];
  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Objected)) throw error;
      objections.push(error.objection);
      return undefined;
    }
  };

  for (let previous: Action | undefined; ;) {
    const start = previous?.end ?? 0;
    const at = text.indexOf('{{', start);
    const action = at === -1 ? undefined : attempt(() => readAction(text, at));
    const plain = trimmed(text.slice(start, at === -1 ? undefined : at), previous, action);
    if (plain !== '') parts.push(plain);
    if (!action) return { parts, objections };

    const { tokens } = action;
    const pipeline = tokens && attempt(() => pipelineOf(tokens, at));
    if (pipeline) parts.push(pipeline);
    previous = action;
  }
}

function trimmed(text: string, before: Action | undefined, after: Action | undefined): string {
  const isSpace = (index: number) => ' \t\r\n'.includes(text.charAt(index));
  let [start, end] = [0, text.length];
  if (before?.trimsAfter) while (start < end && isSpace(start)) start++;
  if (after?.trimsBefore) while (end > start && isSpace(end - 1)) end--;
  return text.slice(start, end);
}

function pipelineOf(tokens: Token[], at: number): Pipeline {
  const rest = tokens.toReversed();
  const pipeline = readPipeline(rest, at, 0);
  const stray = rest.pop();
  if (stray) throw new Objected(mistake(stray.at, ') has no partner'));
  return pipeline;
}

/** `rest` holds the unread tokens, the next one last. */
function readPipeline(rest: Token[], at: number, depth: number): Pipeline {
  if (depth > MAX_DEPTH) throw new Objected(mistake(at, `At most ${MAX_DEPTH} nested parentheses`));
  const pipeline = [readCommand(rest, at, depth)];
  while (rest.at(-1)?.text === '|') pipeline.push(readCommand(rest, rest.pop()?.at ?? at, depth));
  return pipeline;
}

function readCommand(rest: Token[], at: number, depth: number): Command {
  const found: Operand[] = [];
  for (let next = rest.at(-1); next && next.text !== '|' && next.text !== ')'; next = rest.at(-1)) {
    rest.pop();
    found.push(readOperand(next, rest, depth));
  }
  const [head, ...operands] = found;
  if (!head) throw new Objected(mistake(at, 'A value or a function is missing'));
  return { head, operands };
}

function readOperand(token: Token, rest: Token[], depth: number): Operand {
  const { kind, text, at } = token;
  if (kind === 'string') return { kind: 'literal', value: stringOf(token), at };
  if (kind === 'number') return { kind: 'literal', value: numberOf(token), at };
  if (text === 'true' || text === 'false') return { kind: 'literal', value: text === 'true', at };
  if (text === '(') return readGroup(at, rest, depth);

  if (text === '.') throw new Objected(unsupported(at, 'A dot by itself'));
  if (kind === 'variable') throw new Objected(unsupported(at, `The variable ${text}`));
  if (kind === 'character') throw new Objected(unsupported(at, `The character constant ${text}`));
  if (KEYWORDS.has(text)) throw new Objected(unsupported(at, `"${text}"`));
  if (kind === 'mark') throw new Objected(mistake(at, `Unexpected ${text} within {{ }}`));

  if (kind === 'word') return { kind: 'function', name: text, at };
  return { kind: 'field', path: text.slice(1).split('.'), at };
}

function readGroup(at: number, rest: Token[], depth: number): Operand {
  const pipeline = readPipeline(rest, at, depth + 1);
  const closing = rest.pop();
  if (!closing) throw new Objected(mistake(at, '( has no partner'));
  const next = rest.at(-1);
  if (next?.kind === 'field' && next.at === closing.at + 1)
    throw new Objected(unsupported(next.at, 'A field after parentheses'));
  return { kind: 'group', pipeline, at };
}
