import { UnreadableFileError } from './extraction.ts';

interface Kind {
  what: string;
  advice: string;
  extensions: string;
  /** Tried on the file's first bytes, read as Latin-1. */
  signature?: RegExp;
}

const SAVE_AS_DOCX = 'Save it as DOCX or PDF and upload that.';
const SUPPORTED = 'Upload a PDF, DOCX, TXT, Markdown, CSV, JSON or HTML file.';

/* oxlint-disable no-control-regex -- Signatures are made of such bytes. */
const KINDS: Kind[] = [
  { what: 'an old Word document (.doc)', advice: SAVE_AS_DOCX, extensions: 'doc dot' },
  { what: 'an RTF document', advice: SAVE_AS_DOCX, extensions: 'rtf', signature: /^\{\\rtf/ },
  { what: 'an OpenDocument text (.odt)', advice: SAVE_AS_DOCX, extensions: 'odt' },
  { what: 'a Pages document', advice: SAVE_AS_DOCX, extensions: 'pages' },
  {
    what: 'an Excel workbook or other spreadsheet (.xlsx, .xls, .ods)',
    advice: 'Save each sheet as CSV and upload that.',
    extensions: 'xlsx xlsm xlsb xls ods numbers',
  },
  {
    what: 'a PowerPoint or other presentation (.pptx, .ppt, .odp)',
    advice: 'Export it as PDF and upload that.',
    extensions: 'pptx ppt ppsx odp',
  },
  { what: 'an e-book', advice: 'Convert it to PDF and upload that.', extensions: 'epub mobi' },
  {
    what: 'a saved e-mail or web archive',
    advice: 'Print it to PDF and upload that.',
    extensions: 'msg eml mht mhtml webarchive',
  },
  {
    what: 'an image',
    advice: 'Run it through text recognition (OCR) and upload the result.',
    extensions: 'png jpg jpeg gif webp bmp tif tiff heic avif svg ico psd',
    signature: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|.{4}ftyp(hei|avif))/s,
  },
  {
    what: 'a zip or other archive',
    advice: 'Unpack it and upload the files inside.',
    extensions: 'zip gz tgz tar bz2 xz 7z rar zst',
    signature:
      /^(\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY|\x28\xb5\x2f\xfd|.{257}ustar[ \0])/s,
  },
  {
    what: 'audio or video',
    advice: 'Upload a transcript instead.',
    extensions: 'mp3 mp4 m4a wav ogg flac mov avi mkv webm',
    signature: /^(ID3[\x02-\x04]|OggS\0|RIFF.{4}(WAVE|AVI )|\0.{3}ftyp|\x1a\x45\xdf\xa3)/s,
  },
  {
    what: 'a program',
    advice: SUPPORTED,
    extensions: 'exe dll so dylib msi dmg jar wasm',
    signature: /^(\x7fELF|MZ.\0|\0asm)/s,
  },
];
/* oxlint-enable no-control-regex */

export function refusalBySignature(start: string): UnreadableFileError | undefined {
  return refusalOf(KINDS.find((kind) => kind.signature?.test(start)));
}

export function refusalByExtension(extension: string): UnreadableFileError | undefined {
  return refusalOf(KINDS.find((kind) => kind.extensions.split(' ').includes(extension)));
}

export function binaryRefusal(): UnreadableFileError {
  return new UnreadableFileError(
    `This file holds binary data, not text: it is damaged or of an unsupported type. ${SUPPORTED}`,
  );
}

export function damaged(what: string, cause?: unknown): UnreadableFileError {
  return new UnreadableFileError(
    `This file is damaged or is not a valid ${what}. Save or export it again and upload that.`,
    { cause },
  );
}

export function passwordProtected(what: string): UnreadableFileError {
  return new UnreadableFileError(
    `This ${what} is locked with a password. Save a copy without the password and upload that.`,
  );
}

function refusalOf(kind?: Kind): UnreadableFileError | undefined {
  if (!kind) return undefined;
  return new UnreadableFileError(`This is ${kind.what}, which is not supported. ${kind.advice}`);
}
