import type { SourceOrigin } from '@signalbox/contracts';
import type { CredentialSet } from '../platform/index.ts';
import { httpOriginOf } from './functions/origins.ts';

export interface ProjectSecrets {
  /** An administrator's, by the origin that alone is sent it. */
  credentials: Map<string, string>;
  /** The file's, by source. */
  headers: Map<string, CredentialSet>;
}

/** The masker treats a value as secret by its name. */
const CREDENTIAL = 'credential ';
const HEADERS = 'headers ';

export function toSealed({ credentials, headers }: ProjectSecrets): CredentialSet {
  return Object.fromEntries([
    ...Array.from(credentials, ([origin, secret]) => [CREDENTIAL + origin, secret] as const),
    ...Array.from(headers, ([source, set]) => [HEADERS + source, JSON.stringify(set)] as const),
  ]);
}

export function fromSealed(opened: CredentialSet): ProjectSecrets {
  const secrets: ProjectSecrets = { credentials: new Map(), headers: new Map() };
  for (const [key, value] of Object.entries(opened)) {
    if (key.startsWith(CREDENTIAL)) secrets.credentials.set(key.slice(CREDENTIAL.length), value);
    else secrets.headers.set(key.slice(HEADERS.length), JSON.parse(value) as CredentialSet);
  }
  return secrets;
}

/** A secret is `user:password`, a token, or the header's whole value with its scheme. */
export function authorizationOf(secret: string): string {
  if (/^\w+ \S+$/.test(secret)) return secret;
  return secret.includes(':') ? `Basic ${btoa(secret)}` : `Bearer ${secret}`;
}

/** The origin whose credential a source is fetched with. A site is crawled without one. */
export function serverOf(origin: SourceOrigin | undefined): string | undefined {
  if (origin?.type === 'GIT') return httpOriginOf(origin.repo);
  return origin?.type === 'HTTP' ? httpOriginOf(origin.url) : undefined;
}

/** The file's own headers come before a stored credential. */
export function headersFor(
  name: string,
  origin: SourceOrigin | undefined,
  { credentials, headers }: ProjectSecrets,
): CredentialSet {
  const secret = credentials.get(serverOf(origin) ?? '');
  return { ...(secret && { authorization: authorizationOf(secret) }), ...headers.get(name) };
}
