import { randomUUID } from 'node:crypto';
import {
  isJSONRPCNotification,
  isJSONRPCRequest,
  type JSONRPCMessage,
  type Transport,
} from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import {
  Inbox,
  invalid,
  MINUTE,
  outlastOutage,
  Problem,
  sendEventStream,
  type Frame,
} from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';
import { Protocol } from '../protocol.ts';

export const MESSAGES_PATH = 'mcp/messages';

interface Stream {
  opener: McpCaller;
  outbox: Inbox<JSONRPCMessage>;
}

/**
 * The deprecated HTTP+SSE transport. A stream lives in the server that holds its connection. Each
 * message is served by itself, with the rights of the request that brought it.
 */
@Injectable()
export class SseStreams {
  private readonly streams = new Map<string, Stream>();

  constructor(private readonly protocol: Protocol) {}

  async open(opener: McpCaller, reply: FastifyReply): Promise<void> {
    const id = randomUUID();
    const stream = { opener, outbox: new Inbox<JSONRPCMessage>() };
    this.streams.set(id, stream);
    try {
      await sendEventStream(reply, opener.signal, framesOf(id, stream));
    } finally {
      this.streams.delete(id);
    }
  }

  async receive(sender: McpCaller, id: string, message: unknown): Promise<void> {
    const stream = this.streams.get(id);
    if (stream?.opener.keyHash !== sender.keyHash) throw unknownStream();
    if (!isJSONRPCRequest(message) && !isJSONRPCNotification(message))
      throw invalid('', 'The body must be one JSON-RPC request or notification');

    const { opener, outbox } = stream;
    const server = this.protocol.serverFor({
      ...sender,
      signal: opener.signal,
      sessionId: sender.sessionId ?? opener.sessionId,
      clientId: id,
    });
    const transport: Transport = {
      start: () => Promise.resolve(),
      send: (answer) => Promise.resolve(outbox.push(answer)),
      close: () => Promise.resolve(),
    };
    await server.connect(transport);
    transport.onmessage?.(message);
  }
}

async function* framesOf(id: string, { opener, outbox }: Stream): AsyncGenerator<Frame> {
  yield { event: 'endpoint', data: `/${MESSAGES_PATH}?sessionId=${id}`, isText: true };
  while (!opener.signal.aborted) {
    const messages = await outbox.take(MINUTE, opener.signal);
    // A revoked key's idle stream must not stay open for good.
    if (messages.length === 0 && !opener.signal.aborted)
      await outlastOutage(opener.signal, () => opener.reauthenticate());
    for (const data of messages) yield { event: 'message', data };
  }
}

function unknownStream(): Problem {
  return new Problem(
    404,
    'NOT_FOUND',
    'This server holds no such stream for this key. Connect to /mcp/sse again. With several ' +
      'servers, both routes have to reach the same one; /mcp has no such need.',
  );
}
