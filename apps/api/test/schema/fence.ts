import { Socket, type TcpNetConnectOpts } from 'node:net';
import { vi } from 'vitest';
import type { Outbound } from '../../src/platform/index.ts';

export interface Fence extends Disposable {
  /** What was asked for and refused, as `host:port` or a mail server's name. */
  refused: string[];
}

/**
 * Lets this process, and so the server in it, connect only to the hosts and ports of these URLs.
 * It sits below every client library, and refuses before a name is looked up.
 */
export function raiseFence(outbound: Outbound, urls: string[]): Fence {
  const allowed = new Set(urls.map((url) => new URL(url).host));
  const refused: string[] = [];
  const refusalOf = (destination: string): Error => {
    refused.push(destination);
    return new Error(`${destination} is not one of the test servers.`);
  };

  // oxlint-disable-next-line typescript/unbound-method -- It is applied to a socket below.
  const { connect } = Socket.prototype;
  const connections = vi.spyOn(Socket.prototype, 'connect');
  connections.mockImplementation(function (this: Socket, ...given: unknown[]) {
    const destination = destinationOf(given);
    if (allowed.has(destination)) return Reflect.apply(connect, this, given);
    const refusal = refusalOf(destination);
    process.nextTick(() => this.destroy(refusal));
    return Object.assign(this, { connecting: true });
  });

  // The one look-up that is not part of connecting.
  const lookUps = vi.spyOn(outbound, 'addressOfRegistered');
  lookUps.mockImplementation((host) =>
    host === '127.0.0.1' ? Promise.resolve(host) : Promise.reject(refusalOf(host)),
  );

  return {
    refused,
    [Symbol.dispose]() {
      connections.mockRestore();
      lookUps.mockRestore();
    },
  };
}

/** `net.connect` hands over its arguments as one array. */
function destinationOf(given: unknown[]): string {
  const [first, second] = given.flat();
  if (typeof first === 'string' || typeof first === 'number') return `${String(second)}:${first}`;
  const { host = 'localhost', port, path } = first as TcpNetConnectOpts & { path?: string };
  return path ?? `${host}:${port}`;
}
