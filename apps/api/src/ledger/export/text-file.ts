import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';

/**
 * A file's text in pieces. It may be UTF-8, or the UTF-16 that Windows PowerShell's `>` writes.
 * Bytes that are neither throw ERR_ENCODING_INVALID_ENCODED_DATA.
 */
export async function* textOf(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    yield decoder.decode(chunk, { stream: true });
  }
  yield decoder?.decode() ?? '';
}

/** Without a byte-order mark, the zero byte of the first character tells. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
