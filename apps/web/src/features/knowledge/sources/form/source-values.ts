import type { UseFormReturnType } from '@mantine/form';
import {
  DEFAULT_MAX_PAGE_KB,
  DEFAULT_MAX_PAGES,
  isWebAddress,
  type PullPolicy,
  type SourceType,
  type SyncedSource,
} from '@signalbox/contracts';
import { optionalNumber, optionalText, type NumberValue } from '../../../../lib/use-api-form.ts';
import type { LabelValues } from '../../labels/labels.ts';

/** The fields of every type, so that a switch of type loses nothing. Lists are one a line. */
interface OriginValues {
  type: SourceType;
  urls: string;
  maxDepth: NumberValue;
  maxPages: NumberValue;
  maxPageKb: NumberValue;
  repo: string;
  ref: string;
  url: string;
  /** As JSON: `null`, `true` or `false`. */
  extract: string;
  folder: string;
  paths: string;
}

export type SignIn = 'STORED' | 'NONE' | 'PASSWORD' | 'HEADERS';

export interface SourceValues extends LabelValues {
  name: string;
  description: string;
  origin: OriginValues;
  index: boolean;
  pullPolicy: PullPolicy;
  syncIntervalMinutes: NumberValue;
  signIn: SignIn;
  username: string;
  password: string;
  headers: string;
}

export interface FieldsProps {
  fields: UseFormReturnType<SourceValues>;
}

export function valuesOf(source: SyncedSource | undefined): SourceValues {
  const origin = {
    type: 'SITE' as const,
    maxDepth: 1,
    maxPages: DEFAULT_MAX_PAGES,
    maxPageKb: DEFAULT_MAX_PAGE_KB,
    urls: [],
    repo: '',
    ref: null,
    url: '',
    extract: null,
    folder: '',
    paths: ['**'],
    ...source?.origin,
  };
  return {
    name: source?.name ?? '',
    description: source?.description ?? '',
    origin: {
      ...origin,
      urls: origin.urls.join('\n'),
      paths: origin.paths.join('\n'),
      ref: origin.ref ?? '',
      extract: String(origin.extract),
    },
    labels: source?.labels ?? [],
    acceptsLoss: false,
    index: source?.index ?? true,
    pullPolicy: source?.pullPolicy ?? 'IF_NOT_PRESENT',
    syncIntervalMinutes: source ? source.syncIntervalMinutes || '' : 60,
    signIn: source?.headerNames.length ? 'STORED' : 'NONE',
    username: '',
    password: '',
    headers: '',
  };
}

/** A repository counts as remote until a path has been typed. */
export function isRemote({ type, repo }: OriginValues): boolean {
  if (type !== 'GIT') return type !== 'FOLDER';
  return isWebAddress(repo) || 'https://'.startsWith(repo) || 'http://'.startsWith(repo);
}

export function requestOf(values: SourceValues): object {
  const { name, description, labels, index, pullPolicy } = values;
  return {
    name,
    description,
    origin: originOf(values.origin),
    labels,
    index,
    pullPolicy,
    syncIntervalMinutes: optionalNumber(values.syncIntervalMinutes) ?? 0,
    headers: isRemote(values.origin) ? headersOf(values) : {},
  };
}

function originOf(origin: OriginValues): object {
  const { type } = origin;
  const paths = linesOf(origin.paths);
  switch (type) {
    case 'SITE':
      return {
        type,
        urls: linesOf(origin.urls),
        maxDepth: optionalNumber(origin.maxDepth),
        maxPages: optionalNumber(origin.maxPages),
        maxPageKb: optionalNumber(origin.maxPageKb),
      };
    case 'GIT':
      return { type, repo: origin.repo, ref: optionalText(origin.ref), paths };
    case 'HTTP':
      return { type, url: origin.url, extract: JSON.parse(origin.extract) as unknown, paths };
    case 'FOLDER':
      return { type, folder: origin.folder, paths };
  }
}

function headersOf({ signIn, username, password, headers }: SourceValues): object | undefined {
  switch (signIn) {
    case 'STORED':
      return undefined;
    case 'NONE':
      return {};
    case 'PASSWORD': {
      const bytes = new TextEncoder().encode(`${username}:${password}`);
      return { Authorization: `Basic ${btoa(String.fromCodePoint(...bytes))}` };
    }
    case 'HEADERS':
      return Object.fromEntries(linesOf(headers).map((line) => headerOf(line)));
  }
}

/** A line without a colon gets no value, which the schema refuses. */
function headerOf(line: string): [name: string, value: string | undefined] {
  const [name = '', ...value] = line.split(':');
  return [name.trim(), value.length > 0 ? value.join(':') : undefined];
}

function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
