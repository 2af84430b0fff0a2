import { MutationCache, QueryCache, QueryClient, type Query } from '@tanstack/react-query';
import { statusOf } from './api.ts';

/** It sits under `resources`, so a change of role reaches the sidebar at once. */
export const AUTH_STATE_KEY = ['resources', '/auth/state'] as const;

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: (error, query) => noticeSignOut(error, query) }),
  mutationCache: new MutationCache({ onError: (error) => noticeSignOut(error) }),
  defaultOptions: {
    queries: {
      // The live stream says when data is out of date.
      staleTime: 60_000,
      refetchOnWindowFocus: false,
      // Sharing copies each object that changed, and the copy of an exact number is not a number.
      structuralSharing: false,
      // A self-hosted server may well be in reach of a browser that believes it is offline.
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && isTransient(error),
    },
    mutations: { networkMode: 'always' },
  },
});

export function recheckAuthState(): void {
  void queryClient.invalidateQueries({ queryKey: AUTH_STATE_KEY });
}

export function isTransient(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status === 0 || status === 429 || status >= 500;
}

function noticeSignOut(error: unknown, query?: Pick<Query, 'queryKey'>): void {
  if (statusOf(error) === 401 && query?.queryKey !== AUTH_STATE_KEY) recheckAuthState();
}
