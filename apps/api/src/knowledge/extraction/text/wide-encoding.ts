import { countMatches, decodeAs } from './encodings.ts';

/** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
const MARKS = {
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
};

const SAMPLE_BYTES = 8192;
const TAB = 9;
/** Text in any script has some of these, and text read in the wrong width or order has none. */
const FAMILIAR = /[\t\n\r -~、。，]/g;
const LEAST_FAMILIAR = 0.02;
const IMPOSSIBLE = /[[\p{Cc}\p{Cn}\p{Co}\p{Cs}\ufffd]--\s]/gv;
const MOST_IMPOSSIBLE = 0.01;

/** Recognises UTF-16 and UTF-32, with or without a byte-order mark. */
export function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(MARKS).find(([, mark]) => start.startsWith(mark));
  if (marked) return marked[0];

  const sample = bytes.subarray(0, SAMPLE_BYTES);
  // Wide text has bytes that narrow text lacks, but for the odd stray zero.
  const low = sample.filter((byte) => byte < TAB);
  if (low.length < 2 && !low[0]) return undefined;
  if (isNarrowProse(sample)) return undefined;
  const [best] = Object.keys(MARKS)
    .map((encoding) => ({ encoding, share: familiarShare(decodeAs(encoding, sample)) }))
    .filter(({ share }) => share >= LEAST_FAMILIAR)
    .sort((a, b) => b.share - a.share);
  return best?.encoding;
}

function familiarShare(text: string): number {
  if (countMatches(text, IMPOSSIBLE) > text.length * MOST_IMPOSSIBLE) return 0;
  return countMatches(text, FAMILIAR) / text.length;
}

/** With a few stray zeros, such text would pass for ideographs. */
function isNarrowProse(sample: Buffer): boolean {
  return countMatches(sample.toString('latin1'), /[a-z\d\s,.]/gi) > sample.length * 0.8;
}
