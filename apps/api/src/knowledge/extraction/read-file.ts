import { binaryFormatOf } from './detect-format.ts';
import { type Extraction, type SourceFile, UnreadableFileError } from './extraction.ts';
import { checkCharacters, type ExtractionLimits } from './limits.ts';
import type { Content } from './reader.ts';
import { decodeText } from './text/decode.ts';
import { readPlainText } from './text/plain-text.ts';
import { tidyBlocks, tidyTitle } from './tidy.ts';

/** Reads a file in this process, with no guard on time or memory. */
export async function readFile(file: SourceFile, limits: ExtractionLimits): Promise<Extraction> {
  if (file.bytes.length === 0) throw new UnreadableFileError('This file is empty: it has no text.');
  binaryFormatOf(file);
  const { text, warnings } = await decodeText(file.bytes);
  const content: Content = readPlainText(text);
  const blocks = tidyBlocks(content.blocks);
  checkCharacters(text.length, limits);
  if (blocks.length === 0) throw new UnreadableFileError('This file is empty: it has no text.');
  return { format: 'TXT', title: tidyTitle(content.title), blocks, warnings };
}
