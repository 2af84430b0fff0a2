import {
  DEFAULT_MAX_PAGE_KB,
  DEFAULT_MAX_PAGES,
  gitOriginSchema,
  headerValueSchema,
  httpUrlSchema,
  LIMITS,
  pathGlobSchema,
  type PullPolicy,
} from '@signalbox/contracts';
import { z } from 'zod';
import { truncate, type CredentialSet } from '../../../platform/index.ts';
import { ROOT_SOURCE, type ProjectSource } from '../../../projects/index.ts';
import type { Field } from '../../reading/field.ts';
import { COUNT, FLAG, HEADER, LENGTH, TEXT } from '../values.ts';
import { namedMappings } from './names.ts';

const POLICIES = { always: 'ALWAYS', ifNotPresent: 'IF_NOT_PRESENT', never: 'NEVER' } as const;
const POLICY = z.enum(['always', 'ifNotPresent', 'never']);
const PATHS = z.array(pathGlobSchema).min(1, 'Must list at least one pattern').max(100);
const URLS = z.array(httpUrlSchema).min(1, 'Must list at least one address').max(100);
const SSH_ADDRESS = /^((git\+)?ssh:\/\/|\w[\w.-]*@[\w.-]+:|\w[\w-]*\.[\w.-]+:(?!\/\/))/;
const MAX_SOURCES = 100;
const MAX_INTERVAL_MINUTES = 525_600;

type Origin = ProjectSource['origin'];

const KINDS = {
  local: {
    fields: ['paths'],
    read: (field: Field): Origin => ({ type: 'LOCAL', paths: pathsOf(field) }),
  },
  scrape: { fields: ['urls', 'maxDepth', 'maxPageSize', 'maxPages'], read: readSite },
  git: { fields: ['repo', 'ref', 'paths', 'depth'], read: readRepository },
  http: { fields: ['url', 'headers', 'paths', 'extract'], read: readDownload },
};

export interface DeclaredSources {
  sources: ProjectSource[];
  /** By source, with names in lower case. */
  headers: [string, CredentialSet][];
}

export function readSources(group: Field): DeclaredSources {
  group.warnOfOthers(['pullPolicy', 'syncInterval', ...Object.keys(KINDS)]);
  const shared = policyOf(group) ?? 'IF_NOT_PRESENT';
  const syncIntervalMinutes = upTo(group.at('syncInterval'), MAX_INTERVAL_MINUTES) ?? 0;

  const lines = new Map<string, number>();
  const sources = Object.entries(KINDS).flatMap(([kind, { fields, read }]) =>
    namedMappings(group.at(kind)).map((field): ProjectSource => {
      const name = field.key;
      field.warnOfOthers([...fields, 'description', 'index', 'pullPolicy']);
      if (name === ROOT_SOURCE) field.fault('This name is reserved');
      if (lines.has(name)) field.fault(`Already the name of the source on line ${lines.get(name)}`);
      else lines.set(name, field.line);
      return {
        name,
        description: truncate(field.at('description').read(TEXT) ?? '', 1999),
        origin: read(field),
        index: field.at('index').read(FLAG) ?? true,
        pullPolicy: policyOf(field) ?? shared,
        syncIntervalMinutes,
      };
    }),
  );
  if (sources.length > MAX_SOURCES) group.fault(`At most ${MAX_SOURCES} sources`);

  const downloads = group.at('http').members();
  return {
    sources,
    headers: downloads.map((field) => [field.key, readHeaders(field.at('headers'))]),
  };
}

function policyOf(field: Field): PullPolicy | undefined {
  const policy = field.at('pullPolicy').read(POLICY);
  return policy && POLICIES[policy];
}

function pathsOf(field: Field): string[] {
  return field.at('paths').needed().read(PATHS) ?? [];
}

/** Zero stands for the default, as a field that is left out does. */
function upTo(field: Field, limit: number): number | undefined {
  const given = field.read(LENGTH) ?? 0;
  if (given > limit) field.warn(`Lowered to ${limit}, the most that Signalbox allows`);
  return Math.min(given, limit) || undefined;
}

function readSite(field: Field): Origin {
  return {
    type: 'SITE',
    urls: field.at('urls').needed().read(URLS) ?? [],
    maxDepth: upTo(field.at('maxDepth'), 100) ?? 0,
    maxPages: upTo(field.at('maxPages'), LIMITS.sourceFiles) ?? DEFAULT_MAX_PAGES,
    maxPageKb: upTo(field.at('maxPageSize'), LIMITS.documentBytes / 1024) ?? DEFAULT_MAX_PAGE_KB,
  };
}

function readRepository(field: Field): Origin {
  const [repo, paths] = [field.at('repo').needed(), pathsOf(field)];
  const ref = field.at('ref').read(gitOriginSchema.shape.ref) ?? null;
  if ((field.at('depth').read(COUNT) ?? 1) > 1)
    field.at('depth').warn('Ignored: only the files of one commit are read, and no history');

  if (typeof repo.value === 'string' && SSH_ADDRESS.test(repo.value)) {
    repo.warn(
      "This source is left out, because Signalbox does not use SSH. Write the repository's " +
        'https:// address, and give the import a credential for that server if it is private',
    );
    return { type: 'UNREACHABLE', paths };
  }
  const address = TEXT.transform((text) => text.replace(/^file:\/\/(?=\/)/, ''));
  return {
    type: 'GIT',
    repo: repo.read(address.pipe(gitOriginSchema.shape.repo)) ?? '',
    ref,
    paths,
  };
}

function readDownload(field: Field): Origin {
  return {
    type: 'HTTP',
    url: field.at('url').needed().read(httpUrlSchema) ?? '',
    extract: field.at('extract').read(FLAG) ?? null,
    paths: pathsOf(field),
  };
}

function readHeaders(group: Field): CredentialSet {
  const headers = group.members().flatMap((field) => {
    const [issue] = HEADER.safeParse(field.key).error?.issues ?? [];
    if (issue) field.fault(issue.message);
    const value = field.needed().read(headerValueSchema) ?? '';
    if (!/\$\{\w+\}|(^| )\$[A-Z_]+$/.test(value))
      return [[field.key.toLowerCase(), value] as const];
    field.warn('Not sent: no variable of the server is read. Give the import a credential instead');
    return [];
  });
  return Object.fromEntries(headers);
}
