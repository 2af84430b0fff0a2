import { randomUUID } from 'node:crypto';
import { createMcpHandler } from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import { isJsonObject } from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { McpCaller } from '../mcp-caller.ts';
import { Protocol } from '../protocol.ts';
import { CLIENT_HEADER } from './read-caller.ts';

const PROTOCOL_HEADER = /^(accept|content-type|mcp-.*)$/;

/** Serves both generations of the protocol without state, so any server can take any request. */
@Injectable()
export class StreamableHttp {
  constructor(private readonly protocol: Protocol) {}

  async answer(caller: McpCaller, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { headers, body } = request;
    const method = isJsonObject(body) ? body.method : undefined;
    const handler = createMcpHandler(() => this.protocol.serverFor(caller));
    const forwarded = new Request('http://localhost/mcp', {
      method: 'POST',
      headers: Object.entries(headers)
        .filter(([name]) => PROTOCOL_HEADER.test(name))
        .map(([name, value]): [string, string] => [name, String(value)]),
      // A call watches the signal itself, so that a stopping server can still say what became of it.
      signal: method === 'tools/call' ? null : caller.signal,
    });
    // The body has been read already, with its numbers exact.
    const response = await handler.fetch(forwarded, { parsedBody: body });

    // An older client sends this back with each request, and so with its cancellations.
    if (method === 'initialize') reply.header(CLIENT_HEADER, randomUUID());
    // Sent whole, JSON leaves in one write.
    const isJson = response.headers.get('content-type') === 'application/json';
    reply.status(response.status).headers(Object.fromEntries(response.headers));
    await reply.send(isJson ? await response.text() : (response.body ?? undefined));
  }
}
