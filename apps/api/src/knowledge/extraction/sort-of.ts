import { binaryFormatOf, extensionOf } from './detect-format.ts';
import { UnreadableFileError, type SourceFile } from './extraction.ts';

const SNIFFED_BYTES = 8000;

/** A quick look, for files that nobody chose one by one. A document is a PDF or a Word file. */
export function sortOf(file: SourceFile): 'TEXT' | 'DOCUMENT' | 'OTHER' {
  try {
    const format = binaryFormatOf(file);
    // Every zip archive passes for a Word file until it is opened.
    if (format) return format === 'PDF' || extensionOf(file) === 'docx' ? 'DOCUMENT' : 'OTHER';
  } catch (error) {
    if (error instanceof UnreadableFileError) return 'OTHER';
    throw error;
  }
  const [first = 0, second = 0] = file.bytes;
  const isUtf16 = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  return isUtf16 || !file.bytes.subarray(0, SNIFFED_BYTES).includes(0) ? 'TEXT' : 'OTHER';
}
