// The SDK builds a server, a transport and web streams for each request.
// Here is the most frequent exchange, which can go without them.
import {
  classifyInboundRequest,
  isJsonContentType,
  SERVER_INFO_META_KEY,
  SUPPORTED_PROTOCOL_VERSIONS,
  type CallToolResult,
} from '@modelcontextprotocol/server';
import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { IDENTITY } from '../identity.ts';
import type { CallMessage } from '../protocol.ts';

export interface PlainCall extends CallMessage {
  isModern: boolean;
}

const MODERN_VERSION = '2026-07-28';
/** Any other may be encoded in its header. */
const PLAIN_NAME = /^[\w.-]+$/;

const kinds = new LRUCache<string, string>({ maxSize: 100_000 });

const objectSchema = z.custom<JsonObject>(isJsonObject);

const callSchema = z.strictObject({
  jsonrpc: z.literal('2.0'),
  id: z.union([z.int(), z.string()]),
  method: z.literal('tools/call'),
  params: z.strictObject({
    name: z.string().regex(PLAIN_NAME),
    arguments: objectSchema.optional(),
    _meta: objectSchema.optional(),
  }),
});

const resultSchema = z.strictObject({
  content: z.array(z.strictObject({ type: z.literal('text'), text: z.string() })),
  structuredContent: objectSchema.optional(),
  isError: z.boolean().optional(),
});

/** Undefined unless it is a `tools/call` that asks for no progress, and that the SDK would accept. */
export function readPlainCall({ headers, body }: FastifyRequest): PlainCall | undefined {
  const { accept = '', 'content-type': type = '' } = headers;
  const acceptsBoth = accept.includes('application/json') && accept.includes('text/event-stream');
  const { data } = callSchema.safeParse(body);
  if (!data || !acceptsBoth || !isJsonContentType(type)) return undefined;

  const { name, arguments: input = {}, _meta: meta = {} } = data.params;
  if ('progressToken' in meta) return undefined;
  const version = headers['mcp-protocol-version']?.toString();
  const kind = kindOf(version, meta, body);

  const isModern = kind === 'modern';
  const isSound = isModern
    ? version === MODERN_VERSION &&
      headers['mcp-method'] === data.method &&
      headers['mcp-name'] === name
    : kind === 'legacy' && (version === undefined || SUPPORTED_PROTOCOL_VERSIONS.includes(version));
  return isSound ? { id: data.id, name, input, isModern } : undefined;
}

/** For a call that is otherwise sound, it depends on these two alone, and a client keeps to them. */
function kindOf(version: string | undefined, meta: JsonObject, body: unknown): string {
  const key = JSON.stringify([version, meta]);
  const known = kinds.get(key);
  if (known !== undefined) return known;

  const { kind } = classifyInboundRequest({
    httpMethod: 'POST',
    protocolVersionHeader: version,
    body,
  });
  kinds.set(key, kind, { size: key.length });
  return kind;
}

/** Text and JSON, which the SDK would send unchanged. */
export function isPlainResult(result: CallToolResult): boolean {
  return resultSchema.safeParse(result).success;
}

export function sendPlainResult(
  reply: FastifyReply,
  { id, isModern }: PlainCall,
  result: CallToolResult,
): void {
  const stamps = isModern && {
    resultType: 'complete',
    _meta: { [SERVER_INFO_META_KEY]: IDENTITY },
  };
  const message = JSON.stringify({ result: { ...result, ...stamps }, jsonrpc: '2.0', id });
  if (isModern) reply.type('application/json').send(message);
  else reply.type('text/event-stream').send(`event: message\ndata: ${message}\n\n`);
}
