import type { Json, JsonObject, ToolTemplate } from '@signalbox/contracts';

export const ALLOW_LIST = 'urlAllowList';

const WRITTEN_ORIGIN = /https?:\/\/[\w.:[\]-]+/gi;

/** The scheme, host and port of an HTTP(S) address. */
export function httpOriginOf(address: Json | undefined): string | undefined {
  const url = typeof address === 'string' ? URL.parse(address) : null;
  return url && /^https?:$/.test(url.protocol) ? url.origin : undefined;
}

/** Undefined without a list. An entry that is no address is undefined, and allows nothing. */
export function allowedOrigins(options: JsonObject): (string | undefined)[] | undefined {
  const list = options[ALLOW_LIST] ?? undefined;
  if (list === undefined) return undefined;
  return Array.isArray(list) ? list.map((entry) => httpOriginOf(entry)) : [undefined];
}

/**
 * The servers that a tool's author wrote down. Only they get a stored credential, so that an address
 * which a model chose cannot borrow that of a source or of another tool.
 */
export function originsNamedBy({ text, options }: ToolTemplate): string[] {
  const written = `${text} ${JSON.stringify(options)}`.match(WRITTEN_ORIGIN) ?? [];
  const origins = allowedOrigins(options) ?? written.map((each) => httpOriginOf(each));
  return [...new Set(origins)].filter((origin) => origin !== undefined);
}
