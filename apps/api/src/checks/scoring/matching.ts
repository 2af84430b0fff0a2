import type { Trap } from '@signalbox/contracts';
import { RE2JS } from 're2js';
import { errorMessage, oneLine, repairText, truncate } from '../../platform/index.ts';

const CONTEXT_CHARACTERS = 60;
const MAX_EXCERPT_CHARACTERS = 400;

/** An answer in which to look. Each search gives the match with some text around it. */
export class Answer {
  private readonly plain: string;

  constructor(private readonly text: string) {
    this.plain = plainOf(text);
  }

  /** Letter case, spacing and typographic quotes make no difference. */
  findPhrase(phrase: string): string | undefined {
    const literal = plainOf(phrase).replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`);
    const found = new RegExp(literal, 'iu').exec(this.plain);
    return found ? excerptOf(this.plain, found.index, found.index + found[0].length) : undefined;
  }

  findAny(phrases: string[]): string | undefined {
    return phrases.map((phrase) => this.findPhrase(phrase)).find((found) => found !== undefined);
  }

  findTrap({ phrase, allOf, anyOf, pattern, flags }: Trap): string | undefined {
    const parts = [
      ...(pattern === null ? [] : [this.findPattern(pattern, flags)]),
      ...(phrase === null ? allOf : [phrase, ...allOf]).map((each) => this.findPhrase(each)),
      ...(anyOf.length > 0 ? [this.findAny(anyOf)] : []),
    ];
    return parts.includes(undefined) ? undefined : parts[0];
  }

  private findPattern(pattern: string, flags: string): string | undefined {
    const matcher = compile(pattern, flags).matcher(this.text);
    return matcher.find() ? excerptOf(this.text, matcher.start(), matcher.end()) : undefined;
  }
}

/** Why a trap cannot have this pattern. */
export function patternFault(pattern: string, flags = ''): string | undefined {
  try {
    const matchesAll = compile(pattern, flags).matcher('').find();
    return matchesAll ? 'This pattern matches even an empty answer' : undefined;
  } catch (error) {
    return `RE2 cannot run this pattern (${errorMessage(error)})`;
  }
}

function compile(pattern: string, flags: string): RE2JS {
  return RE2JS.compile((flags && `(?${flags})`) + RE2JS.translateRegExp(pattern));
}

function plainOf(text: string): string {
  return oneLine(text.normalize('NFKC')).replaceAll(/[‘’]/g, "'").replaceAll(/[“”]/g, '"');
}

function excerptOf(text: string, start: number, end: number): string {
  const from = Math.max(0, start - CONTEXT_CHARACTERS);
  const length = Math.min(end + CONTEXT_CHARACTERS - from, MAX_EXCERPT_CHARACTERS);
  return repairText((from > 0 ? '…' : '') + oneLine(truncate(text.slice(from), length)));
}
