export interface SourceFile {
  name: string;
  bytes: Uint8Array;
  /** A Content-Type header, for fetched pages; may carry a charset. */
  mediaType?: string;
}

export interface Block {
  /**
   * A record is one CSV row, table row or JSON record. It carries its own headers, and should not
   * be cut if it fits a chunk.
   */
  kind: 'heading' | 'text' | 'record';
  text: string;
  /** Headings only, 1 to 6. */
  level?: number;
  /** PDFs only, from 1. */
  page?: number;
}

export type Format = 'PDF' | 'DOCX' | 'TXT' | 'MARKDOWN' | 'CSV' | 'JSON' | 'JSONL' | 'HTML';

export interface Extraction {
  format: Format;
  title?: string;
  pageCount?: number;
  blocks: Block[];
  /** In plain words, such as that 3 of 10 pages had no text. */
  warnings: string[];
}

/** The file's own fault, so trying again is useless. The message is shown to the user. */
export class UnreadableFileError extends Error {
  override name = 'UnreadableFileError';
}

/** The whole text of a document: blocks joined by blank lines. */
export function textOf(blocks: Block[]): string {
  return blocks.map((block) => block.text).join('\n\n');
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}
