import type { Json } from '@signalbox/contracts';
import { reviewTemplate } from '../../projects/index.ts';
import {
  FORBIDDEN_BY_SOURCE,
  missingCredential,
  UNSUPPORTED_TEMPLATE,
  type SourcedTool,
  type ToolRow,
} from '../../tools/index.ts';
import type { DeclaredCredential } from '../declaration.ts';
import { isSame, mergeJson } from './merge-json.ts';
import { originOf, type Endpoint, type ResolvedTool } from './resolve.ts';
import { chooseWay, headersOf, type Secrets } from './secrets.ts';

export interface Versions {
  /** What the file declared the last time. */
  was: ResolvedTool | undefined;
  now: ResolvedTool;
  /** The tool as it is in the registry, with an administrator's changes. */
  held: ToolRow | undefined;
}

type Fields = Omit<SourcedTool, 'name' | 'source'>;

/** What the file has changed is taken from it, and all else stays as an administrator left it. */
export function mergeTool(versions: Versions, secrets: Secrets, warnings: string[]): Fields {
  const { was, now, held } = versions;
  const merged = <Key extends keyof ResolvedTool & keyof ToolRow>(key: Key) =>
    held && was && isSame(was[key], now[key]) ? held[key] : now[key];

  if (held?.requireApproval && was?.requireApproval && !now.requireApproval)
    warnings.push(`${held.name} still needs approval, although the file no longer asks for it`);
  if (held && !held.requireApproval && was?.requireApproval && now.requireApproval)
    warnings.push(`${held.name} needs no approval, because an administrator turned that off`);

  const endpoint = withCredentials(mergeEndpoint(versions, warnings), versions, secrets, warnings);
  const inputSchema = mergeFields(versions, 'inputSchema', warnings);
  const template = mergeFields(versions, 'template', warnings);
  const isFaulty = template && reviewTemplate(template, inputSchema).fault;
  return {
    description: merged('description'),
    inputSchema,
    template,
    permission: merged('permission'),
    idempotent: merged('idempotent'),
    limits: mergeFields(versions, 'limits', warnings),
    requireApproval: held?.requireApproval || merged('requireApproval'),
    ...endpoint,
    ...(isFaulty && { unavailable: UNSUPPORTED_TEMPLATE }),
    ...(now.forbidden && { unavailable: FORBIDDEN_BY_SOURCE }),
  };
}

function mergeFields<Key extends 'inputSchema' | 'limits' | 'template'>(
  { was, now, held }: Versions,
  key: Key,
  warnings: string[],
): ResolvedTool[Key] {
  if (!held || !was) return now[key];
  const parts = { was: was[key] as Json, now: now[key] as Json, held: held[key] as Json };
  return mergeJson(parts, (path) => {
    const field = [key, ...path].join('.');
    warnings.push(`${held.name} takes ${field} from the file, in place of an administrator's`);
  }) as ResolvedTool[Key];
}

function mergeEndpoint({ was, now, held }: Versions, warnings: string[]): Endpoint | null {
  if (!held?.http) return now.http;
  const { http } = held;
  const merged = <Key extends 'places' | 'body'>(key: Key) =>
    isSame(was?.http?.[key], now.http?.[key]) ? http[key] : now.http?.[key];
  const parts = { places: merged('places'), body: merged('body') };

  const isBound = http.url !== was?.http?.url || http.method !== was.http.method;
  if (!isBound) return now.http && { ...now.http, ...parts };
  if (now.http && now.http.url !== was?.http?.url && now.http.url !== http.url)
    warnings.push(`${held.name} stays bound to ${http.url}, as an administrator set it`);
  return { method: http.method, url: http.url, ...parts, forbidden: now.http?.forbidden };
}

function withCredentials(
  http: Endpoint | null,
  { was, now, held }: Versions,
  secrets: Secrets,
  warnings: string[],
): Pick<Fields, 'http' | 'headers' | 'unavailable'> {
  if (!http) return { http, unavailable: null };
  const stored = held?.http?.headerNames ?? [];
  const hasMoved = originOf(http.url) !== originOf(held?.http?.url);
  const isOnBase = originOf(http.url) === originOf(now.baseUrl);

  const dropped = hasMoved
    ? stored
    : stored.filter((name) => isOnBase && isOutdated(name, was, now));
  const kept = stored.filter((name) => !dropped.includes(name));
  const lost = dropped.filter((name) => !was?.security.flat().some((each) => isFor(each, name)));
  if (lost.length > 0)
    warnings.push(`${held?.name} calls another server, so it loses the stored ${lost.join(', ')}`);

  const isKept = (credential: DeclaredCredential) => kept.some((name) => isFor(credential, name));
  const way = isOnBase
    ? chooseWay(now.security, (each) => secrets.all.has(each.name) || isKept(each))
    : [];
  const added = headersOf(
    way.filter((each) => secrets.given.has(each.name) || !isKept(each)),
    secrets.all,
  );
  const headers = { ...Object.fromEntries(dropped.map((name) => [name, null])), ...added };

  // Where the file gives no endpoint, it cannot know what the one that was bound asks for.
  const needed = now.http ? way.map(({ name, header }) => ({ name, header })) : undefined;
  const endpoint = { ...http, credentials: isOnBase ? needed : held?.http?.credentials };
  return {
    http: endpoint,
    headers: Object.keys(headers).length > 0 ? headers : undefined,
    unavailable: missingCredential({ ...endpoint, headerNames: [...kept, ...Object.keys(added)] }),
  };
}

/** Whether the header carries a credential in a way that the file has given up. */
function isOutdated(header: string, was: ResolvedTool | undefined, now: ResolvedTool): boolean {
  const forms = (tool: ResolvedTool | undefined) =>
    (tool?.security.flat() ?? [])
      .filter((each) => isFor(each, header))
      .map(({ type, prefix }) => `${type} ${prefix}`);
  return forms(was).length > 0 && !forms(was).some((form) => forms(now).includes(form));
}

function isFor(credential: DeclaredCredential, header: string): boolean {
  return credential.header.toLowerCase() === header.toLowerCase();
}
