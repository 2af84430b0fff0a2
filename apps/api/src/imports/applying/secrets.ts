import { invalid, type CredentialSet } from '../../platform/index.ts';
import type { DeclaredCredential } from '../declaration.ts';
import type { Application } from './application.ts';
import { credentialsOf, originOf, type ResolvedTool } from './resolve.ts';

/** By the names that the file gives them. */
export interface Secrets {
  /** Supplied with this request. */
  given: Map<string, string>;
  /** Those and the stored ones that still apply. */
  all: Map<string, string>;
}

/** The masker treats a value as secret by its name, and a file may call a credential anything. */
const SEALED_AS = 'credential ';

export function toSealed(secrets: Map<string, string>): CredentialSet {
  return Object.fromEntries(Array.from(secrets, ([name, value]) => [SEALED_AS + name, value]));
}

export function fromSealed(opened: CredentialSet): Map<string, string> {
  return new Map(
    Object.entries(opened).map(([name, value]) => [name.slice(SEALED_AS.length), value]),
  );
}

/** Editing a file must not be a way to have a stored secret sent to one's own server. */
export function settleSecrets(
  { credential, credentials = {} }: Application,
  stored: Map<string, string>,
  { before, now }: { before: ResolvedTool[]; now: ResolvedTool[] },
  warnings: string[],
): Secrets {
  const names = credentialsOf(now).map(({ name }) => name);
  const given = new Map(credential ? names.map((name) => [name, credential]) : []);
  if (credential && names.length === 0)
    warnings.push('The credential was not stored, because the file says of no way to send one');
  for (const [name, value] of Object.entries(credentials)) {
    if (!names.includes(name))
      throw invalid('credentials', `The file names no credential "${name}"`);
    given.set(name, value);
  }

  const all = new Map(given);
  for (const [name, value] of stored) {
    if (given.has(name) || !names.includes(name)) continue;
    const others = serversOf(now, name).difference(serversOf(before, name));
    if (others.size === 0) all.set(name, value);
    else
      warnings.push(
        `The stored credential ${name} is not sent to ${[...others].join(', ')}. Supply it again`,
      );
  }
  return { given, all };
}

function serversOf(tools: ResolvedTool[], name: string): Set<string> {
  const users = tools.filter(({ security }) => security.flat().some((each) => each.name === name));
  return new Set(users.flatMap((tool) => originOf(tool.baseUrl) ?? []));
}

/** The first way that can be met. One that needs nothing is the last resort. */
export function chooseWay(
  security: DeclaredCredential[][],
  isAtHand: (credential: DeclaredCredential) => boolean,
): DeclaredCredential[] {
  const met = security.filter((way) => way.every((credential) => isAtHand(credential)));
  return met.find((way) => way.length > 0) ?? met[0] ?? security[0] ?? [];
}

/** The headers that carry those of the credentials whose secrets are here. */
export function headersOf(way: DeclaredCredential[], secrets: Map<string, string>): CredentialSet {
  const headers = way.flatMap(({ name, type, header, prefix }): [string, string][] => {
    const secret = secrets.get(name);
    if (secret === undefined) return [];
    // Many services take their key as the user name, without a password.
    const pair = secret.includes(':') ? secret : `${secret}:`;
    return [[header, prefix + (type === 'basic' ? btoa(pair) : secret)]];
  });
  return Object.fromEntries(headers);
}
