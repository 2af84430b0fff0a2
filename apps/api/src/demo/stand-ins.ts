import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import type { JsonObject } from '@signalbox/contracts';
import { fastify } from 'fastify';
import {
  chatRequestSchema,
  LOOPING_MODEL,
  nextLine,
  SUPPORT_MODEL,
  type ChatRequest,
} from './scripts.ts';
import { SHOP_TOOLS } from './shop.ts';

/** Slow enough to watch. */
const MS_PER_WORD = { [SUPPORT_MODEL]: 25, [LOOPING_MODEL]: 90 };

/**
 * Serves the scripted model and the shop on a loopback port. They are reached like any provider
 * and tool, so the demo takes no path of its own through Signalbox.
 */
export async function serveStandIns(resources: AsyncDisposableStack): Promise<string> {
  const server = fastify({ forceCloseConnections: true, bodyLimit: 64 * 1024 * 1024 });

  server.get('/v1/models', () => ({ data: [{ id: SUPPORT_MODEL }, { id: LOOPING_MODEL }] }));
  server.post('/v1/chat/completions', (request, reply) =>
    reply
      .type('text/event-stream')
      .send(Readable.from(completion(chatRequestSchema.parse(request.body)))),
  );
  for (const tool of SHOP_TOOLS) {
    server.post<{ Body: JsonObject }>(`/shop/${tool.name}`, (request) => tool.answer(request.body));
  }

  resources.defer(() => server.close());
  return await server.listen({ host: '127.0.0.1', port: 0 });
}

async function* completion(request: ChatRequest): AsyncGenerator<string> {
  const { thinking = '', text, call } = nextLine(request);
  const pace = MS_PER_WORD[request.model === LOOPING_MODEL ? LOOPING_MODEL : SUPPORT_MODEL];

  for (const [field, words] of Object.entries({ reasoning_content: thinking, content: text })) {
    for (const word of words.match(/\S+\s*/g) ?? []) {
      await delay(pace);
      yield frame({ choices: [{ delta: { [field]: word } }] });
    }
  }
  if (call) {
    const called = { name: call.name, arguments: JSON.stringify(call.arguments) };
    yield frame({
      choices: [{ delta: { tool_calls: [{ index: 0, id: randomUUID(), function: called }] } }],
    });
  }

  yield frame({
    choices: [{ delta: {}, finish_reason: call ? 'tool_calls' : 'stop' }],
    usage: {
      prompt_tokens: tokensIn(request.messages),
      completion_tokens: tokensIn([thinking, text, call]),
    },
  });
  yield 'data: [DONE]\n\n';
}

function frame(chunk: object): string {
  return `data: ${JSON.stringify(chunk)}\n\n`;
}

function tokensIn(value: unknown): number {
  return Math.ceil(JSON.stringify(value).length / 4);
}
