const WORD = /[\p{L}\p{M}]+(?:[-‐][\p{L}\p{M}]+)*/gu;
const BROKEN_END = /(?<![\p{L}\p{M}])([\p{L}\p{M}]+)[-‐]$/u;
const FIRST_WORD = /^[\p{L}\p{M}]+/u;
/** As in "pre- and post-flight". */
const CONJUNCTION = /^(and|or|und|oder|bzw)\b(?!-)/;

/** Tells a hyphen that only breaks a word from a real one, by how the document spells elsewhere. */
export class Spelling {
  private readonly counts = new Map<string, number>();
  private readonly breaksWords: boolean;

  /** Takes all the document's lines, in order. */
  constructor(lines: string[]) {
    const broken: string[] = [];
    let head: string | undefined;
    for (const line of lines.map((line) => line.toLowerCase())) {
      if (head) broken.push(head + (FIRST_WORD.exec(line)?.[0] ?? '-'));
      const whole = (head ? line.replace(FIRST_WORD, '') : line).replace(BROKEN_END, '');
      for (const word of whole.match(WORD) ?? []) this.learn(word.split(/[-‐]/));
      head = BROKEN_END.exec(line)?.[1];
    }
    this.breaksWords = broken.some((word) => this.counts.has(word));
  }

  /** The line as it runs on into the next, or nothing if it does not end inside a word. */
  runOn(line: string, next: string): string | undefined {
    if (line.endsWith('\u00ad')) return line.slice(0, -1);
    if (!/[\p{L}\p{M}\d][-‐]$/u.test(line)) return undefined;
    const head = BROKEN_END.exec(line)?.[1];
    const tail = FIRST_WORD.exec(next)?.[0];
    if (!head || !tail) return line;
    if (CONJUNCTION.test(next) && !this.count(head + tail)) return `${line} `;
    return this.isRealHyphen(head, tail) ? line : line.slice(0, -1);
  }

  private isRealHyphen(head: string, tail: string): boolean {
    const hyphenated = this.count(`${head}-${tail}`);
    const joined = this.count(head + tail);
    if (hyphenated + joined > 0) return hyphenated > joined;
    // No word is broken after one letter, or where its case changes.
    if (head.length === 1 || /\p{Lu}$/u.test(head) !== /^\p{Lu}/u.test(tail)) return true;
    if (head.length < 3 || tail.length < 3 || !this.count(tail)) return false;
    if (this.count(`${head}-`) > 1) return true;
    // Two whole words seldom come of a break, unless they are short, as in "with-out".
    return this.count(head) > 0 && (!this.breaksWords || (head.length > 3 && tail.length > 5));
  }

  private learn(parts: string[]): void {
    for (const [index, part] of parts.entries()) {
      const next = parts[index + 1];
      for (const key of next ? [part, `${part}-`, `${part}-${next}`] : [part]) {
        this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
      }
    }
  }

  private count(word: string): number {
    return this.counts.get(word.toLowerCase()) ?? 0;
  }
}
