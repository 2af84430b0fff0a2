import {
  HEADER_NAME,
  isJsonObject,
  type ArgumentPlace,
  type Json,
  type JsonObject,
  type ToolEndpoint,
} from '@signalbox/contracts';
import { encodeBody, pairsOf, textOf, type PlacedArgument } from './http-encoding.ts';
import { isForbidden } from './http-forbidden.ts';
import { isReservedHeader } from './http-headers.ts';

type Endpoint = Pick<ToolEndpoint, 'method' | 'url'> & Partial<ToolEndpoint>;

/** It holds nothing secret: the stored headers are added when it is sent. */
export type PlannedRequest =
  | { ok: true; url: URL; headers: Record<string, string>; body: string | undefined }
  | { ok: false; fault: string };

class ArgumentFault extends Error {}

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
export function planRequest(endpoint: Endpoint, given: JsonObject): PlannedRequest {
  const placed = placeArguments(endpoint, given);
  const inPlace = (place: ArgumentPlace['in']) => placed.filter((each) => each.in === place);
  try {
    const url = addressOf(endpoint, given);
    addQuery(url, inPlace('query'), endpoint);

    const inBody = inPlace('body');
    const hasBody = inBody.length > 0 || usualPlaceOf(endpoint) === 'body';
    const body = hasBody ? encodeBody(endpoint.body, inBody) : undefined;
    const headers = {
      accept: 'application/json, */*;q=0.5',
      ...headersOf(inPlace('header')),
      ...(body && { 'content-type': body.contentType }),
    };
    return { ok: true, url, headers, body: body?.text };
  } catch (error) {
    if (error instanceof ArgumentFault) return { ok: false, fault: error.message };
    throw error;
  }
}

function usualPlaceOf({ method, body }: Endpoint): 'body' | 'query' {
  return ['POST', 'PUT', 'PATCH'].includes(method) && body?.encoding !== 'none' ? 'body' : 'query';
}

function placeArguments(endpoint: Endpoint, given: JsonObject): PlacedArgument[] {
  const variables = variablesOf(endpoint.url);
  const places = new Map(Object.entries(endpoint.places ?? {}));
  return Object.entries(given)
    .filter(([argument]) => !variables.includes(argument))
    .map(([argument, value]) => {
      const place = places.get(argument);
      const usual = argument === endpoint.body?.argument ? 'body' : usualPlaceOf(endpoint);
      // The address may have been changed to one without this variable.
      const where = place && place.in !== 'path' ? place.in : usual;
      return { argument, value, in: where, name: place?.name ?? argument, style: place?.style };
    });
}

function addressOf({ url: template, places = {}, forbidden }: Endpoint, given: JsonObject): URL {
  const values = new Map<string, Json>(Object.entries(given));
  const filled = template.replaceAll(VARIABLE, (_variable, name: string) => {
    const text = textOf(values.get(name), places[name]?.style);
    if (text === '')
      throw new ArgumentFault(`${name} is part of the address and must not be empty`);
    return encodeURIComponent(text);
  });
  // Escaping does not help here: URLs treat %2e as a dot too.
  if (/\/(\.|%2e){1,2}(\/|$)/i.test(filled.split('?')[0] ?? ''))
    throw new ArgumentFault('a part of the path must not be "." or ".."');

  const url = new URL(filled);
  if (isForbidden(forbidden, url.pathname))
    throw new ArgumentFault(`the path ${url.pathname} is forbidden`);
  return url;
}

function addQuery(url: URL, placed: PlacedArgument[], { headerNames = [] }: Endpoint): void {
  const fixed = new Set(url.searchParams.keys());
  for (const [name, text] of placed.flatMap((each) => pairsOf(each))) {
    if (fixed.has(name) || headerNames.includes(`?${name}`))
      throw new ArgumentFault(`${name} is set by the tool and cannot be given`);
    url.searchParams.append(name, text);
  }
}

function headersOf(placed: PlacedArgument[]): Record<string, string> {
  const headers = placed
    .filter(({ value }) => value !== null)
    .map(({ argument, name, value, style }): [string, string] => {
      const text = textOf(value, style ?? 'comma');
      if (!HEADER_NAME.test(name) || isReservedHeader(name))
        throw new ArgumentFault(`${argument} cannot be sent as the header ${name}`);
      if (!/^[\x20-\x7e]*$/.test(text))
        throw new ArgumentFault(`${argument} is a header, and must be printable ASCII on one line`);
      return [name.toLowerCase(), text];
    });
  return Object.fromEntries(headers);
}
