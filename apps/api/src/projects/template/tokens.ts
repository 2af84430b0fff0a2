import { mistake, Objected } from './syntax.ts';

export interface Token {
  kind: 'string' | 'character' | 'number' | 'field' | 'variable' | 'word' | 'mark';
  text: string;
  at: number;
}

export interface Action {
  at: number;
  /** Null for a comment. */
  tokens: Token[] | null;
  /** The offset after its closing braces. */
  end: number;
  trimsBefore: boolean;
  trimsAfter: boolean;
}

const OPENING = /\{\{(-[ \t\r\n])?/y;
const CLOSING = /([ \t\r\n]-)?\}\}/y;
const SPACE = /[ \t\r\n]/;

const PATTERNS: [Token['kind'], RegExp][] = [
  ['string', /"(?:[^"\\\n]|\\.)*"|`[^`]*`/y],
  ['character', /'(?:[^'\\\n]|\\.)+'/y],
  ['number', /[+-]?\.?\d(?:[eE][+-]|[\w.])*/y],
  ['field', /(?:\.[\p{L}_][\p{L}\p{Nd}_]*)+|\./uy],
  ['variable', /\$[\p{L}\p{Nd}_]*/uy],
  ['word', /[\p{L}_][\p{L}\p{Nd}_]*/uy],
  ['mark', /:=|[|(),=]/y],
];

/** Reads the action whose opening braces are at `at`. */
export function readAction(text: string, at: number): Action {
  const opening = matchAt(OPENING, text, at) ?? '{{';
  const trimsBefore = opening.length > 2;
  const start = at + opening.length;
  const closedAt = (offset: number, tokens: Token[] | null): Action | undefined => {
    const closing = matchAt(CLOSING, text, offset);
    if (closing === undefined) return undefined;
    return { at, tokens, end: offset + closing.length, trimsBefore, trimsAfter: closing !== '}}' };
  };

  if (text.startsWith('/*', start)) {
    const end = text.indexOf('*/', start + 2);
    const comment = end === -1 ? undefined : closedAt(end + 2, null);
    if (!comment) throw new Objected(mistake(at, 'A comment must end with */}}'));
    return comment;
  }

  const tokens: Token[] = [];
  for (let offset = start; offset < text.length;) {
    const action = closedAt(offset, tokens);
    if (action) return action;
    const token = SPACE.test(text.charAt(offset)) ? undefined : tokenAt(text, offset);
    if (token) tokens.push(token);
    offset += token?.text.length ?? 1;
  }
  throw new Objected(mistake(at, '{{ has no closing }}'));
}

function tokenAt(text: string, at: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    const found = matchAt(pattern, text, at);
    if (found !== undefined) return { kind, text: found, at };
  }
  const [character = ''] = text.slice(at, at + 2);
  const isQuote = '"`\''.includes(character);
  throw new Objected(
    mistake(at, isQuote ? `${character} has no partner` : `Unexpected ${character} within {{ }}`),
  );
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
