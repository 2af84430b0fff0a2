import type {
  ApiKey,
  AuthState,
  ChangePassword,
  Group,
  Me,
  RoleDefinition,
  Setup,
  SignIn,
  SsoFinished,
  SsoSettings,
  SsoStarted,
  StartSso,
  User,
  UserName,
} from '@signalbox/contracts';
import { request } from '../../lib/api.ts';
import { liveConnection } from '../../lib/live/live-connection.ts';
import { liveQuery, resourcesQuery, type Query } from '../../lib/queries.ts';
import { AUTH_STATE_KEY, queryClient } from '../../lib/query-client.ts';

export const authStateQuery: Query<AuthState> = {
  queryKey: AUTH_STATE_KEY,
  queryFn: () => request<AuthState>('GET', '/auth/state'),
};

export const usersQuery: Query<User[]> = resourcesQuery('/users');
export const userNamesQuery: Query<UserName[]> = resourcesQuery('/users/names');
export const groupsQuery: Query<Group[]> = resourcesQuery('/groups');
export const rolesQuery: Query<RoleDefinition[]> = resourcesQuery('/roles');
export const ssoSettingsQuery: Query<SsoSettings> = liveQuery('resources', '/sso');
export const apiKeysQuery: Query<ApiKey[]> = resourcesQuery('/api-keys');

export async function signIn(body: SignIn): Promise<void> {
  await request<Me>('POST', '/auth/sign-in', { body });
  await forgetPreviousUser();
}

export async function startSso(body: StartSso): Promise<void> {
  const { url } = await request<SsoStarted>('POST', '/auth/sso/start', { body });
  window.location.assign(url);
}

/** A query, so that the code is sent once however often its page renders. */
export function finishSsoQuery(query: string): Query<SsoFinished> {
  return {
    queryKey: ['single sign-on', query],
    queryFn: () => request<SsoFinished>('POST', '/auth/sso/finish', { body: { query } }),
    staleTime: Infinity,
    retry: false,
  };
}

export async function setUp(body: Setup): Promise<void> {
  await request<Me>('POST', '/auth/setup', { body });
  await forgetPreviousUser();
}

export function changePassword(body: ChangePassword): Promise<Me> {
  return liveConnection.pauseDuring(() => request('POST', '/me/password', { body }));
}

export async function signOut(): Promise<void> {
  await request('POST', '/auth/sign-out');
  // A fresh page keeps nothing in memory that this user was allowed to read.
  window.location.assign('/sign-in');
}

async function forgetPreviousUser(): Promise<void> {
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey !== AUTH_STATE_KEY });
  await queryClient.refetchQueries({ queryKey: AUTH_STATE_KEY });
}
