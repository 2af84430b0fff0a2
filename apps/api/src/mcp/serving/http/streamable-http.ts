import { randomUUID } from 'node:crypto';
import {
  createMcpHandler,
  type CallToolResult,
  type McpServerFactory,
} from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import { isJsonObject } from '@signalbox/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { confirmed } from '../../../access/index.ts';
import { Problem } from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';
import { Protocol } from '../protocol.ts';
import { isPlainResult, readPlainCall, sendPlainResult, type PlainCall } from './plain-call.ts';
import { CLIENT_HEADER } from './read-caller.ts';

const PROTOCOL_HEADER = /^(accept|content-type|mcp-.*)$/;
/** A call that takes longer is left to the SDK, which keeps an older client's stream alive. */
const QUICK_MS = 1000;

/** Serves both generations of the protocol without state, so any server can take any request. */
@Injectable()
export class StreamableHttp {
  constructor(private readonly protocol: Protocol) {}

  async answer(caller: McpCaller, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const call = readPlainCall(request);
    if (!call) {
      const known = await confirmed(caller);
      return answerBySdk(() => this.protocol.serverFor(known), caller.signal, request, reply);
    }

    const { outcome, quickResult } = this.begin(caller, call);
    const result = await quickResult;
    if (result && isPlainResult(result)) return sendPlainResult(reply, call, result);
    return answerBySdk(
      () => this.protocol.serverFor(caller, outcome),
      caller.signal,
      request,
      reply,
    );
  }

  /** `quickResult` is undefined if the call fails or has to wait, and rejects if the key is refused. */
  private begin(
    caller: McpCaller,
    call: PlainCall,
  ): { outcome: Promise<CallToolResult>; quickResult: Promise<CallToolResult | undefined> } {
    const { promise, resolve, reject } = Promise.withResolvers<CallToolResult | undefined>();
    const giveUp = (): void => resolve(undefined);
    const timer = setTimeout(giveUp, QUICK_MS);

    const outcome = this.protocol.call(caller, call, { report: giveUp });
    outcome.then(resolve, (error: unknown) => {
      if (error instanceof Problem && error.status === 401) reject(error);
      else giveUp();
    });
    return { outcome, quickResult: promise.finally(() => clearTimeout(timer)) };
  }
}

async function answerBySdk(
  makeServer: McpServerFactory,
  left: AbortSignal,
  { headers, body }: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  const method = isJsonObject(body) ? body.method : undefined;
  const forwarded = new Request('http://localhost/mcp', {
    method: 'POST',
    headers: Object.entries(headers)
      .filter(([name]) => PROTOCOL_HEADER.test(name))
      .map(([name, value]): [string, string] => [name, String(value)]),
    // A call watches the signal itself, so that a stopping server can still say what became of it.
    signal: method === 'tools/call' ? null : left,
  });
  // The body has been read already, with its numbers exact.
  const response = await createMcpHandler(makeServer).fetch(forwarded, { parsedBody: body });

  // An older client sends this back with each request, and so with its cancellations.
  if (method === 'initialize') reply.header(CLIENT_HEADER, randomUUID());
  // Sent whole, JSON leaves in one write.
  const isJson = response.headers.get('content-type') === 'application/json';
  reply.status(response.status).headers(Object.fromEntries(response.headers));
  await reply.send(isJson ? await response.text() : (response.body ?? undefined));
}
