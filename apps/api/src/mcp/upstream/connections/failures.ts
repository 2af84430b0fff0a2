import {
  INVALID_PARAMS,
  INVALID_REQUEST,
  METHOD_NOT_FOUND,
  ProtocolError,
  SdkError,
  SdkErrorCode,
  SdkHttpError,
} from '@modelcontextprotocol/client';
import {
  causesOf,
  errorMessage,
  NotConnectedError,
  oneLine,
  ResponseTooLargeError,
  rootCause,
  truncate,
} from '../../../platform/index.ts';
import type { ToolResult } from '../../../tools/index.ts';
import { NotRunError } from '../transports/messages.ts';

export type Failure = Pick<ToolResult, 'status' | 'error'>;

const MAX_QUOTED = 1000;
const REFUSING_CODES = new Set([INVALID_REQUEST, METHOD_NOT_FOUND, INVALID_PARAMS]);

export function isTimeout(error: unknown): boolean {
  return hasCode(error, SdkErrorCode.RequestTimeout);
}

/** What went wrong, to follow a colon. It can quote the server, so mask it before it is stored. */
export function causeOf(error: unknown): string {
  const cause = rootCause(error);
  if (isTimeout(cause)) return 'it did not answer in time';
  if (cause instanceof SdkHttpError) return statusCause(cause);
  const said = quoted(errorMessage(cause));
  return cause instanceof ProtocolError ? `it answered with error ${cause.code} (${said})` : said;
}

export function notRun(cause: string): Failure {
  return { status: 'ERROR', error: `The tool was not run: ${cause}.` };
}

/** Of a call that was handed to a connection. The model reads it, so it says whether anything ran. */
export function failureOf(error: unknown, timeoutMs: number): Failure {
  const cause = causeOf(error);
  if (isTimeout(error)) {
    return {
      status: 'TIMEOUT',
      error: `The tool timed out after ${timeoutMs} ms. It may or may not have taken effect.`,
    };
  }
  if (error instanceof NotRunError || causesOf(error).some((e) => e instanceof NotConnectedError))
    return notRun(`its MCP server could not be reached: ${cause}`);
  if (isRefusal(error)) return notRun(`its MCP server refused the call: ${cause}`);
  if (error instanceof ProtocolError)
    return { status: 'ERROR', error: `The call failed at its MCP server: ${cause}.` };
  if (hasCode(error, SdkErrorCode.UnsupportedResultType)) {
    return {
      status: 'ERROR',
      error: 'The tool did not finish: it asked for more input, which Signalbox cannot give.',
    };
  }
  if (error instanceof ResponseTooLargeError || hasCode(error, SdkErrorCode.InvalidResult))
    return { status: 'ERROR', error: `The tool ran, but its answer was dropped. ${cause}.` };
  return {
    status: 'UNKNOWN',
    error: `No result came (${cause}), so it is unknown whether the call took effect.`,
  };
}

function isRefusal(error: unknown): boolean {
  if (error instanceof ProtocolError) return REFUSING_CODES.has(error.code);
  // A proxy answers 408 also when the server behind it is slow.
  return error instanceof SdkHttpError && error.status < 500 && error.status !== 408;
}

function hasCode(error: unknown, code: SdkErrorCode): boolean {
  return error instanceof SdkError && error.code === code;
}

function statusCause({ status, data }: SdkHttpError): string {
  const answered = `it answered with HTTP status ${status}`;
  if (status === 401 || status === 403) return `${answered}, so check its headers`;
  if (status < 400) return `${answered}, and only redirects within its host are followed`;
  const text = typeof data.text === 'string' ? quoted(data.text) : '';
  return text === '' || text.startsWith('<') ? answered : `${answered} (${text})`;
}

function quoted(text: string): string {
  return truncate(oneLine(text), MAX_QUOTED).replace(/\.$/, '');
}
