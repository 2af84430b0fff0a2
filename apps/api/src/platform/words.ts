/** These scripts put no spaces between words, or none before a suffix, so each character counts. */
export const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]`;
const WORD = new RegExp(
  String.raw`${UNSPACED}\p{M}{0,8}|[[\p{L}\p{N}\p{M}]--${UNSPACED}]{1,64}`,
  'gv',
);

export interface Word {
  /** In lower case and without accents. */
  folded: string;
  start: number;
  end: number;
}

/**
 * Splits at everything but letters and digits. Postgres's own parser depends on the server's
 * locale, and keeps an address or a path in one piece, so that no part of it can be found.
 */
export function* wordsIn(text: string): Generator<Word> {
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const folded = fold(word);
    if (folded !== '') yield { folded, start: index, end: index + word.length };
  }
}

function fold(word: string): string {
  if (/^[a-z\d]+$/i.test(word)) return word.toLowerCase();
  // By way of upper case, ß becomes ss. A variation selector is what follows an emoji.
  return word
    .normalize('NFKD')
    .replaceAll(/[\u0300-\u036F]|\p{Variation_Selector}/gu, '')
    .normalize('NFC')
    .toUpperCase()
    .toLowerCase();
}
