import type { Block } from '../extraction/extraction.ts';
import { piecesOf, wordsOf, type Measure, type Piece } from './pieces.ts';
import { sectionsOf, type Section } from './sections.ts';

export interface ChunkRules {
  /** For all that is embedded: the text and its headings. */
  maxTokens: number;
  overlapTokens: number;
  countTokens: (text: string) => number;
  /** For a model whose tokenizer is not public. None makes more than one token of a byte. */
  maxBytes?: number;
}

export interface TextChunk {
  /** A slice of the document's text. */
  text: string;
  heading: string | null;
  page: number | null;
  /** What is embedded and searched: the text, after the headings that it does not hold itself. */
  input: string;
  tokens: number;
}

/** A tokenizer can read a run of any length as one unknown token. */
const MAX_CHARACTERS_PER_TOKEN = 16;
/** A row is found best alone, but the shortest ones say too little for that. */
const SHORT_RECORDS_TOKENS = 64;
const HEADINGS_SHARE = 0.25;
const BETWEEN_BLOCKS = '\n\n';

export function* chunksOf(blocks: Block[], rules: ChunkRules): Generator<TextChunk> {
  const measure = measureBy(rules);
  for (const section of sectionsOf(blocks)) {
    yield* new SectionChunker(section, rules, measure).chunks();
  }
}

function measureBy({ countTokens, maxBytes = Infinity, maxTokens }: ChunkRules): Measure {
  return (text, limit) => {
    if (text.length > limit * MAX_CHARACTERS_PER_TOKEN) return undefined;
    const sizeByBytes = Math.ceil((Buffer.byteLength(text) * maxTokens) / maxBytes);
    const tokens = Math.max(countTokens(text), sizeByBytes);
    return tokens <= limit ? tokens : undefined;
  };
}

function joined(pieces: Piece[]): string {
  return pieces.map((piece) => piece.text).join('');
}

function pathOf(headings: Block[]): string {
  return headings.map((heading) => heading.text).join(' › ');
}

/** Fills chunks with one section's pieces. */
class SectionChunker {
  private readonly section: Section;
  private readonly rules: ChunkRules;
  private readonly measure: Measure;
  /** The innermost headings that leave enough room for the text. */
  private readonly context: Block[];
  /** For a chunk's own text. */
  private readonly room: number;

  private pieces: Piece[] = [];
  /** How many of them repeat the end of the chunk before. */
  private repeated = 0;
  private tokens = 0;
  private isFirst = true;

  constructor(section: Section, rules: ChunkRules, measure: Measure) {
    this.section = section;
    this.rules = rules;
    this.measure = measure;

    const sizeOf = (headings: Block[]): number | undefined =>
      measure(pathOf(headings) + BETWEEN_BLOCKS, rules.maxTokens * HEADINGS_SHARE);
    const candidates = section.headings.map((_, from) => section.headings.slice(from));
    this.context = candidates.find((headings) => sizeOf(headings) !== undefined) ?? [];
    this.room = rules.maxTokens - (sizeOf(this.context) ?? 0);
  }

  *chunks(): Generator<TextChunk> {
    let previous: Block | undefined;
    for (const block of this.section.blocks) {
      const text = block.text + BETWEEN_BLOCKS;
      const pieces = piecesOf(text, this.room, this.measure);
      const followsBody = previous !== undefined && previous.kind !== 'heading';
      if (followsBody && (block.kind === 'record' || previous?.kind === 'record')) {
        const shortRoom = Math.min(this.room, SHORT_RECORDS_TOKENS) - this.tokens;
        if (this.measure(text, shortRoom) === undefined) yield* this.flush();
      }
      for (const piece of pieces) yield* this.add(piece);
      previous = block;
    }
    yield* this.flush();
  }

  private *add(piece: Piece): Generator<TextChunk> {
    while (this.tokens + piece.tokens > this.room) {
      if (this.pieces.length === this.repeated) this.restart([], []);
      else yield* this.emit(Math.min(this.rules.overlapTokens, this.room - piece.tokens));
    }
    this.pieces.push(piece);
    this.tokens += piece.tokens;
  }

  private *flush(): Generator<TextChunk> {
    while (this.pieces.length > this.repeated) yield* this.emit(0);
    this.restart([], []);
  }

  /** Tokens do not always add up across a cut, so the whole is measured and may leave pieces over. */
  private *emit(overlapTokens: number): Generator<TextChunk> {
    const whole = this.chunkOf(this.pieces, this.context);
    const taken = this.pieces.slice(0, whole ? undefined : this.longestFit());
    if (taken.length <= this.repeated) {
      this.restart([], this.pieces.slice(this.repeated));
      return;
    }

    const chunk = whole ?? this.chunkOf(taken, this.context) ?? this.chunkOf(taken, []);
    if (!chunk) throw new RangeError('A piece that fitted a chunk no longer does.');
    if (joined(taken.slice(this.repeated)).trim() !== '') yield chunk;
    this.isFirst = false;
    this.restart(this.endOf(taken, overlapTokens), this.pieces.slice(taken.length));
  }

  /** How many of the pieces fit, given that all of them do not. */
  private longestFit(): number {
    const fits = (count: number): boolean =>
      this.chunkOf(this.pieces.slice(0, count), this.context) !== undefined;
    let fitting = 1;
    let tooMany = this.pieces.length;
    while (tooMany - fitting > 1) {
      const middle = Math.floor((fitting + tooMany) / 2);
      if (fits(middle)) fitting = middle;
      else tooMany = middle;
    }
    return fitting;
  }

  private chunkOf(pieces: Piece[], context: Block[]): TextChunk | undefined {
    const { headings, blocks, page } = this.section;
    const text = joined(pieces).trim();
    const unsaid = this.isFirst ? context.filter((each) => !blocks.includes(each)) : context;
    const input = unsaid.length > 0 ? pathOf(unsaid) + BETWEEN_BLOCKS + text : text;
    const tokens = this.measure(input, this.rules.maxTokens);
    if (tokens === undefined) return undefined;
    return { text, heading: pathOf(headings) || null, page, input, tokens };
  }

  /** Its last sentences, or the last words of a long one. */
  private endOf(pieces: Piece[], maxTokens: number): Piece[] {
    const last = pieces.at(-1);
    if (!last || maxTokens === 0) return [];
    const candidates =
      last.tokens <= maxTokens ? pieces : [...wordsOf(last.text, this.room, this.measure)];

    let tokens = 0;
    const lastLeftOut = candidates.findLastIndex((piece) => (tokens += piece.tokens) > maxTokens);
    return candidates.slice(Math.max(1, lastLeftOut + 1));
  }

  private restart(overlap: Piece[], leftOver: Piece[]): void {
    this.pieces = [...overlap, ...leftOver];
    this.repeated = overlap.length;
    this.tokens = this.pieces.reduce((sum, piece) => sum + piece.tokens, 0);
  }
}
