import type { FastifyInstance } from 'fastify';

export interface Route {
  method: string;
  url: string;
  /** Such as `GET /sessions/:id`, without the API's prefix. */
  name: string;
  access: string | undefined;
}

const API_PREFIX = '/api/v1';

/** Pass `beforeRoutes` to the server, and `routes` fills with every route that it registers. */
export function routeCollector() {
  const routes: Route[] = [];
  const beforeRoutes = (fastify: FastifyInstance) => {
    fastify.addHook('onRoute', ({ method: methods, url, config }) => {
      for (const method of [methods].flat()) {
        const name = `${method} ${url.replace(API_PREFIX, '')}`;
        routes.push({ method, url, name, access: config?.access });
      }
    });
  };
  return { routes, beforeRoutes };
}

/** Without the HEAD twin that Fastify gives each GET. */
export function apiRoutes(routes: Route[]): Route[] {
  return routes.filter(({ method, url }) => method !== 'HEAD' && url.startsWith(API_PREFIX));
}

/** The path for a `Client`, with each parameter filled in. */
export function pathOf({ url }: Route, valueOf: (parameter: string) => string): string {
  return url.replace(API_PREFIX, '').replaceAll(/:(\w+)/g, (_match, name) => valueOf(name));
}
