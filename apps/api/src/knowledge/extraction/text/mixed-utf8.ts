import { countMatches, decodeAs } from './encodings.ts';

const VALID_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
const SEQUENCE_OR_STRAY = new RegExp(`${VALID_SEQUENCE.source}|[\\x80-\\xff]`, 'g');
const CUT_SHORT = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{1,2})$/;

/** As when one program added to another's file. Other encodings form few valid sequences. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString();
  const broken = countMatches(text, /\ufffd/g);
  const valid = countMatches(text, /[\u0080-\ufffc]/g);
  const isWestern = countMatches(text, /[\u00a0-\u017f\u2010-\u20ac]/g) === valid;
  return isWestern ? valid * 4 >= broken : valid >= broken * 4;
}

/** Reads the bytes that are not UTF-8 as Windows-1252, which is where they usually come from. */
export function decodeMixedUtf8(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(CUT_SHORT, '')
    .replace(SEQUENCE_OR_STRAY, (found) =>
      decodeAs(found.length > 1 ? 'utf-8' : 'windows-1252', Buffer.from(found, 'latin1')),
    );
}
