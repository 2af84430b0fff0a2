import type { ToolEndpoint } from '@signalbox/contracts';
import { invalid, type CredentialSet } from '../platform/index.ts';

/** The client sets these, and another value would corrupt the request or defeat its purpose. */
const RESERVED = new Set([
  'host',
  'connection',
  'content-length',
  'transfer-encoding',
  'keep-alive',
  'upgrade',
  'expect',
  'accept-encoding',
  'idempotency-key',
]);

export function isReservedHeader(name: string): boolean {
  return RESERVED.has(name.toLowerCase());
}

export type HeaderChanges = Record<string, string | null>;

/** The stored headers after the changes, where null removes one. Names match in any case. */
export function mergeHeaders(
  stored: CredentialSet,
  changes: HeaderChanges,
  path = 'http.headers',
): CredentialSet {
  const merged = new Map<string, [string, string]>();
  for (const [name, value] of [...Object.entries(stored), ...Object.entries(changes)]) {
    const key = name.toLowerCase();
    if (RESERVED.has(key)) throw invalid(`${path}.${name}`, 'Signalbox sets this header itself');
    if (value === null) merged.delete(key);
    else merged.set(key, [name, value]);
  }
  return Object.fromEntries(merged.values());
}

/** Otherwise pointing a tool at one's own server would be a way to read its credentials. */
export function assertAllGivenAgain(stored: CredentialSet, changes: HeaderChanges): void {
  const given = new Set(Object.keys(changes).map((name) => name.toLowerCase()));
  const kept = Object.keys(stored).filter((name) => !given.has(name.toLowerCase()));
  if (kept.length === 0) return;
  throw invalid(
    'http.headers',
    `The tool now calls another server, so enter these again or remove them: ${kept.join(', ')}`,
  );
}

/** Why the endpoint cannot be called with the headers that are stored for it, or null if it can. */
export function missingCredential(http: ToolEndpoint | null): string | null {
  const stored = new Set(http?.headerNames.map((name) => name.toLowerCase()));
  const missing = http?.credentials?.find(({ header }) => !stored.has(header.toLowerCase()));
  return missing ? `its credential ${missing.name} has not been supplied` : null;
}

/** Adds what is stored for the tool, where a name that starts with `?` is a query parameter. */
export function withStored(
  request: { url: URL; headers: Record<string, string> },
  stored: CredentialSet,
): { url: URL; headers: Record<string, string> } {
  const url = new URL(request.url);
  const headers = new Map(Object.entries(request.headers));
  for (const [name, value] of Object.entries(stored)) {
    if (name.startsWith('?')) url.searchParams.set(name.slice(1), value);
    else headers.set(name.toLowerCase(), value);
  }
  return { url, headers: Object.fromEntries(headers) };
}
