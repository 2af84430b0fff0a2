import { LIMITS } from '@signalbox/contracts';
import { Composer, Lexer, Parser, type CST, type LineCounter, type ParsedNode } from 'yaml';
import { FaultyFile, findingAt, Findings } from './findings.ts';

/** The parser's time goes by tokens, of which a small file can have millions. */
const MAX_TOKENS = 600_000;

export const TOO_DEEP = `Nested deeper than the limit of ${LIMITS.jsonDepth} levels`;

/** The syntax tree of a YAML text, of which JSON is a case. */
export function parseTree(text: string, lines: LineCounter): ParsedNode | null {
  const [document, second] = compose(tokensOf(text, lines), text.length);
  const faults = new Findings();
  const add = (offset: number, cause: string): void =>
    faults.add(findingAt(lines.linePos(offset).line, [], `Not valid YAML or JSON: ${cause}`));

  for (const { pos, message } of document?.errors ?? []) add(pos[0], message);
  if (second) add(second.range[0], 'A file holds one document');
  if (faults.count > 0) throw new FaultyFile(faults.byLine());
  return document?.contents ?? null;
}

function tokensOf(text: string, lines: LineCounter): CST.Token[] {
  const parser = new Parser(lines.addNewLine);
  const refusal = (message: string) =>
    new FaultyFile([findingAt(lines.linePos(parser.offset).line, [], message)]);
  const tokens: CST.Token[] = [];
  let count = 0;

  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > MAX_TOKENS)
      throw refusal('The file has too many entries. Split it, or leave some out');
    // The stack also holds the document, and the value that is being read.
    if (parser.stack.length > LIMITS.jsonDepth + 2) throw refusal(TOO_DEEP);
    tokens.push(...parser.next(lexeme));
  }
  return [...tokens, ...parser.end()];
}

/** At most two documents, which is enough to refuse the second. */
function compose(tokens: CST.Token[], length: number) {
  // The library's own search for repeated keys takes quadratic time.
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, uniqueKeys: false });
  // It makes an Error of every fault, and their stack traces would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const [first, second] = composer.compose(tokens, true, length);
    return [first, second];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
