import { describe, expect, it } from 'vitest';
import { unique, type GivenTool } from '../support/given.ts';
import { startLoopback } from '../support/loopback.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();
const EXACT = '{"id":1234567890123456789}';

/** Runs an agent against a server that answers each request with the next list of events. */
async function converse(
  kind: string,
  model: string,
  tool: GivenTool,
  answers: (object | string)[][],
) {
  const requests: string[] = [];
  await using server = await startLoopback(({ body }, response) => {
    const events = answers[requests.push(body) - 1] ?? [];
    const texts = events.map((event) =>
      typeof event === 'string' ? event : JSON.stringify(event),
    );
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.end(texts.map((text) => `data: ${text}\r\n\r\n`).join(''));
  });
  const provider = await admin.make('/providers', {
    name: unique(kind),
    kind,
    baseUrl: server.url,
    apiKey: 'a-key-for-the-mock',
  });
  const agent = await given.agent([], {
    providerId: provider.id,
    model,
    reasoning: 'high',
    tools: [tool],
  });

  const run = await admin.make(agent.runs, { message: 'Go' });
  expect(run).toMatchObject({ status: 'COMPLETED', error: null });
  return {
    requests,
    sessionId: run.sessionId,
    answers: await eventsOf(admin, run.sessionId, 'message.assistant'),
  };
}

function anthropicAnswer(stopReason: string, blocks: [start: object, ...deltas: object[]][]) {
  const counts = {
    input_tokens: 100,
    cache_read_input_tokens: 800,
    cache_creation_input_tokens: 100,
  };
  return [
    {
      type: 'message_start',
      message: { id: 'msg', role: 'assistant', usage: { ...counts, output_tokens: 1 } },
    },
    ...blocks.flatMap(([start, ...deltas], index) => [
      { type: 'content_block_start', index, content_block: start },
      ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
      { type: 'content_block_stop', index },
    ]),
    // These are running totals, which repeat what the first event said.
    {
      type: 'message_delta',
      delta: { stop_reason: stopReason },
      usage: { ...counts, output_tokens: 50 },
    },
    { type: 'message_stop' },
  ];
}

describe('Anthropic', () => {
  const done = anthropicAnswer('end_turn', [
    [
      { type: 'text', text: '' },
      { type: 'text_delta', text: 'Done.' },
    ],
  ]);

  it('has its running totals counted once, and each cached token priced once', async () => {
    const { answers } = await converse('anthropic', 'claude-sonnet-4-5', await given.tool(), [
      done,
    ]);

    expect(answers[0].usage).toMatchObject({
      inputTokens: 1000,
      cacheReadTokens: 800,
      cacheWriteTokens: 100,
      outputTokens: 50,
      raw: { input_tokens: 100 },
    });
    expect(answers[0].costUsd).toBeCloseTo((100 * 3 + 800 * 0.3 + 100 * 3.75 + 50 * 15) / 1e6, 10);
  });

  it('gets its signed thinking back, with exact numbers and no call id twice', async () => {
    const tool = await given.tool();
    const calling = anthropicAnswer('tool_use', [
      [
        { type: 'thinking', thinking: '' },
        { type: 'thinking_delta', thinking: 'Look it up.' },
        { type: 'signature_delta', signature: 'signed-by-anthropic' },
      ],
      [
        { type: 'tool_use', id: 'toolu_1', name: tool.name, input: {} },
        { type: 'input_json_delta', partial_json: EXACT },
      ],
    ]);

    const { requests, answers } = await converse('anthropic', 'claude-sonnet-4-5', tool, [
      calling,
      calling,
      done,
    ]);

    expect(tool.requests[0]!.body).toBe(EXACT);
    expect(requests[1]).toContain(`"input":${EXACT}`);
    const { messages, thinking } = JSON.parse(requests[2]!);
    expect(thinking).toMatchObject({ type: 'enabled' });
    expect(messages[1].content[0]).toEqual({
      type: 'thinking',
      thinking: 'Look it up.',
      signature: 'signed-by-anthropic',
    });
    expect(messages[3].content[1].id).not.toBe(messages[1].content[1].id);
    expect(answers[0].thinking).toBe('Look it up.');
    expect(JSON.stringify(answers)).not.toContain('signed-by-anthropic');
  });
});

describe('Google', () => {
  it('keeps a 19-digit id exact, and gets its thought signature back', async () => {
    const tool = await given.tool();
    const answer = (part: string) =>
      `{"candidates":[{"content":{"role":"model","parts":[${part}]},"finishReason":"STOP"}]}`;
    const calling = answer(
      `{"functionCall":{"name":"${tool.name}","args":${EXACT}},"thoughtSignature":"signed-by-google"}`,
    );

    const { requests } = await converse('google', 'gemini-2.5-flash', tool, [
      [calling],
      [answer('{"text":"Done."}')],
    ]);

    expect(tool.requests[0]!.body).toBe(EXACT);
    expect(requests[1]).toContain(`"args":${EXACT}`);
    expect(requests[1]).toContain('signed-by-google');
    expect(JSON.parse(requests[0]!).generationConfig.thinkingConfig).toEqual({
      includeThoughts: true,
      thinkingBudget: expect.any(Number),
    });
  });
});
