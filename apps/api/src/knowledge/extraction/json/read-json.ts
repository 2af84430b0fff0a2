import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { type Block, UnreadableFileError } from '../extraction.ts';
import { checkCharacters, type ExtractionLimits } from '../limits.ts';
import type { Content } from '../reader.ts';
import { withoutFence } from '../text/fence.ts';
import { flatten } from './flatten.ts';

/** Where one indented value ends and the next begins, as jq prints them. */
const BETWEEN_VALUES = /(?<=^[}\]] *\n)(?=\s*[{[])/m;
const AFTER_EACH_LINE = /(?<=\n)/;

/** Reads one JSON value, or several in a row. Comments and trailing commas are accepted. */
export function readJson(source: string, limits: ExtractionLimits): Content {
  const text = withoutFence(source);
  return readValues(text.split(isJsonLines(text) ? AFTER_EACH_LINE : BETWEEN_VALUES), limits);
}

export function readJsonLines(source: string, limits: ExtractionLimits): Content {
  const text = withoutFence(source);
  const isIndented = /^\s*[[{]\s*\n|^\s*\[\s*\{\s*\n/.test(text);
  if (isIndented) return readJson(text, limits);
  return { ...readValues(text.split(AFTER_EACH_LINE), limits), format: 'JSONL' };
}

function isJsonLines(text: string): boolean {
  const firstLine = /^\s*([^\n]+)\n\s*\S/.exec(text)?.[1];
  if (!firstLine) return false;
  const { root, errorOffset } = parse(firstLine);
  return root !== undefined && errorOffset === undefined;
}

function readValues(sources: string[], limits: ExtractionLimits): Content {
  const blocks: Block[] = [];
  let characters = 0;
  let values = 0;
  for (const [index, source] of sources.entries()) {
    const { root, errorOffset } = parse(source);
    if (errorOffset !== undefined) {
      throw invalidAfter(sources.slice(0, index).join('') + source.slice(0, errorOffset));
    }
    if (!root) continue;
    values++;
    for (const text of flatten(root, source)) {
      characters += text.length;
      checkCharacters(characters, limits);
      blocks.push({ kind: 'record', text });
    }
  }
  return { format: values > 1 ? 'JSONL' : 'JSON', blocks };
}

/** Unlike JSON.parse, this keeps the order of keys and each number's place in the source. */
function parse(source: string): { root?: Node; errorOffset?: number } {
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true, allowEmptyContent: true });
  // A value that is cut short is at fault on its own last line, not on the next.
  return { root, errorOffset: errors[0] && Math.min(errors[0].offset, source.trimEnd().length) };
}

function invalidAfter(validStart: string): UnreadableFileError {
  const lines = validStart.split('\n');
  return new UnreadableFileError(
    `This file is not valid JSON at line ${lines.length}, column ${lines.at(-1)!.length + 1}. ` +
      'Correct it and upload it again.',
  );
}
