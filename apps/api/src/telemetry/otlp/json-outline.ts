import { setImmediate as letOthersRun } from 'node:timers/promises';
import { MAX_VALUES, tooManyValues } from './encoding.ts';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,[]{}');

const BYTES_PER_TURN = 256 * 1024;

export interface Outline {
  /** The JSON text, with `{"piece": INDEX}` in place of each piece. */
  text: string;
  pieces: Buffer[];
}

/**
 * Cuts out every object or list that is `depth` levels down, so that a large document can be parsed
 * a piece at a time. It checks no syntax: that is left to parsing the outline and the pieces.
 */
export async function outlineJson(bytes: Buffer, depth: number): Promise<Outline> {
  const outliner = new Outliner(bytes, depth);
  for (let end = BYTES_PER_TURN; end < bytes.length; end += BYTES_PER_TURN) {
    outliner.readUpTo(end);
    await letOthersRun();
  }
  outliner.readUpTo(bytes.length);
  return outliner.outline();
}

class Outliner {
  private readonly pieces: Buffer[] = [];
  private text = '';
  private at = 0;
  /** Of what is not yet in the text or a piece. */
  private start = 0;
  private level = 0;
  private inString = false;
  private values = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly depth: number,
  ) {}

  readUpTo(end: number): void {
    for (; this.at < end; this.at++) {
      const byte = this.bytes[this.at];
      if (byte === QUOTE) this.inString = !this.inString;
      else if (this.inString) this.at += byte === BACKSLASH ? 1 : 0;
      else if (byte === OPEN_OBJECT || byte === OPEN_LIST) this.open();
      else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) this.close();
      else if (byte === COMMA && this.level < this.depth) this.values++;
    }
    if (Math.max(this.values, this.pieces.length) > MAX_VALUES) throw tooManyValues('The request');
  }

  outline(): Outline {
    // A piece that never closes leaves the outline unfinished, and parsing it says so.
    const rest = this.level < this.depth ? this.bytes.toString('utf8', this.start) : '';
    return { text: this.text + rest, pieces: this.pieces };
  }

  private open(): void {
    if (++this.level < this.depth) this.values++;
    if (this.level !== this.depth) return;
    this.text += `${this.bytes.toString('utf8', this.start, this.at)}{"piece":${this.pieces.length}}`;
    this.start = this.at;
  }

  private close(): void {
    if (this.level-- !== this.depth) return;
    this.pieces.push(this.bytes.subarray(this.start, this.at + 1));
    this.start = this.at + 1;
  }
}

/** Tells without parsing, by the commas and opening brackets that are outside strings. */
export function hasMoreValuesThan(limit: number, text: string): boolean {
  if (text.length <= limit) return false;
  let values = 0;
  for (let at = 0; at < text.length && values <= limit; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (character === ',' || character === '[' || character === '{') {
      values++;
    }
  }
  return values > limit;
}
