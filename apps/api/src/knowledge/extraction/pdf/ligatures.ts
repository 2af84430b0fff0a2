import type { TextItem } from './text-item.ts';

const ARABIC = /[\u0620-\u065f\u066e-\u06d3\ufb50-\ufdff\ufe70-\ufefc]/g;

/** Where TeX's fonts keep their ligatures, which shows when a PDF does not name them. */
const TEX_LIGATURES: Record<string, string> = {
  '↵': 'ff',
  '\x0e': 'ffi',
  '\x0f': 'ffl',
  '\x1b': 'ff',
  '\x1c': 'fi',
  '\x1d': 'fl',
  '\x1e': 'ffi',
  '\x1f': 'ffl',
};
const TEX_CODE = `[${Object.keys(TEX_LIGATURES).join('')}]`;
const TEX_LIGATURE = new RegExp(`(?<=[A-Za-z])${TEX_CODE}|${TEX_CODE}(?=[a-z]{2})`, 'g');
const PRESENTATION_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fd5]/g;

export function expandLigatures(text: string): string {
  return text
    .replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC'))
    .replace(TEX_LIGATURE, (code) => TEX_LIGATURES[code]!);
}

export function hasArabic(items: TextItem[]): boolean {
  return items.some((item) => arabicOf(item.str).length > 0);
}

/**
 * pdf.js turns right-to-left text round letter by letter, and so also turns round the letters of a
 * ligature, which were in order already. `glyphs` is the text of each glyph, as they were drawn.
 */
export function mendArabicLigatures(items: TextItem[], glyphs: string[]): TextItem[] {
  const letters = glyphs.map((glyph) => arabicOf(expandLigatures(glyph)));
  const drawn = letters.flat().join('');
  const mended = letters.flatMap((glyph) => glyph.toReversed());
  let cursor = 0;
  return items.map((item) => {
    const own = arabicOf(item.str).reverse().join('');
    const start = drawn.indexOf(own, cursor);
    if (start < 0) return item;
    cursor = start + own.length;
    let at = cursor;
    return { ...item, str: item.str.replace(ARABIC, () => mended[--at]!) };
  });
}

function arabicOf(text: string): string[] {
  return text.match(ARABIC) ?? [];
}
