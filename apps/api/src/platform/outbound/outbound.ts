import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { request, type Agent, type Dispatcher } from 'undici';
import { Config } from '../config/config.ts';
import { packageVersion } from '../package-root.ts';
import { describeBytes } from '../text.ts';
import { refusalOf, type Trust } from './address-rule.ts';
import { AddressRefusedError, guardedAgent } from './guarded-agent.ts';

export interface OutboundRequest {
  method: string;
  url: URL;
  trust: Trust;
  /** Names in lower case. They are dropped when a redirect leaves the origin. */
  headers: Record<string, string>;
  body?: string | Uint8Array;
  /** Must include the request's time limit. */
  signal: AbortSignal;
  /** The longest silence before the first byte and between bytes. Default: none. */
  idleTimeoutMs?: number;
  maxResponseBytes: number;
  /** Throw to refuse the redirect. */
  beforeRedirect?: (target: URL) => Promise<void>;
}

export interface OutboundResponse {
  status: number;
  headers: Headers;
  /** Read it to the end or abort the request, or the connection stays taken. */
  body: AsyncIterable<Buffer>;
}

export class ResponseTooLargeError extends Error {}

const MAX_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** The one client for every request that leaves Signalbox. */
@Injectable()
export class Outbound implements OnApplicationShutdown {
  private readonly agents: Record<Trust, Agent>;
  private readonly allowHosts: readonly string[];

  constructor({ allowHosts }: Config) {
    this.allowHosts = allowHosts;
    this.agents = {
      registered: guardedAgent((to) => refusalOf(to, 'registered', allowHosts)),
      untrusted: guardedAgent((to) => refusalOf(to, 'untrusted', allowHosts)),
    };
  }

  /** Only a GET follows redirects: anything else may already have had its effect. */
  async send(first: OutboundRequest): Promise<OutboundResponse> {
    let current = first;
    for (let redirects = 0; ; redirects++) {
      const response = await this.sendOnce(current);
      const target = redirectTarget(current, response);
      if (!target || redirects === MAX_REDIRECTS) {
        return {
          status: response.statusCode,
          headers: toHeaders(response.headers),
          body: limited(response.body, first.maxResponseBytes),
        };
      }

      await response.body.dump();
      await first.beforeRedirect?.(target);
      current =
        target.origin === current.url.origin
          ? { ...current, url: target }
          : { ...current, url: target, trust: 'untrusted', headers: {} };
    }
  }

  /** Why a URL with a literal address would be refused. A name is judged only on connecting. */
  refusalOfLiteral(url: URL, trust: Trust): string | undefined {
    const address = url.hostname.replaceAll(/^\[|\]$/g, '');
    if (isIP(address) === 0) return undefined;
    return refusalOf({ hostname: address, address }, trust, this.allowHosts);
  }

  /** For a protocol other than HTTP: the address to connect to, which has passed the rule. */
  async addressOfRegistered(hostname: string): Promise<string> {
    const { address } = await lookup(hostname, { order: 'ipv4first' });
    const refusal = refusalOf({ hostname, address }, 'registered', []);
    if (refusal) throw new AddressRefusedError(`Refused: ${refusal}`);
    return address;
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(Object.values(this.agents).map((agent) => agent.destroy()));
  }

  private sendOnce(outgoing: OutboundRequest): Promise<Dispatcher.ResponseData> {
    return request(outgoing.url, {
      dispatcher: this.agents[outgoing.trust],
      method: outgoing.method,
      headers: { 'user-agent': `Signalbox/${packageVersion}`, ...outgoing.headers },
      body: outgoing.body,
      signal: outgoing.signal,
      headersTimeout: outgoing.idleTimeoutMs ?? 0,
      bodyTimeout: outgoing.idleTimeoutMs ?? 0,
    });
  }
}

function redirectTarget(sent: OutboundRequest, response: Dispatcher.ResponseData): URL | undefined {
  const { location } = response.headers;
  if (sent.method !== 'GET' || !REDIRECTS.has(response.statusCode)) return undefined;
  const target = typeof location === 'string' ? URL.parse(location, sent.url.href) : null;
  return target && /^https?:$/.test(target.protocol) ? target : undefined;
}

function toHeaders(received: Dispatcher.ResponseData['headers']): Headers {
  return new Headers(
    Object.entries(received).map(([name, value]) => [name, [value ?? ''].flat().join(', ')]),
  );
}

async function* limited(body: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > maxBytes) {
      throw new ResponseTooLargeError(
        `The response is larger than the limit of ${describeBytes(maxBytes)}`,
      );
    }
    yield chunk;
  }
}
