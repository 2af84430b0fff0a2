import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { isJsonObject, type JsonObject, parseJson } from '@signalbox/contracts';

const DEFAULT_URL = 'http://127.0.0.1:4400';
const ATTEMPTS = 3;
const RETRY_MS = 200;

/** `status` is undefined if no answer came. */
export class GatewayError extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }

  get mayPass(): boolean {
    return this.status === undefined || this.status === 429 || this.status >= 500;
  }
}

/** The API, called with the agent's key. Every request must be safe to repeat. */
export class Gateway {
  readonly url: URL;
  private readonly key: string;

  constructor(
    env: NodeJS.ProcessEnv,
    private readonly timeoutSeconds: number,
  ) {
    this.key = env.SIGNALBOX_AGENT_KEY?.trim() ?? '';
    if (this.key === '') throw new Error('SIGNALBOX_AGENT_KEY is not set');
    const url = URL.parse(env.SIGNALBOX_URL?.trim() || DEFAULT_URL);
    if (!url || !/^https?:$/.test(url.protocol)) {
      throw new Error(`SIGNALBOX_URL must look like ${DEFAULT_URL}`);
    }
    this.url = url;
  }

  post(path: string, body: object): Promise<JsonObject> {
    return this.retry(path, JSON.stringify(body), this.timeoutSeconds);
  }

  /** Returns when the request is decided, or after this many seconds. */
  async awaitDecision(approvalId: string, seconds: number): Promise<void> {
    const path = `/approvals/${encodeURIComponent(approvalId)}?wait=${seconds.toFixed(3)}`;
    await this.retry(path, undefined, seconds + this.timeoutSeconds);
  }

  private async retry(path: string, body: string | undefined, seconds: number) {
    const deadline = performance.now() + seconds * 1000;
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.send(path, body, signal);
      } catch (error) {
        if (!(error instanceof GatewayError && error.mayPass) || attempt === ATTEMPTS) throw error;
        const delay = Math.max(error.retryAfterMs, attempt * RETRY_MS);
        if (performance.now() + delay >= deadline) throw error;
        await sleep(delay);
      }
    }
  }

  private async send(path: string, body: string | undefined, signal: AbortSignal) {
    // `fetch`, or an import of node:http, would load a second HTTP client and slow every call.
    const { request } =
      this.url.protocol === 'https:'
        ? process.getBuiltinModule('node:https')
        : process.getBuiltinModule('node:http');
    const target = `${this.url.origin}${this.url.pathname.replace(/\/$/, '')}/api/v1${path}`;
    const outgoing = request(target, {
      method: body === undefined ? 'GET' : 'POST',
      headers: {
        authorization: `Bearer ${this.key}`,
        ...(body !== undefined && { 'content-type': 'application/json' }),
      },
      signal,
    });

    let response: IncomingMessage;
    let text: string;
    try {
      response = await new Promise((resolve, reject) => {
        outgoing.on('response', resolve).on('error', reject).end(body);
      });
      text = Buffer.concat(await Array.fromAsync<Buffer>(response)).toString();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const why = signal.aborted ? 'in time' : `(${code ?? message})`;
      throw new GatewayError(`${this.url.origin} did not answer ${why}`);
    }
    return bodyOf(response, text);
  }
}

function bodyOf({ statusCode = 0, headers }: IncomingMessage, text: string): JsonObject {
  const body = objectIn(text);
  if (body && statusCode < 300) return body;
  const detail = typeof body?.detail === 'string' ? body.detail : 'not an answer of Signalbox';
  const retryAfterMs = Number(headers['retry-after']) * 1000 || 0;
  throw new GatewayError(`The server answered ${statusCode} (${detail})`, statusCode, retryAfterMs);
}

function objectIn(text: string): JsonObject | undefined {
  try {
    const value = parseJson(text);
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
