import { formatCount, UnreadableFileError } from './extraction.ts';

export const MEGABYTE = 1024 * 1024;

/** What one file may cost. */
export interface ExtractionLimits {
  /** Of a PDF. */
  pages: number;
  /** Of a DOCX, which is a zip archive. */
  unpackedBytes: number;
  /** Of the text that comes out. */
  characters: number;
  seconds: number;
  /** All that the reading process holds, in the JavaScript heap and outside it. */
  memoryBytes: number;
}

export const EXTRACTION_LIMITS: ExtractionLimits = {
  pages: 2000,
  unpackedBytes: 200 * MEGABYTE,
  characters: 10_000_000,
  seconds: 120,
  memoryBytes: 1024 * MEGABYTE,
};

export function overLimit(what: string): UnreadableFileError {
  return new UnreadableFileError(`${what}. Split it into smaller files.`);
}

export function checkCharacters(count: number, limits: ExtractionLimits): void {
  if (count <= limits.characters) return;
  const limit = formatCount(limits.characters);
  throw overLimit(`This file's text is longer than the limit of ${limit} characters`);
}

export function formatMegabytes(bytes: number): string {
  return `${formatCount(bytes / MEGABYTE)} MB`;
}
