import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';
import { unicodeEncodingOf } from '../../platform/offline.ts';

/**
 * A file's text in pieces. It may be UTF-8, or the UTF-16 that Windows PowerShell's `>` writes.
 * Bytes that are neither throw ERR_ENCODING_INVALID_ENCODED_DATA.
 */
export async function* textOf(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(unicodeEncodingOf(chunk), { fatal: true });
    yield decoder.decode(chunk, { stream: true });
  }
  yield decoder?.decode() ?? '';
}
