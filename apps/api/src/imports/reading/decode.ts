import { LIMITS } from '@signalbox/contracts';
import { describeBytes, Problem, unicodeEncodingOf } from '../../platform/index.ts';
import { FaultyFile, findingAt } from './findings.ts';

export function assertReadableSize(bytes: number): void {
  if (bytes <= LIMITS.declarationBytes) return;
  const limit = describeBytes(LIMITS.declarationBytes);
  throw new Problem(413, 'TOO_LARGE', `The file is larger than the limit of ${limit}.`);
}

/** UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends. */
export function decode(bytes: Uint8Array): string {
  const encoding = unicodeEncodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replaceAll(/\r\n?/g, '\n');
  if (!text.includes('\0') && isValid(bytes, encoding)) return text;

  const line = text
    .split(/[\0\uFFFD]/u, 1)
    .join('')
    .split('\n').length;
  const message = 'This is not text in UTF-8 or UTF-16. Save the file as UTF-8';
  throw new FaultyFile([findingAt(line, [], message)]);
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
