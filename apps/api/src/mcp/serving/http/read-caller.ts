import { MCP_SESSION_HEADER, sessionIdSchema } from '@signalbox/contracts';
import type { FastifyRequest } from 'fastify';
import { credentialOf } from '../../../access/index.ts';
import { invalid, Problem, truncate, type Connection } from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';

export const CLIENT_HEADER = 'mcp-session-id';

const LOOPBACK = new Set(['localhost', '127.0.0.1', '[::1]']);

export function readCaller(
  request: FastifyRequest,
  connection: Connection,
  publicUrl: string | undefined,
): McpCaller {
  if (!isOwnOrigin(request, publicUrl)) {
    throw new Problem(
      403,
      'FOREIGN_ORIGIN',
      'The Origin header must be left out, or be that of SIGNALBOX_PUBLIC_URL.',
    );
  }
  return {
    ...connection,
    keyHash: credentialOf(request)?.hash ?? '',
    sessionId: sessionNamedBy(request),
    clientId: truncate(request.headers[CLIENT_HEADER]?.toString() ?? '', 100),
  };
}

/** Matching the Host header is not enough, since a page that rebinds its name controls both. */
function isOwnOrigin({ headers, host }: FastifyRequest, publicUrl: string | undefined): boolean {
  if (headers.origin === undefined) return true;
  const sender = URL.parse(headers.origin);
  if (!sender) return false;
  if (publicUrl !== undefined && sender.origin === new URL(publicUrl).origin) return true;
  return sender.host === host && LOOPBACK.has(sender.hostname);
}

function sessionNamedBy({ headers }: FastifyRequest): string | undefined {
  const named = headers[MCP_SESSION_HEADER.toLowerCase()];
  if (!named) return undefined;
  const { data, error } = sessionIdSchema.safeParse(named);
  if (error) throw invalid(MCP_SESSION_HEADER, error.issues[0]?.message ?? 'Not a session id');
  return data;
}
