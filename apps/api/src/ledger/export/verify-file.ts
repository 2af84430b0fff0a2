import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { LIMITS } from '@signalbox/contracts';
import { readJson } from '../../platform/offline.ts';
import { ExportCheck, type ExportVerification } from './export-check.ts';

/** An export wraps a few levels around the deepest payload that the ledger takes. */
const MAX_DEPTH = LIMITS.jsonDepth + 16;

/** Verifies a single or a bulk export. Of a bulk export, one session is in memory at a time. */
export async function verifyFile(path: string, trustedKey?: string): Promise<ExportVerification> {
  const check = new ExportCheck(trustedKey);
  let documents = 0;

  for await (const { text, line } of documentsIn(path)) {
    const reading = readJson(text, MAX_DEPTH);
    if (reading.ok) check.next(reading.value, line);
    else check.malformed(`the text from line ${line} ${reading.fault}`);
    documents++;
  }

  if (documents === 0) check.malformed('the file is empty');
  // A bulk export that broke off after its first line differs from a single one only by its name.
  return check.finish({ isBulk: documents > 1 || /\.(jsonl|ndjson)$/i.test(path) });
}

/** Each line is a document, unless the file is one document that an editor has indented. */
async function* documentsIn(path: string): AsyncGenerator<{ text: string; line: number }> {
  let indented: string[] | undefined;
  let line = 0;

  for await (const text of linesOf(path)) {
    line++;
    if (line === 1 && !text.trimEnd().endsWith('}')) indented = [];
    if (indented) indented.push(text);
    else if (text.trim() !== '') yield { text, line };
  }

  const whole = indented?.join('\n') ?? '';
  if (whole.trim() !== '') yield { text: whole, line: 1 };
}

/** Not `readline`, which also breaks at U+2028, a character that JSON leaves unescaped. */
async function* linesOf(path: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(await encodingOf(path));
  let unfinished = '';
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    const [first = '', ...rest] = decoder.decode(chunk, { stream: true }).split('\n');
    unfinished += first;
    for (const next of rest) {
      yield unfinished;
      unfinished = next;
    }
  }
  yield unfinished + decoder.decode();
}

/** Windows PowerShell's `>` writes UTF-16. */
async function encodingOf(path: string): Promise<string> {
  await using file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0);
  const byteOrderMark = buffer.toString('hex');
  if (byteOrderMark === 'fffe') return 'utf-16le';
  return byteOrderMark === 'feff' ? 'utf-16be' : 'utf-8';
}
