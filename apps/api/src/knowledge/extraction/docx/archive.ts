import { unzipSync, zipSync } from 'fflate';
import { type ExtractionLimits, formatMegabytes, overLimit } from '../limits.ts';
import { decodeAs } from '../text/encodings.ts';
import { wideEncodingOf } from '../text/wide-encoding.ts';
import { refusalByExtension } from '../unsupported.ts';

/** The XML files in a DOCX, by path. */
export type Parts = Map<string, string>;

const MOST_ENTRIES = 20_000;
/** A file that gives away each other kind of archive, and that kind's extension. */
const OTHER_KINDS = { xlsx: /^xl\//, pptx: /^ppt\//, epub: /^META-INF\/container\.xml$/ };

/** Nothing is unpacked until the sizes are checked, and no entry grows past its stated size. */
export function unpack(bytes: Uint8Array, limits: ExtractionLimits): Parts {
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter: (entry) => {
      size += Math.max(entry.originalSize, entry.size);
      if (names.push(entry.name) > MOST_ENTRIES) throw refusalByExtension('zip')!;
      return false;
    },
  });

  if (!names.some((name) => /^word[/\\]/.test(name))) {
    throw refusalByExtension(otherKindOf(bytes, names))!;
  }
  if (size > limits.unpackedBytes) {
    const limit = formatMegabytes(limits.unpackedBytes);
    throw overLimit(`This file is too large: it unpacks to more than the limit of ${limit}`);
  }

  const files = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  return new Map(
    Object.entries(files).map(([name, data]) => {
      const xml = Buffer.from(data.buffer, data.byteOffset, data.length);
      return [name.replaceAll('\\', '/'), decodeAs(wideEncodingOf(xml) ?? 'utf-8', xml)];
    }),
  );
}

export function pack(parts: Parts): Buffer {
  const files = [...parts].map(([name, xml]) => [name, Buffer.from(xml)] as const);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 0 }).buffer);
}

function otherKindOf(bytes: Uint8Array, names: string[]): string {
  // OpenDocument keeps its media type, uncompressed, at the start of the archive.
  const start = Buffer.from(bytes.subarray(0, 128)).toString('latin1');
  if (start.includes('opendocument.text')) return 'odt';
  if (start.includes('opendocument.spreadsheet')) return 'ods';
  if (start.includes('opendocument.presentation')) return 'odp';
  const found = Object.entries(OTHER_KINDS).find(([, path]) => names.some((n) => path.test(n)));
  return found?.[0] ?? 'zip';
}
