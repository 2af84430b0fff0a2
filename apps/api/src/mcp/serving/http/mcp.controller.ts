import { Controller, Delete, Get, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import {
  Config,
  Endpoint,
  OpenConnection,
  Problem,
  type Connection,
} from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';
import { readCaller } from './read-caller.ts';
import { MESSAGES_PATH, SseStreams } from './sse-streams.ts';
import { StreamableHttp } from './streamable-http.ts';

const MCP_PATH = 'mcp';
const SSE_PATH = 'mcp/sse';

/** Where clients expect them, which is outside `/api`. */
export const MCP_PATHS = [MCP_PATH, SSE_PATH, MESSAGES_PATH];

const streamQuerySchema = z.object({
  sessionId: z.string().describe("From the stream's first event"),
});

const JSON_RPC = ApiBody({
  description: 'A JSON-RPC message',
  schema: {
    type: 'object',
    required: ['jsonrpc'],
    properties: {
      jsonrpc: { type: 'string', enum: ['2.0'] },
      id: { anyOf: [{ type: 'string' }, { type: 'integer' }] },
      method: { type: 'string' },
      params: { type: 'object' },
    },
  },
});

@Controller()
export class McpController {
  constructor(
    private readonly config: Config,
    private readonly http: StreamableHttp,
    private readonly streams: SseStreams,
  ) {}

  @Post(MCP_PATH)
  @Endpoint({
    access: 'key',
    confirmsKey: true,
    summary: 'Speak MCP over Streamable HTTP',
    returns: ['application/json', 'text/event-stream'],
    protocolErrors: 'application/json',
  })
  @ApiResponse({ status: 202, description: 'A notification, which gets no answer' })
  @JSON_RPC
  exchange(
    @OpenConnection() connection: Connection,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.http.answer(this.callerOf(request, connection), request, reply);
  }

  @Get(MCP_PATH)
  @Endpoint({
    access: 'key',
    summary: 'Learn that the MCP server has no stream of its own',
    returns: 'application/problem+json',
    status: 405,
  })
  listen(@Res() reply: FastifyReply): never {
    throw onlyPost(reply);
  }

  @Delete(MCP_PATH)
  @Endpoint({
    access: 'key',
    summary: 'Learn that the MCP server keeps no connection to end',
    returns: 'application/problem+json',
    status: 405,
  })
  end(@Res() reply: FastifyReply): never {
    throw onlyPost(reply);
  }

  @Get(SSE_PATH)
  @Endpoint({
    access: 'key',
    summary: "Open the stream of MCP's deprecated HTTP+SSE transport",
    returns: 'text/event-stream',
  })
  open(
    @OpenConnection() connection: Connection,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.streams.open(this.callerOf(request, connection), reply);
  }

  @Post(MESSAGES_PATH)
  @Endpoint({
    access: 'key',
    summary: 'Send an MCP message, whose answer comes on the stream',
    returns: 'text/plain',
    status: 202,
  })
  @JSON_RPC
  async send(
    @OpenConnection() connection: Connection,
    @Req() request: FastifyRequest,
    @Query({ schema: streamQuerySchema }) query: z.infer<typeof streamQuerySchema>,
  ): Promise<string> {
    await this.streams.receive(this.callerOf(request, connection), query.sessionId, request.body);
    return 'Accepted';
  }

  private callerOf(request: FastifyRequest, connection: Connection): McpCaller {
    return readCaller(request, connection, this.config.publicUrl);
  }
}

function onlyPost(reply: FastifyReply): Problem {
  reply.header('allow', 'POST');
  return new Problem(
    405,
    'METHOD_NOT_ALLOWED',
    `Send MCP messages with POST. A client of the HTTP+SSE transport connects to /${SSE_PATH}.`,
  );
}
