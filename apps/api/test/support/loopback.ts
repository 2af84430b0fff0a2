import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
  /** The client closed the connection before the answer had ended. */
  disconnected: boolean;
}

export type Handler = (request: Received, response: ServerResponse) => unknown;

export interface Loopback extends AsyncDisposable {
  url: string;
}

/** An HTTP server on a free loopback port, to stand in for an outside service. */
export async function startLoopback(handle: Handler): Promise<Loopback> {
  const server = createServer((request, response) => {
    const { method = '', url = '', headers } = request;
    const received = { method, url, headers, body: '', disconnected: false };
    response.once('close', () => {
      received.disconnected = !response.writableEnded;
    });
    text(request)
      .then((body) => handle(Object.assign(received, { body }), response))
      .catch((error: Error) => response.destroy(error));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await server[Symbol.asyncDispose]();
    },
  };
}

/** A string is sent as it is, so that it can hold numbers which a double cannot. */
export function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/json' });
  response.end(typeof body === 'string' ? body : JSON.stringify(body));
}

/** The same server by its name, which the address rule judges only on connecting. */
export function byName(url: string): string {
  return url.replace('127.0.0.1', 'localhost');
}
