import { LIMITS } from '@signalbox/contracts';
import { MINUTE, type Outbound } from '../../platform/index.ts';
import type { NumberDisguise } from './exact-numbers.ts';

/** A reasoning model can think for minutes before its first byte. */
const IDLE_TIMEOUT_MS = 10 * MINUTE;

/** The `fetch` that a provider package is given, so that it too uses the one outgoing client. */
export function providerFetch(outbound: Outbound, disguise?: NumberDisguise): typeof fetch {
  return async (url, init = {}) => {
    const { signal } = init;
    if (!signal) throw new Error('A call to a provider needs an abort signal.');
    const { status, headers, body } = await outbound.send({
      method: init.method ?? 'GET',
      url: new URL(url instanceof Request ? url.url : url),
      trust: 'registered',
      headers: Object.fromEntries(new Headers(init.headers)),
      body: typeof init.body === 'string' ? init.body : undefined,
      signal,
      idleTimeoutMs: IDLE_TIMEOUT_MS,
      maxResponseBytes: LIMITS.modelResponseBytes,
    });
    return new Response(ReadableStream.from(disguise?.apply(body) ?? body), { status, headers });
  };
}
