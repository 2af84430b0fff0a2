import type { Answer, Client } from './client.ts';

/** An operation of the OpenAPI document. */
export interface Operation {
  /** Such as `GET /sessions/{id}`, without the API's prefix. */
  name: string;
  method: string;
  path: string;
  spec: any;
}

export interface Call {
  path?: Record<string, string>;
  query?: string;
  headers?: Record<string, string>;
  body?: unknown;
}

export function operationsOf(document: any): Operation[] {
  return Object.entries<object>(document.paths)
    .filter(([url]) => url.startsWith('/api/v1/'))
    .flatMap(([url, methods]) =>
      Object.entries(methods).map(([verb, spec]) => {
        const [method, path] = [verb.toUpperCase(), url.replace('/api/v1', '')];
        return { name: `${method} ${path}`, method, path, spec };
      }),
    );
}

/** Of a stream that never ends by itself, only the status is read. */
export async function perform(api: Client, operation: Operation, call: Call): Promise<Answer> {
  const filled = operation.path.replaceAll(/\{(\w+)\}/g, (_match, name) => call.path![name]!);
  const path = call.query ? `${filled}?${call.query}` : filled;
  if (operation.method !== 'GET' || !operation.spec.responses[200].content['text/event-stream']) {
    return api.send(operation.method, path, call.body, call.headers);
  }
  using stream = await api.stream(path, { headers: call.headers });
  return { status: stream.status, headers: stream.headers, text: '', body: undefined };
}
