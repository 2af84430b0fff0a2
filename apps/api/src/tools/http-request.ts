import {
  isJsonObject,
  jsonToText,
  type Json,
  type JsonObject,
  type ToolEndpoint,
} from '@signalbox/contracts';

type Endpoint = Pick<ToolEndpoint, 'method' | 'url'>;

export type PlannedRequest =
  | { ok: true; url: URL; body: string | undefined }
  | { ok: false; fault: string };

const VARIABLE = /\{([^{}]+)\}/g;

export function variablesOf(template: string): string[] {
  return Array.from(template.matchAll(VARIABLE), ([, name = '']) => name);
}

/** Why this cannot be the tool's address, or undefined if it can. */
export function templateFault(template: string, schema: JsonObject): string | undefined {
  if (/[{}]/.test(new URL(template).host))
    return 'A {variable} may stand in the path or query, not in the host';
  if (template.includes('#')) return 'Must not have a #fragment, which is never sent';

  const { properties } = schema;
  if (!isJsonObject(properties)) return undefined;
  const unknown = variablesOf(template).find((name) => !Object.hasOwn(properties, name));
  return unknown && `{${unknown}} is not one of the tool's arguments`;
}

/** Puts each argument in its place, which it cannot leave. */
export function planRequest(
  { method, url: template }: Endpoint,
  given: JsonObject,
): PlannedRequest {
  const values = new Map(Object.entries(given));
  const variables = variablesOf(template);
  const missing = variables.find((name) => textOf(values.get(name)) === '');
  if (missing)
    return { ok: false, fault: `${missing} is part of the address and must not be empty` };

  const filled = template.replaceAll(VARIABLE, (_variable, name: string) =>
    encodeURIComponent(textOf(values.get(name))),
  );
  // Escaping does not help here: URLs treat %2e as a dot too.
  if (/\/(\.|%2e){1,2}(\/|$)/i.test(filled.split('?')[0] ?? '')) {
    return { ok: false, fault: 'a part of the path must not be "." or ".."' };
  }

  const url = new URL(filled);
  const rest = [...values].filter(([name]) => !variables.includes(name));
  if (method !== 'GET' && method !== 'DELETE') {
    return { ok: true, url, body: JSON.stringify(Object.fromEntries(rest)) };
  }

  const fixed = rest.find(([name]) => url.searchParams.has(name));
  if (fixed) return { ok: false, fault: `${fixed[0]} is set by the tool and cannot be given` };
  for (const [name, value] of rest) {
    const items = Array.isArray(value) ? value : [value];
    for (const item of items) if (item !== null) url.searchParams.append(name, textOf(item));
  }
  return { ok: true, url, body: undefined };
}

function textOf(value: Json | undefined): string {
  return value === undefined || value === null ? '' : jsonToText(value).toWellFormed();
}
