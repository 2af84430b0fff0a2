import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Busboy, type BusboyFileStream, type BusboyHeaders } from '@fastify/busboy';
import { LIMITS } from '@signalbox/contracts';
import type { z } from 'zod';
import { errorCode, errorMessage } from '../errors.ts';
import { invalid, Problem } from '../problem.ts';
import { describeBytes, repairText, truncate } from '../text.ts';
import { invalidInput } from './validation.pipe.ts';

export interface FormFile {
  name: string;
  bytes: number;
  sha256: string;
  pieces(pieceBytes: number): AsyncIterable<Buffer> | Iterable<Buffer>;
}

/** Its files wait on the disk until it is disposed of. */
export interface Form<Fields> extends AsyncDisposable {
  fields: Fields;
  files: FormFile[];
}

const MAX_NAME_LENGTH = 500;
const MAX_FIELDS = 250;
const MAX_FIELD_BYTES = 64 * 1024;

/** Reads a multipart form. The values of a repeated field are joined by commas. */
export async function receiveForm<Fields>(
  request: IncomingMessage,
  schema: z.ZodType<Fields>,
): Promise<Form<Fields>> {
  if (!/^multipart\/form-data\b/i.test(request.headers['content-type'] ?? '')) {
    throw new Problem(415, 'UNSUPPORTED_MEDIA_TYPE', 'Send the files as multipart/form-data.');
  }
  if (Number(request.headers['content-length']) > LIMITS.uploadBytes) throw uploadTooLarge();

  await using resources = new AsyncDisposableStack();
  const folder = await mkdtemp(join(tmpdir(), 'signalbox-upload-'));
  resources.defer(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));

  const { texts, files } = await readParts(request, folder);
  const fields = schema.safeParse(Object.fromEntries(texts));
  if (!fields.success) throw invalidInput(fields.error.issues);

  const kept = resources.move();
  return { fields: fields.data, files, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

async function readParts(
  request: IncomingMessage,
  folder: string,
): Promise<{ texts: Map<string, string>; files: FormFile[] }> {
  const texts = new Map<string, string>();
  const saving: Promise<FormFile>[] = [];
  const end = Promise.withResolvers<void>();
  const givenUp = new AbortController();
  let bytes = 0;

  try {
    const parser = Busboy({
      headers: request.headers as BusboyHeaders,
      limits: { files: LIMITS.uploadFiles, fields: MAX_FIELDS, fieldSize: MAX_FIELD_BYTES },
    });
    parser.on('field', (name, value, _isNameCut, isCut) => {
      if (isCut) end.reject(invalid(truncate(name, 100), 'Too long'));
      texts.set(name, [texts.get(name) ?? [], repairText(value)].flat().join(','));
    });
    parser.on('file', (_field, stream, name) => {
      const file = save(stream, name, join(folder, String(saving.length)), givenUp.signal);
      file.catch(end.reject);
      saving.push(file);
    });
    parser.on('filesLimit', () =>
      end.reject(tooLarge(`An upload takes at most ${LIMITS.uploadFiles} files.`)),
    );
    parser.on('fieldsLimit', () => end.reject(invalid('', 'The form has too many fields')));
    parser.on('finish', end.resolve).on('error', end.reject);

    request.on('data', (piece: Buffer) => {
      bytes += piece.length;
      if (bytes > LIMITS.uploadBytes) end.reject(uploadTooLarge());
    });
    if (request.destroyed) throw new Error('the client has left');
    request.on('error', end.reject).pipe(parser);
    await end.promise;
    return { texts, files: await Promise.all(saving) };
  } catch (error) {
    request.unpipe().resume();
    givenUp.abort();
    await Promise.allSettled(saving);
    const isOurs =
      error instanceof Error && 'syscall' in error && errorCode(error) !== 'ECONNRESET';
    if (error instanceof Problem || isOurs) throw error;
    throw invalid('', `The multipart body is malformed: ${errorMessage(error)}`);
  }
}

async function save(
  stream: BusboyFileStream,
  givenName: string | undefined,
  path: string,
  signal: AbortSignal,
): Promise<FormFile> {
  // Browsers escape a quotation mark, and macOS takes accents apart.
  const name = repairText(givenName ?? '')
    .replaceAll('%22', '"')
    .replaceAll(/\p{Cc}/gu, ' ')
    .normalize('NFC')
    .trim();
  const hash = createHash('sha256');
  let bytes = 0;

  async function* measured(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    if (name === '') throw invalid('file', 'Each file needs a name');
    if (name.length > MAX_NAME_LENGTH)
      throw invalid('file', `A file's name has at most ${MAX_NAME_LENGTH} characters`);
    for await (const piece of pieces) {
      bytes += piece.length;
      if (bytes > LIMITS.documentBytes) {
        throw tooLarge(
          `"${name}" is larger than the limit of ${describeBytes(LIMITS.documentBytes)} for a file.`,
        );
      }
      hash.update(piece);
      yield piece;
    }
  }
  await pipeline(stream, measured, createWriteStream(path), { signal });

  return {
    name,
    bytes,
    sha256: hash.digest('hex'),
    // Each read allocates this much, however small the file is.
    pieces: (pieceBytes) =>
      createReadStream(path, { highWaterMark: Math.min(pieceBytes, bytes + 1) }),
  };
}

function tooLarge(detail: string): Problem {
  return new Problem(413, 'TOO_LARGE', `${detail} Nothing was stored.`);
}

function uploadTooLarge(): Problem {
  return tooLarge(`The upload is larger than the limit of ${describeBytes(LIMITS.uploadBytes)}.`);
}
