import { countMatches } from '../text/encodings.ts';

const UNMAPPED = /[[\p{Cc}\p{Co}\p{Cn}\ufffd]--\s]/gv;
const MOST_UNMAPPED = 0.2;
/** Below this many characters, proportions say nothing. */
const LEAST_EVIDENCE = 150;
const SYMBOLS = /[[\p{S}\p{P}]--[.,_\-–—…·•%$€£=+\|\/\(\)\u2500-\u25ff]]/gv;
const MOST_SYMBOLS = 0.35;
/** Every language in Latin script is above 0.3. */
const LEAST_VOWELS = 0.21;
const MOST_ACCENTED = 0.6;

/** A font with no map to Unicode gives its glyph numbers, many of which are no character. */
export function isUnmapped(text: string): boolean {
  return countMatches(text, UNMAPPED) > text.length * MOST_UNMAPPED;
}

export function withoutUnmapped(text: string): string {
  return text.replace(UNMAPPED, ' ').replace(/ +/g, ' ').trim();
}

/**
 * A font with a wrong map gives characters that spell nothing. One page of formulas or opcodes
 * looks the same, so this judges only a whole document.
 */
export function isNonsense(text: string): boolean {
  const visible = countMatches(text, /\S/g);
  if (visible < LEAST_EVIDENCE) return false;
  if (countMatches(text, SYMBOLS) > visible * MOST_SYMBOLS) return true;

  const latin = countMatches(text, /\p{sc=Latn}/gu);
  if (latin < LEAST_EVIDENCE || latin < visible / 2) return false;
  const accented = latin - countMatches(text, /[a-z]/gi);
  const vowels = countMatches(text.normalize('NFD'), /[aeiouyıæø]/gi);
  return vowels < latin * LEAST_VOWELS || accented > latin * MOST_ACCENTED;
}
