import type { Format, SourceFile } from '../extraction.ts';

const HEAD_BYTES = 4096;
const IN_HEADER = /charset\s*=\s*["']?([\w-]+)/i;
const IN_MARKUP = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)/i;

export function declaredCharsetOf(file: SourceFile, format?: Format): string | undefined {
  const sent = IN_HEADER.exec(file.mediaType ?? '')?.[1];
  if (format && format !== 'HTML') return sent;
  const head = Buffer.from(file.bytes.subarray(0, HEAD_BYTES)).toString('latin1');
  const written = IN_MARKUP.exec(head)?.[1];
  // Servers send these two by default. Real UTF-8 is recognised without being declared.
  return !sent || /^(utf-?8|iso-8859-1)$/i.test(sent) ? (written ?? sent) : sent;
}
