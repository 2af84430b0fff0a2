import {
  type BinaryFormat,
  binaryFormatOf,
  guessFormat,
  namedFormatOf,
  type TextFormat,
} from './detect-format.ts';
import {
  type Extraction,
  type Format,
  type SourceFile,
  UnreadableFileError,
} from './extraction.ts';
import { checkCharacters, type ExtractionLimits } from './limits.ts';
import type { Reader } from './reader.ts';
import { declaredCharsetOf } from './text/declared-charset.ts';
import { decodeText } from './text/decode.ts';
import { readPlainText } from './text/plain-text.ts';
import { tidyBlocks, tidyTitle } from './tidy.ts';
import { damaged } from './unsupported.ts';

// Each is loaded on first use, so that reading plain text costs no library's start-up.
const BINARY_READERS: Record<BinaryFormat, () => Promise<Reader<Uint8Array>>> = {
  PDF: async () => (await import('./pdf/read-pdf.ts')).readPdf,
  DOCX: async () => (await import('./docx/read-docx.ts')).readDocx,
};
const TEXT_READERS: Record<TextFormat, () => Promise<Reader<string>>> = {
  TXT: async () => readPlainText,
  MARKDOWN: async () => (await import('./markdown/read-markdown.ts')).readMarkdown,
  CSV: async () => (await import('./csv/read-csv.ts')).readCsv,
  JSON: async () => (await import('./json/read-json.ts')).readJson,
  JSONL: async () => (await import('./json/read-json.ts')).readJsonLines,
  HTML: async () => (await import('./html/read-html.ts')).readHtml,
};

/** Reads a file in this process, with no guard on time or memory. */
export async function readFile(file: SourceFile, limits: ExtractionLimits): Promise<Extraction> {
  if (file.bytes.length === 0) throw emptyFile();
  const format = binaryFormatOf(file);
  if (format) return run(format, await BINARY_READERS[format](), file.bytes, limits);

  const named = namedFormatOf(file);
  const { text, warnings } = await decodeText(file.bytes, declaredCharsetOf(file, named));
  if (!text.trim()) throw emptyFile();
  const read = async (format: TextFormat) =>
    run(format, await TEXT_READERS[format](), text, limits);
  // A guess that turns out wrong is no fault of the file.
  const extraction = named
    ? await read(named)
    : await read(guessFormat(text)).catch((error: unknown) => {
        if (guessFormat(text) === 'JSON') return read('TXT');
        throw error;
      });
  return { ...extraction, warnings: [...warnings, ...extraction.warnings] };
}

async function run<Input>(
  format: Format,
  reader: Reader<Input>,
  input: Input,
  limits: ExtractionLimits,
): Promise<Extraction> {
  let content;
  try {
    content = await reader(input, limits);
  } catch (error) {
    // A reader sees nothing but the file, so it would fail the same way again.
    throw error instanceof UnreadableFileError ? error : damaged(`${format} file`, error);
  }

  const blocks = tidyBlocks(content.blocks);
  if (blocks.length === 0) throw emptyFile();
  checkCharacters(
    blocks.reduce((sum, block) => sum + block.text.length, 0),
    limits,
  );
  return { format, warnings: [], ...content, title: tidyTitle(content.title), blocks };
}

function emptyFile(): UnreadableFileError {
  return new UnreadableFileError('This file is empty: it has no text to index.');
}
