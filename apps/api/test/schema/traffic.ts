import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';

const CASE_HEADER = 'x-schemathesis-testcaseid';
const STREAM_MS = 50;

/** Pass `beforeRoutes` to the server, and `statuses` fills with its answers to Schemathesis. */
export function trafficWatcher() {
  /** By operation, such as `GET /api/v1/sessions/{id}`. */
  const statuses = new Map<string, number[]>();

  const beforeRoutes = (fastify: FastifyInstance) => {
    fastify.addHook('onRequest', ({ method, headers, routeOptions }, { raw: response }, done) => {
      if (headers[CASE_HEADER] === undefined) return done();
      const label = `${method} ${routeOptions.url?.replaceAll(/:(\w+)/g, '{$1}')}`;
      if (!statuses.has(label)) statuses.set(label, []);
      response.once('close', () => statuses.get(label)!.push(response.statusCode));
      if (method === 'GET') endStreamSoon(response);
      return done();
    });
  };
  return { statuses, beforeRoutes };
}

/** Schemathesis reads a stream to its end, and these have none. */
function endStreamSoon(response: ServerResponse): void {
  const timer = setInterval(() => {
    if (String(response.getHeader('content-type')).startsWith('text/event-stream')) response.end();
  }, STREAM_MS);
  response.once('close', () => clearInterval(timer));
}
