export interface JsonText {
  text: string;
  /** Where it starts in the file, from 1. */
  line: number;
  /** How many members its objects have as written, repeated names included. */
  members: number;
}

/**
 * Splits a file into its top-level JSON values, however an editor has indented them. It follows
 * only brackets and strings; whether a piece is JSON is for the parser to say.
 */
export async function* documentsIn(chunks: AsyncIterable<string>): AsyncGenerator<JsonText> {
  const nesting = new Nesting();
  let line = 1;
  let open: JsonText | undefined;

  for await (const chunk of chunks) {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const character = chunk.charAt(index);
      if (character === '\n') line++;
      if (!open) {
        if (character.trim() === '') continue;
        open = { text: '', line, members: 0 };
        start = index;
      }

      const role = nesting.read(character);
      if (role === 'member') open.members++;
      if (role === 'end') {
        yield { ...open, text: open.text + chunk.slice(start, index + 1) };
        open = undefined;
      }
    }
    if (open) open.text += chunk.slice(start);
  }
  if (open) yield open;
}

class Nesting {
  private depth = 0;
  private inString = false;
  private escaped = false;

  read(character: string): 'member' | 'end' | undefined {
    if (this.inString) {
      if (!this.escaped && character === '"') this.inString = false;
      this.escaped = !this.escaped && character === '\\';
      return undefined;
    }

    if (character === ':') return 'member';
    if (character === '"') this.inString = true;
    if (character === '{' || character === '[') this.depth++;
    if (character !== '}' && character !== ']') return undefined;
    this.depth = Math.max(0, this.depth - 1);
    return this.depth === 0 ? 'end' : undefined;
  }
}
