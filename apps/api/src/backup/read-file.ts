import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { signingKeyOf } from '../ledger/index.ts';
import {
  errorCode,
  errorMessage,
  jsonOrText,
  StartupError,
  type Vault,
} from '../platform/index.ts';
import { FORMAT_VERSION, headerSchema, openingSchema, type Batch, type Header } from './format.ts';
import { Seal } from './seal.ts';

/** Far above any batch, and it keeps a file without line feeds from filling the memory. */
const MAX_LINE_LENGTH = 500_000_000;

export interface BackupFile {
  header: Header;
  /** Reads the file again, and throws at its end if it has changed. */
  batches(): AsyncGenerator<Batch>;
}

/** Reads the whole file once, so that nothing in it is acted on before its seal is checked. */
export async function openBackupFile(path: string, vault: Vault): Promise<BackupFile> {
  let header: Header | undefined;
  for await (const line of sealedLinesOf(path, vault)) header ??= readHeader(path, line, vault);
  if (!header) throw notABackup(path);

  return {
    header,
    async *batches() {
      const lines = sealedLinesOf(path, vault);
      await lines.next();
      for await (const line of lines) yield JSON.parse(line) as Batch;
    },
  };
}

function readHeader(path: string, line: string, vault: Vault): Header {
  const given = jsonOrText(line);
  const opening = openingSchema.safeParse(given);
  if (!opening.success) throw notABackup(path);
  if (opening.data.version > FORMAT_VERSION) {
    throw new StartupError(`${path} is in the format of a newer Signalbox. Upgrade to restore it.`);
  }

  const header = headerSchema.safeParse(given).data;
  if (!header) throw damaged(path, 'its first line cannot be read');
  if (header.publicKey !== signingKeyOf(vault).publicKey) {
    throw new StartupError(
      `${path} was made under another secret. Set SIGNALBOX_SECRET to the one that its install had at ${header.createdAt}.`,
    );
  }
  return header;
}

/** Every line but the seal. */
async function* sealedLinesOf(path: string, vault: Vault): AsyncGenerator<string> {
  const seal = new Seal(vault);
  let isSealed = false;
  for await (const line of linesOf(path)) {
    if (isSealed) throw damaged(path, 'it goes on after its seal');
    isSealed = Seal.isOne(line);
    if (!isSealed) yield seal.add(line);
    else if (line !== seal.line()) throw damaged(path, 'it was changed after it was written');
  }
  if (!isSealed) throw damaged(path, 'it was cut short');
}

/** Only a line feed ends a line, which is not so for `readline`. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let unfinished = '';
  for await (const piece of textOf(path)) {
    const [first = '', ...others] = piece.split('\n');
    unfinished += first;
    for (const next of others) {
      yield unfinished;
      unfinished = next;
    }
    if (unfinished.length > MAX_LINE_LENGTH) throw notABackup(path);
  }
  if (unfinished !== '') yield unfinished;
}

async function* textOf(path: string): AsyncGenerator<string> {
  // A failure of the file also destroys the last stream, and is thrown by reading that.
  const text = pipeline(createReadStream(path), createGunzip(), () => {}).setEncoding('utf8');
  try {
    yield* text as AsyncIterable<string>;
  } catch (error) {
    const [code, message] = [errorCode(error), errorMessage(error)];
    if (message === 'incorrect header check') throw notABackup(path);
    if (code === 'Z_BUF_ERROR') throw damaged(path, 'it was cut short');
    if (code === 'Z_DATA_ERROR') throw damaged(path, `it cannot be unpacked (${message})`);
    throw new StartupError(`Cannot read ${path}: ${message}`);
  }
}

function notABackup(path: string): StartupError {
  return new StartupError(`${path} is not a Signalbox backup.`);
}

function damaged(path: string, how: string): StartupError {
  return new StartupError(`${path} is damaged: ${how}.`);
}
