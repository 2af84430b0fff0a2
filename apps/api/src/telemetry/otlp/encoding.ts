import { Problem } from '../../platform/index.ts';

/** One of the two forms in which OTLP travels. The answer takes the form of the request. */
export interface Encoding {
  mediaType: string;
  /** Takes a request apart without decoding its spans, so that each can fail by itself. */
  split(body: Buffer): Buffer[] | Promise<Buffer[]>;
  decodeSpan(bytes: Buffer): WireSpan;
  encodeResponse(response: ExportResponse): Buffer;
  encodeStatus(status: RpcStatus): Buffer;
}

/** A span with OTLP's field names, not yet checked. */
export interface WireSpan {
  fields: unknown;
  /** Gives the fields of a list or a map, which may be left undecoded until then. */
  open: (kind: 'arrayValue' | 'kvlistValue', container: unknown) => unknown;
}

export interface ExportResponse {
  partialSuccess?: { rejectedSpans: string; errorMessage: string };
}

interface RpcStatus {
  code: number;
  message: string;
}

/** Decoding costs by the value and not by the byte: a few megabytes can hold millions of them. */
export const MAX_VALUES = 250_000;

export function tooManyValues(subject: string): Problem {
  const limit = MAX_VALUES.toLocaleString('en');
  return new Problem(413, 'TOO_LARGE', `${subject} has more than the limit of ${limit} values.`);
}
