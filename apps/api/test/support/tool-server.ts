import { sendJson, startLoopback, type Handler, type Loopback, type Received } from './loopback.ts';

export interface ToolServer extends Loopback {
  /** Serves every path under `/name`, and gives the list in which its requests collect. */
  route(name: string, handle?: Handler): Received[];
}

const succeed: Handler = (_request, response) => sendJson(response, { ok: true });

/** A handler that never answers. */
export const hang: Handler = () => {};

export async function startToolServer(): Promise<ToolServer> {
  const routes = new Map<string, { handle: Handler; requests: Received[] }>();

  const server = await startLoopback((request, response) => {
    const route = routes.get(request.url.split(/[/?]/)[1] ?? '');
    if (!route) return sendJson(response, { error: 'No such route' }, 404);
    route.requests.push(request);
    return route.handle(request, response);
  });

  return {
    ...server,
    route(name, handle = succeed) {
      const requests: Received[] = [];
      routes.set(name, { handle, requests });
      return requests;
    },
  };
}
