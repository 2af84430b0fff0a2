import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import { messageOf } from './errors.ts';
import { parseJson } from './json/parse.ts';
import { isRecord } from './json/reconcile.ts';
import type { Settings } from './settings.ts';

export interface ApiRequest {
  /** Below /api/v1. */
  path: string;
  /** JSON, which makes it a POST. */
  body?: string;
  timeoutMs: number;
  signal?: AbortSignal;
  /** Lets the process exit while the request is open, which `fetch` cannot do. */
  background?: boolean;
}

export interface Failure {
  ok: false;
  /** Null if no answer came. */
  status: number | null;
  message: string;
  retryAfterMs?: number;
}

export type Reply<Body> = { ok: true; body: Body } | Failure;

const FIRST_RETRY_MS = 200;
const LONGEST_BACKOFF_MS = 30_000;
const LONGEST_RETRY_AFTER_MS = 60 * 60 * 1000;

/** One attempt. It never rejects. */
export async function send<Body>(settings: Settings, request: ApiRequest): Promise<Reply<Body>> {
  try {
    const { response, content } = await exchange(settings, request);
    const status = response.statusCode ?? 0;
    const body = objectIn(content);
    if (status < 300 && body) return { ok: true, body: body as Body };

    const detail = typeof body?.detail === 'string' ? body.detail : 'This is not its API.';
    return {
      ok: false,
      status,
      message: `Signalbox answered ${status}${body || status < 500 ? `: ${detail}` : '.'}`,
      retryAfterMs: readRetryAfter(response.headers['retry-after']),
    };
  } catch (error) {
    return { ok: false, status: null, message: `Signalbox cannot be reached: ${causeOf(error)}` };
  }
}

export function isOutage({ status }: Failure): boolean {
  return status === null || status >= 500;
}

export function isTemporary(failure: Failure): boolean {
  return isOutage(failure) || failure.status === 408 || failure.status === 429;
}

/** How long to pause after this many failures in a row. Jitter spreads the retries of a fleet. */
export function retryDelay({ retryAfterMs = 0 }: Failure, failures: number): number {
  const backoff = Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_BACKOFF_MS);
  return Math.max(retryAfterMs, backoff * (0.5 + Math.random() / 2));
}

export function sessionPath(sessionId: string, action: 'events' | 'end' | 'watch'): string {
  // encodeURIComponent throws on half of a surrogate pair, which a Buffer replaces.
  const wellFormed = Buffer.from(sessionId).toString();
  return `/gateway/sessions/${encodeURIComponent(wellFormed)}/${action}`;
}

export function headersFor({ key }: Settings): Record<string, string> {
  return { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
}

async function exchange(
  settings: Settings,
  { path, body, timeoutMs, signal, background }: ApiRequest,
): Promise<{ response: IncomingMessage; content: string }> {
  const open = settings.url.startsWith('https:') ? httpsRequest : httpRequest;
  const request = open(`${settings.url}/api/v1${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: headersFor(settings),
    signal,
  });
  if (background) request.on('socket', (socket) => socket.unref());
  const giveUp = () => request.destroy(new Error(`no answer within ${Math.round(timeoutMs)} ms`));
  const timer = setTimeout(giveUp, timeoutMs).unref();
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', reject).end(body);
    });
    return { response, content: await text(response) };
  } finally {
    clearTimeout(timer);
  }
}

function objectIn(content: string): Record<string, unknown> | undefined {
  try {
    const value = parseJson(content);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function readRetryAfter(header = ''): number | undefined {
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? Math.min(ms, LONGEST_RETRY_AFTER_MS) : undefined;
}

/** A name with several addresses fails with an AggregateError that has no message. */
function causeOf(error: unknown): string {
  return messageOf(error instanceof AggregateError ? error.errors[0] : error);
}
