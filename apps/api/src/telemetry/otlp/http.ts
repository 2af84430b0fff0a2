import type { IncomingHttpHeaders } from 'node:http';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { LIMITS } from '@signalbox/contracts';
import {
  describeBytes,
  errorCode,
  errorMessage,
  invalid,
  Problem,
  type ErrorFormat,
} from '../../platform/index.ts';
import type { Encoding } from './encoding.ts';
import { JSON_ENCODING } from './json.ts';
import { PROTOBUF } from './protobuf.ts';

const ENCODINGS = [PROTOBUF, JSON_ENCODING];
export const MEDIA_TYPES = ENCODINGS.map(({ mediaType }) => mediaType);
const ACCEPTED = `Send ${MEDIA_TYPES.join(' or ')}, uncompressed or with Content-Encoding: gzip.`;

/** The number in `google.rpc.Code` for each HTTP status. Any other is an invalid argument. */
const RPC_CODES: Record<number, number> = { 401: 16, 403: 7, 413: 8, 429: 8, 500: 13, 503: 14 };
const INVALID_ARGUMENT = 3;

/** Exporters expect every failure as a `google.rpc.Status`, in the encoding that they sent. */
export const RPC_STATUS: ErrorFormat = {
  mediaTypes: MEDIA_TYPES,
  write({ status, message }, headers) {
    const encoding = encodingOf(headers) ?? JSON_ENCODING;
    const body = encoding.encodeStatus({
      code: RPC_CODES[status] ?? INVALID_ARGUMENT,
      // The server's general advice, to send plain JSON, is wrong here.
      message: status === 415 ? ACCEPTED : message,
    });
    return { type: encoding.mediaType, body };
  },
};

export async function readBody(
  headers: IncomingHttpHeaders,
  sent: Buffer,
): Promise<{ encoding: Encoding; body: Buffer }> {
  const encoding = encodingOf(headers) ?? (sent.length === 0 ? JSON_ENCODING : undefined);
  const compression = headers['content-encoding']?.trim().toLowerCase() || 'identity';
  if (!encoding || !['gzip', 'identity'].includes(compression)) {
    throw new Problem(415, 'UNSUPPORTED_MEDIA_TYPE', ACCEPTED);
  }
  const isPacked = compression === 'gzip' && sent.length > 0;
  return { encoding, body: isPacked ? await unpack(sent) : sent };
}

function encodingOf(headers: IncomingHttpHeaders): Encoding | undefined {
  const type = headers['content-type']?.split(';')[0]?.trim().toLowerCase();
  return ENCODINGS.find(({ mediaType }) => mediaType === type);
}

async function unpack(packed: Buffer): Promise<Buffer> {
  try {
    return await promisify(gunzip)(packed, { maxOutputLength: LIMITS.traceBodyBytes });
  } catch (error) {
    if (errorCode(error) !== 'ERR_BUFFER_TOO_LARGE') {
      throw invalid('', `The body is not valid gzip (${errorMessage(error)}).`);
    }
    const limit = describeBytes(LIMITS.traceBodyBytes);
    throw new Problem(413, 'TOO_LARGE', `Unpacked, the body is larger than the limit of ${limit}.`);
  }
}
