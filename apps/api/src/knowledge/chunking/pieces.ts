/** A slice of a text that fits a chunk. Joined in order, a text's pieces give the text back. */
export interface Piece {
  text: string;
  tokens: number;
}

/** The size of a text in tokens if that is within `limit`, else undefined. */
export type Measure = (text: string, limit: number) => number | undefined;

type Cut = (text: string) => Iterable<string>;

/** The segmenter slows down with the length of its input. */
const WINDOW = 4000;
const RUN_LENGTH = 32;

const SENTENCES = new Intl.Segmenter('und', { granularity: 'sentence' });
const WORDS = new Intl.Segmenter('und', { granularity: 'word' });
const GRAPHEMES = new Intl.Segmenter('und', { granularity: 'grapheme' });

/** From the best place for a cut to the worst. */
const CUTS: Cut[] = [
  // A line break in hard-wrapped text ends no sentence.
  (text) => segments(SENTENCES, text, text.replaceAll('\n', ' ')),
  (text) => text.split(/(?<=\n)/),
  (text) => text.split(/(?<=\s)(?=\S)/),
  (text) => segments(WORDS, text),
  (text) => inRuns(segments(GRAPHEMES, text)),
  (text) => segments(GRAPHEMES, text),
  (text) => Array.from(text),
];
const AT_WORDS = 2;

/** Sentences, and smaller slices of those that are too long. */
export function piecesOf(text: string, limit: number, measure: Measure): Generator<Piece> {
  return cut(text, 0, limit, measure);
}

export function wordsOf(text: string, limit: number, measure: Measure): Generator<Piece> {
  return cut(text, AT_WORDS, limit, measure);
}

function* cut(text: string, level: number, limit: number, measure: Measure): Generator<Piece> {
  const slices = CUTS[level]?.(text);
  if (!slices) throw new RangeError('The chunk size leaves no room for a single character.');
  for (const slice of slices) {
    const tokens = measure(slice, limit);
    if (tokens === undefined) yield* cut(slice, level + 1, limit, measure);
    else yield { text: slice, tokens };
  }
}

/** Measuring each character of an encoded picture by itself would take minutes. */
function* inRuns(characters: Iterable<string>): Generator<string> {
  let run = '';
  for (const character of characters) {
    run += character;
    if (run.length < RUN_LENGTH) continue;
    yield run;
    run = '';
  }
  if (run !== '') yield run;
}

/** Slices `text` where the segmenter would slice `guide`, which has the same length. */
function* segments(segmenter: Intl.Segmenter, text: string, guide = text): Generator<string> {
  let start = 0;
  let width = WINDOW;
  while (start < text.length) {
    const window = guide.slice(start, start + width);
    const lengths = Array.from(segmenter.segment(window), ({ segment }) => segment.length);
    // The window's end may have cut the last one short.
    if (start + width < text.length) lengths.pop();
    width = lengths.length === 0 ? width * 2 : WINDOW;
    for (const length of lengths) {
      yield text.slice(start, start + length);
      start += length;
    }
  }
}
