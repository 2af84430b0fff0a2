import type { Client } from '../support/client.ts';
import type { Sample } from '../support/sample-calls.ts';
import { chat, newTrace, requestOf, tracingAgent } from '../support/traces.ts';

const CLIENT = { protocolVersion: '2025-06-18', clientInfo: { name: 'tester', version: '1' } };
const MCP_MESSAGES = [
  { id: 1, method: 'initialize', params: { ...CLIENT, capabilities: {} } },
  { method: 'notifications/initialized' },
  { id: 2, method: 'tools/list', params: {} },
  { id: 3, method: 'tools/call', params: { name: 'unknown', arguments: {} } },
  { method: 'notifications/cancelled', params: { requestId: 3 } },
];

/** Valid calls of the routes outside `/api` that need more than an administrator's key. */
export async function protocolCalls(admin: Client) {
  const { api } = await tracingAgent(admin);
  let stream: ReadableStreamDefaultReader<string> | undefined;
  let sent = 0;
  const nextMessage = () => ({ jsonrpc: '2.0', ...MCP_MESSAGES[sent++ % MCP_MESSAGES.length] });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'POST /v1/traces': () => ({
      api,
      body: JSON.parse(requestOf([newTrace().span(1, null, chat(5))])),
    }),
    'POST /mcp': () => ({
      api,
      headers: { accept: 'application/json, text/event-stream' },
      body: nextMessage(),
    }),
    'POST /mcp/messages': async () => {
      await stream?.cancel();
      const { body } = await fetch(`${api.baseUrl}/mcp/sse`, { headers: api.headers });
      stream = body!.pipeThrough(new TextDecoderStream()).getReader();
      return { api, query: await announcedQuery(stream), body: nextMessage() };
    },
  };
  return calls;
}

async function announcedQuery(stream: ReadableStreamDefaultReader<string>): Promise<string> {
  let text = '';
  for (;;) {
    const { value, done } = await stream.read();
    if (done) throw new Error(`The stream named no endpoint: ${text}`);
    text += value;
    const query = /\?(sessionId=.+)\n/.exec(text)?.[1];
    if (query) return query;
  }
}
