import { isJsonObject, LIMITS, type Json } from '@signalbox/contracts';
import { errorCode, readJson } from '../../platform/offline.ts';
import { documentsIn, type JsonText } from './documents.ts';
import { ExportCheck, type ExportVerification } from './export-check.ts';
import { textOf } from './text-file.ts';

/** An export wraps a few levels around the deepest payload that the ledger takes. */
const MAX_DEPTH = LIMITS.jsonDepth + 16;

/** Verifies a single or a bulk export. Of a bulk export, one session is in memory at a time. */
export async function verifyFile(path: string, trustedKey?: string): Promise<ExportVerification> {
  const check = new ExportCheck(trustedKey);
  try {
    for await (const document of documentsIn(textOf(path))) checkDocument(check, document);
  } catch (error) {
    if (errorCode(error) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    check.malformed('the file is not UTF-8 or UTF-16 text; it was cut short or saved otherwise');
  }
  return check.finish();
}

function checkDocument(check: ExportCheck, { text, line, members }: JsonText): void {
  const reading = readJson(text, MAX_DEPTH);
  if (!reading.ok) {
    check.malformed(`the text from line ${line} ${reading.fault}`);
    return;
  }
  // The parser keeps the last of two values, while a person or another program may read the first.
  if (countMembers(reading.value) !== members) {
    check.malformed(`the text from line ${line} has an object with the same name twice`);
  }
  check.next(reading.value, line);
}

function countMembers(value: Json): number {
  if (!Array.isArray(value) && !isJsonObject(value)) return 0;
  const items = Object.values(value);
  const own = Array.isArray(value) ? 0 : items.length;
  return items.reduce<number>((count, item) => count + countMembers(item), own);
}
