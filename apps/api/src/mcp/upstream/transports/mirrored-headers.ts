// From 2026-07-28 on, a request repeats parts of its body in headers, for proxies to route by.
import { PROTOCOL_VERSION_META_KEY, type JSONRPCMessage } from '@modelcontextprotocol/client';
import { isJsonObject, type Json } from '@signalbox/contracts';

const PLAIN = /^(?!=\?base64\?)[!-~]([ -~]*[!-~])?$/;

export function requestHeaders(message: JSONRPCMessage): Record<string, string> {
  if (!('method' in message)) return {};
  const { name, _meta: meta } = message.params ?? {};
  const version = meta?.[PROTOCOL_VERSION_META_KEY];
  if (typeof version !== 'string') return {};
  return {
    'mcp-protocol-version': version,
    'mcp-method': message.method,
    ...(typeof name === 'string' && { 'mcp-name': encode(name) }),
  };
}

/** The arguments that the tool's schema marks with `x-mcp-header`. */
export function argumentHeaders(schema: Json | undefined, value: Json): Record<string, string> {
  if (!isJsonObject(schema)) return {};
  const { properties, 'x-mcp-header': header } = schema;
  if (typeof header === 'string' && /^[\w.-]+$/.test(header) && typeof value !== 'object')
    return { [`mcp-param-${header.toLowerCase()}`]: encode(String(value)) };
  if (!isJsonObject(properties) || !isJsonObject(value)) return {};

  return Object.fromEntries(
    Object.entries(value).flatMap(([name, member]) =>
      Object.entries(argumentHeaders(properties[name], member)),
    ),
  );
}

function encode(text: string): string {
  return PLAIN.test(text) ? text : `=?base64?${Buffer.from(text).toString('base64')}?=`;
}
