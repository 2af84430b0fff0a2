import { OPS, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { hasArabic, mendArabicLigatures } from './ligatures.ts';
import { type Line, linesOf } from './lines.ts';

export interface Page {
  number: number;
  lines: Line[];
  /** Form values and typed-in notes, which are not part of the page's own text. */
  entries: string[];
}

/** The part of pdf.js's annotation that is used here. */
interface Annotation {
  subtype?: string;
  fieldType?: string;
  fieldName?: string;
  fieldValue?: string | string[] | null;
  alternativeText?: string;
  options?: { exportValue: string; displayValue: string }[];
  contentsObj?: { str: string };
  hidden?: boolean;
  password?: boolean;
}

export async function readPage(page: PDFPageProxy): Promise<Page> {
  const drawn = (await page.getTextContent()).items.filter((item) => 'str' in item);
  const items = hasArabic(drawn) ? mendArabicLigatures(drawn, await glyphsOf(page)) : drawn;
  const annotations = (await page.getAnnotations()) as Annotation[];
  page.cleanup();
  return {
    number: page.pageNumber,
    lines: linesOf(items),
    // Each button of a radio group repeats the group's value.
    entries: [...new Set(annotations.map(entryOf))].filter(Boolean),
  };
}

async function glyphsOf(page: PDFPageProxy): Promise<string[]> {
  const { fnArray, argsArray } = await page.getOperatorList();
  return fnArray.flatMap((operator, index) => {
    if (operator !== OPS.showText) return [];
    // The numbers between glyphs are spacing.
    const [glyphs] = argsArray[index] as [({ unicode: string } | number)[]];
    return glyphs.filter((glyph) => typeof glyph === 'object').map((glyph) => glyph.unicode);
  });
}

function entryOf(annotation: Annotation): string {
  const { subtype, fieldType, fieldValue, options } = annotation;
  if (subtype === 'FreeText') return annotation.contentsObj?.str.trim() ?? '';
  if (subtype !== 'Widget' || annotation.hidden || annotation.password) return '';
  if (fieldType === 'Btn' && fieldValue === 'Off') return '';

  const value = [fieldValue ?? []]
    .flat()
    .map((value) => options?.find((option) => option.exportValue === value)?.displayValue ?? value)
    .join(', ')
    .trim();
  const label = (annotation.alternativeText || annotation.fieldName)?.replace(/[:\s]+$/, '');
  return value && label ? `${label}: ${value}` : value;
}
