import {
  SdkErrorCode,
  SdkHttpError,
  type JSONRPCMessage,
  type RequestId,
  type Transport,
  type TransportSendOptions,
} from '@modelcontextprotocol/client';
import { LIMITS } from '@signalbox/contracts';
import {
  pause,
  responseText,
  SECOND,
  type CredentialSet,
  type Outbound,
  type OutboundResponse,
} from '../../../platform/index.ts';
import { EventReader } from './event-reader.ts';
import {
  answeredIdOf,
  BadAnswerError,
  cancelledIdOf,
  ConnectionLostError,
  maxAnswerBytes,
  readMessages,
  requestIdOf,
} from './messages.ts';
import { requestHeaders } from './mirrored-headers.ts';

/** For what nobody waits on: a notification, the end of an answered stream, a session's end. */
const COURTESY_MS = 2 * SECOND;
const NOTIFICATION_MS = 10 * SECOND;

interface Sending {
  headers?: Record<string, string>;
  body?: string;
  signal: AbortSignal;
  maxResponseBytes: number;
}

/**
 * Streamable HTTP through `Outbound`. The SDK's own transport rounds long numbers, and leaves a
 * request whose stream broke waiting for its timeout. Here `send` settles with the exchange.
 */
export class HttpTransport implements Transport {
  readonly hasPerRequestStream = true;
  sessionId: string | undefined;
  onmessage: Transport['onmessage'];
  onclose: Transport['onclose'];

  private readonly headers: Record<string, string>;
  /** By the id of their request, if they have one. */
  private readonly exchanges = new Map<RequestId | symbol, AbortController>();
  private isClosed = false;

  constructor(
    private readonly outbound: Outbound,
    private url: URL,
    credentials: CredentialSet,
  ) {
    this.headers = Object.fromEntries(
      Object.entries(credentials).map(([name, value]) => [name.toLowerCase(), value]),
    );
  }

  async start(): Promise<void> {}

  setProtocolVersion(version: string): void {
    this.headers['mcp-protocol-version'] = version;
  }

  async send(message: JSONRPCMessage, options: TransportSendOptions = {}): Promise<void> {
    const id = requestIdOf(message);
    using exchange = this.begin(id);
    options.requestSignal?.addEventListener('abort', exchange.abort, { once: true });
    if (id === undefined) exchange.abortIn(NOTIFICATION_MS);

    try {
      const sending = { signal: exchange.signal, maxResponseBytes: maxAnswerBytes(message) };
      const response = await this.post(message, { ...sending, headers: options.headers });
      if (id === undefined) await responseText(response);
      else await this.readAnswer(response, id, sending, () => exchange.abortIn(COURTESY_MS));
      options.onRequestStreamEnd?.();
    } finally {
      // A server without sessions learns of a cancellation only by the closed stream.
      const cancelled = cancelledIdOf(message);
      if (cancelled !== undefined) this.exchanges.get(cancelled)?.abort();
    }
  }

  /** Reads an older server's stream of notifications to its end. `onOpen` is not called without one. */
  async listen(onOpen: () => void): Promise<void> {
    using exchange = this.begin();
    const response = await this.request('GET', {
      signal: exchange.signal,
      maxResponseBytes: LIMITS.mcpListBytes,
    });
    if (!isEventStream(response)) {
      await responseText(response);
      return;
    }
    onOpen();
    await new EventReader((message) => this.onmessage?.(message)).read(response.body);
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const exchange of this.exchanges.values()) exchange.abort();
    this.onclose?.();

    if (this.sessionId === undefined) return;
    const signal = AbortSignal.timeout(COURTESY_MS);
    await this.request('DELETE', { signal, maxResponseBytes: LIMITS.toolResponseBytes })
      .then(responseText)
      .catch(() => undefined);
  }

  private begin(id: RequestId | symbol = Symbol()): Exchange {
    if (this.isClosed) throw new ConnectionLostError('the connection was closed');
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    let timer: NodeJS.Timeout | undefined;
    this.exchanges.set(id, controller);
    return {
      signal: controller.signal,
      abort,
      abortIn: (ms) => {
        timer ??= setTimeout(abort, ms);
      },
      [Symbol.dispose]: () => {
        clearTimeout(timer);
        this.exchanges.delete(id);
      },
    };
  }

  private async post(message: JSONRPCMessage, given: Sending): Promise<OutboundResponse> {
    const headers = {
      ...given.headers,
      ...requestHeaders(message),
      'content-type': 'application/json',
    };
    const sending = { ...given, headers, body: JSON.stringify(message) };
    let response = await this.request('POST', sending);

    // Many servers send /mcp on to /mcp/. Headers never go to another origin.
    const moved = URL.parse(response.headers.get('location') ?? '', this.url.href);
    if ([307, 308].includes(response.status) && moved?.origin === this.url.origin) {
      await responseText(response);
      this.url = moved;
      response = await this.request('POST', sending);
    }

    if (response.status >= 300) throw this.refusal(response.status, await responseText(response));
    if ('method' in message && message.method === 'initialize')
      this.sessionId = response.headers.get('mcp-session-id') ?? undefined;
    return response;
  }

  private refusal(status: number, text: string): Error {
    const namesSession = status === 404 || (status === 400 && /session|initialized/i.test(text));
    if (this.sessionId !== undefined && namesSession)
      return new ConnectionLostError('the server has ended the session');
    const code = SdkErrorCode.ClientHttpNotImplemented;
    return new SdkHttpError(code, `HTTP status ${status}`, { status, text });
  }

  private async readAnswer(
    response: OutboundResponse,
    id: RequestId,
    sending: Sending,
    onAnswer: () => void,
  ): Promise<void> {
    let isAnswered = false;
    const receive = (message: JSONRPCMessage): void => {
      isAnswered ||= answeredIdOf(message) === id;
      if (isAnswered) onAnswer();
      this.onmessage?.(message);
    };

    if (!isEventStream(response)) {
      for (const message of readMessages(await responseText(response))) receive(message);
      if (!isAnswered) throw new BadAnswerError('the answer is no MCP message for this request');
      return;
    }

    // An older server may end the stream early, and have the rest fetched. That repeats no request.
    const reader = new EventReader(receive);
    for (let stream = response; isEventStream(stream);) {
      await reader.read(stream.body);
      if (isAnswered) return;
      if (reader.lastEventId === undefined) break;
      await pause(reader.retryMs, sending.signal);
      const headers = { 'last-event-id': reader.lastEventId };
      stream = await this.request('GET', { ...sending, headers }).catch(() => {
        throw new Error('the answer could not be resumed');
      });
      if (!isEventStream(stream)) await responseText(stream);
    }
    throw new Error('the stream ended without an answer');
  }

  private request(method: string, sending: Sending): Promise<OutboundResponse> {
    const headers = {
      ...this.headers,
      ...sending.headers,
      accept: method === 'GET' ? 'text/event-stream' : 'application/json, text/event-stream',
      ...(this.sessionId !== undefined && { 'mcp-session-id': this.sessionId }),
    };
    return this.outbound.send({ ...sending, method, url: this.url, trust: 'registered', headers });
  }
}

interface Exchange extends Disposable {
  signal: AbortSignal;
  abort: () => void;
  abortIn: (ms: number) => void;
}

function isEventStream({ status, headers }: OutboundResponse): boolean {
  return status === 200 && /^text\/event-stream/i.test(headers.get('content-type') ?? '');
}
