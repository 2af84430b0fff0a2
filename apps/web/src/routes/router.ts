import type { Permission } from '@signalbox/contracts';
import { createRouter } from '@tanstack/react-router';
import { toQueryString } from '../lib/api.ts';
import { Loading } from '../ui/loaded.tsx';
import { routeTree } from './route-tree.ts';
import { Crash, UnknownPage } from './shell/dead-ends.tsx';

export const router = createRouter({
  routeTree,
  defaultPreload: 'intent',
  defaultPendingComponent: Loading,
  defaultErrorComponent: Crash,
  defaultNotFoundComponent: UnknownPage,
  // Plain query strings. The default reads values as JSON, and would round a search for a long id.
  parseSearch: (query) => Object.fromEntries(new URLSearchParams(query)),
  stringifySearch: toQueryString,
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }

  interface StaticDataRouteOption {
    /** Without it, the shell shows a refusal in place of the page. */
    permission?: Permission;
  }
}
