import type { Format, SourceFile } from './extraction.ts';
import {
  binaryRefusal,
  damaged,
  passwordProtected,
  refusalByExtension,
  refusalBySignature,
} from './unsupported.ts';

export type BinaryFormat = 'PDF' | 'DOCX';
export type TextFormat = Exclude<Format, BinaryFormat>;

const SNIFFED_LENGTH = 1024;
const OLD_OFFICE_SIGNATURE = '\xd0\xcf\x11\xe0';
/** Streams that tell the old Office formats apart, which all share one container. */
const OLD_OFFICE_STREAMS = { WordDocument: 'doc', Workbook: 'xls', 'PowerPoint Document': 'ppt' };
const HTML_START = /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)[\s>]/i;
const JSON_START = /^\s*(\{\s*"|\[\s*[{["])/;

const NAMES: [format: TextFormat, extensions: string[], mediaType?: RegExp][] = [
  ['HTML', ['html', 'htm', 'xhtml'], /^(text\/html|application\/xhtml\+xml)$/],
  ['MARKDOWN', ['md', 'markdown', 'mdown', 'mkd', 'mdx'], /^text\/(x-)?markdown$/],
  ['CSV', ['csv', 'tsv', 'tab', 'psv'], /^text\/(csv|tab-separated-values)$/],
  ['JSONL', ['jsonl', 'ndjson'], /^application\/(x-)?(ndjson|jsonl|jsonlines)$/],
  ['JSON', ['json', 'geojson', 'jsonc'], /^application\/(.+\+)?json$/],
  ['TXT', ['txt', 'text', 'log']],
];

/** Goes by content first. Gives nothing for what may be text, and refuses everything else. */
export function binaryFormatOf(file: SourceFile): BinaryFormat | undefined {
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const start = bytes.toString('latin1', 0, SNIFFED_LENGTH);
  const extension = extensionOf(file);

  if (/^(\xef\xbb\xbf)?\s*%PDF-\d/.test(start)) return 'PDF';
  // The DOCX reader opens the archive, and names whatever else it turns out to be.
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'DOCX';
  if (start.startsWith(OLD_OFFICE_SIGNATURE)) throw oldOfficeRefusal(bytes, extension);
  const refusal = refusalBySignature(start);
  if (refusal) throw refusal;

  // A server that says it sends text knows better than the end of the address.
  if (formatByMediaType(file)) return undefined;
  if (extension === 'pdf' || file.mediaType?.startsWith('application/pdf')) {
    if (start.includes('%PDF-')) return 'PDF';
    throw damaged('PDF');
  }
  if (extension === 'docx') throw damaged('Word document');
  const refusalByName = refusalByExtension(extension);
  if (refusalByName) throw refusalByName;
  return undefined;
}

/** The format that the file's name or media type claims. */
export function namedFormatOf(file: SourceFile): TextFormat | undefined {
  const extension = extensionOf(file);
  return formatByMediaType(file) ?? NAMES.find((names) => names[1].includes(extension))?.[0];
}

export function guessFormat(text: string): TextFormat {
  const start = text.slice(0, SNIFFED_LENGTH);
  if (HTML_START.test(start)) return 'HTML';
  return JSON_START.test(start) ? 'JSON' : 'TXT';
}

export function extensionOf({ name }: SourceFile): string {
  const path = /^https?:\/\//i.test(name) ? (URL.parse(name)?.pathname ?? '') : name;
  return /\.(\w+)$/.exec(path.trim())?.[1]?.toLowerCase() ?? '';
}

function formatByMediaType({ mediaType = '' }: SourceFile): TextFormat | undefined {
  const type = mediaType.split(';')[0]!.trim().toLowerCase();
  return NAMES.find((names) => names[2]?.test(type))?.[0];
}

function oldOfficeRefusal(bytes: Buffer, extension: string): Error {
  const hasStream = (name: string) => bytes.includes(name, 0, 'utf16le');
  // Office wraps an encrypted DOCX in the old container.
  if (hasStream('EncryptedPackage')) return passwordProtected('document');
  const found = Object.entries(OLD_OFFICE_STREAMS).find(([stream]) => hasStream(stream));
  return refusalByExtension(found?.[1] ?? extension) ?? binaryRefusal();
}
