import { isAscii, isUtf8 } from 'node:buffer';
import { binaryRefusal } from '../unsupported.ts';
import { countMatches, decodeAs, encodingNamed } from './encodings.ts';
import { decodeMixedUtf8, isMostlyUtf8 } from './mixed-utf8.ts';
import { wideEncodingOf } from './wide-encoding.ts';

export interface DecodedText {
  text: string;
  warnings: string[];
}

/* oxlint-disable no-control-regex -- These look for control characters. */
const JUNK = /[\0-\x08\x0e-\x19\x1c-\x1f\x7f\ufffd]/g;
const ISO_2022_JP_SHIFT = /\x1b\$[B@]/;
/* oxlint-enable no-control-regex */

/** Random bytes have four times this share of control characters. */
const MOST_JUNK = 0.025;
const UTF8_MARK = Buffer.from('\ufeff');

/** Text with `\n` line ends, from bytes in any common encoding. Refuses what is not text. */
export async function decodeText(data: Uint8Array, declared?: string): Promise<DecodedText> {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const warnings: string[] = [];
  let encoding = evidentEncodingOf(bytes, declared);
  if (!encoding) {
    const { guessCodePage } = await import('./code-page.ts');
    encoding = guessCodePage(bytes);
    warnings.push(
      `The file does not name its encoding, and was read as ${encoding}. ` +
        'If letters look wrong, save it as UTF-8 and upload it again.',
    );
  }

  const isMixed = encoding === 'utf-8' && !isUtf8(bytes);
  if (isMixed) warnings.push('The file is not all valid UTF-8, so a few letters may be wrong.');

  const text = withoutPadding(isMixed ? decodeMixedUtf8(bytes) : decodeAs(encoding, bytes));
  // One stray character does not condemn a short file.
  if (countMatches(text, JUNK) > 1 + text.length * MOST_JUNK) throw binaryRefusal();
  if (text.includes('\ufffd')) {
    warnings.push('Some characters in the file are damaged, and appear as \ufffd.');
  }
  return { text: text.replace(/\r+\n|\r/g, '\n'), warnings };
}

/** The bytes outrank a declaration, which is often a server's or a template's default. */
function evidentEncodingOf(bytes: Buffer, declared?: string): string | undefined {
  if (bytes.subarray(0, UTF8_MARK.length).equals(UTF8_MARK)) return 'utf-8';
  const wide = wideEncodingOf(bytes);
  if (wide) return wide;
  if (isAscii(bytes) && ISO_2022_JP_SHIFT.test(bytes.toString('latin1'))) return 'iso-2022-jp';
  if (isUtf8(bytes) || isMostlyUtf8(bytes)) return 'utf-8';
  const named = encodingNamed(declared);
  return named?.startsWith('utf-') ? undefined : named;
}

/** Some programs fill the last block of a file with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end);
}
