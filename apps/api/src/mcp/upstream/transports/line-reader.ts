const NEWLINE = 0x0a;
const EDGE_BYTES = 200;

export interface Line {
  /** Of a line past the limit, only the start and the end. */
  text: string;
  bytes: number;
}

/** Splits a program's output into lines, and never holds more than `maxBytes` of one. */
export class LineReader {
  private pieces: Buffer[] = [];
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  *feed(chunk: Buffer): Generator<Line> {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      this.add(chunk.subarray(start, end));
      const line = { text: Buffer.concat(this.pieces).toString(), bytes: this.bytes };
      this.pieces = [];
      this.bytes = 0;
      start = end + 1;
      yield line;
    }
    if (start < chunk.length) this.add(chunk.subarray(start));
  }

  private add(piece: Buffer): void {
    this.pieces.push(piece);
    this.bytes += piece.length;
    if (this.bytes <= this.maxBytes) return;
    const held = Buffer.concat(this.pieces);
    this.pieces = [Buffer.concat([held.subarray(0, EDGE_BYTES), held.subarray(-EDGE_BYTES)])];
  }
}

const ID_FIRST = /^\s*\{(?:\s*"jsonrpc"\s*:\s*"2\.0"\s*,)?\s*"id"\s*:\s*(\d+)/;
const ID_LAST = /"id"\s*:\s*(\d+)\s*(?:,\s*"jsonrpc"\s*:\s*"2\.0"\s*)?\}\s*$/;

/** Which request an answer that cannot be parsed was for. Servers write the id first or last. */
export function idAtEdge(text: string): number | undefined {
  const found = ID_FIRST.exec(text.slice(0, EDGE_BYTES)) ?? ID_LAST.exec(text.slice(-EDGE_BYTES));
  return found ? Number(found[1]) : undefined;
}
