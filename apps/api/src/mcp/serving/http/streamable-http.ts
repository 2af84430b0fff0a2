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
    const handler = createMcpHandler(() => this.protocol.serverFor(caller));
    const forwarded = new Request('http://localhost/mcp', {
      method: 'POST',
      headers: Object.entries(headers)
        .filter(([name]) => PROTOCOL_HEADER.test(name))
        .map(([name, value]): [string, string] => [name, String(value)]),
      signal: caller.signal,
    });
    // The body has been read already, with its numbers exact.
    const response = await handler.fetch(forwarded, { parsedBody: body });

    // An older client sends this back with each request, and so with its cancellations.
    if (isJsonObject(body) && body.method === 'initialize')
      reply.header(CLIENT_HEADER, randomUUID());
    await reply.send(response);
  }
}
