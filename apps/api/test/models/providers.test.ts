import { LLMock } from '@copilotkit/aimock';
import { afterAll, describe, expect, it } from 'vitest';
import { unique } from '../support/given.ts';
import { sendJson, startLoopback } from '../support/loopback.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const { admin, given, models } = await signalboxForFile({
  ANTHROPIC_API_KEY: 'a-key-from-the-environment',
});
const mock = new LLMock({ port: 0, host: '127.0.0.1', chunkSize: 5 });
await mock.start();
afterAll(() => mock.stop());

function connect(kind: string, baseUrl: string, apiKey?: string) {
  return admin.make('/providers', { name: unique(kind), kind, baseUrl, apiKey });
}

describe.each([
  ['openai', '/v1', 'gpt-4o', { prompt_tokens: 1000, completion_tokens: 100 }],
  ['openai-compatible', '/v1', 'gpt-4o-mini', { prompt_tokens: 1000, completion_tokens: 100 }],
  ['anthropic', '/v1', 'claude-sonnet-4-5', { input_tokens: 1000, output_tokens: 100 }],
  ['google', '/v1beta', 'gemini-2.5-flash', { promptTokenCount: 1000, candidatesTokenCount: 100 }],
])('the real %s package', (kind, path, model, usage) => {
  it('calls a tool, waits for approval, answers and is priced', async () => {
    const provider = await connect(kind, mock.url + path, 'a-key-for-the-mock');
    const tool = await given.tool({
      requireApproval: true,
      inputSchema: { properties: { order: { type: 'string' } } },
    });
    mock.on(
      { toolName: tool.name, hasToolResult: true },
      { content: 'The order was refunded.', usage },
    );
    mock.on(
      { toolName: tool.name },
      { toolCalls: [{ name: tool.name, arguments: '{"order":"A-1"}' }], usage },
    );
    const agent = await given.agent([], {
      providerId: provider.id,
      model,
      tools: [tool],
      instructions: 'Help.',
    });

    const paused = await admin.make(agent.runs, { message: 'Refund A-1' });
    const run = await admin.make(`${agent.runs}/${paused.runId}/continue`, { action: 'APPROVE' });

    expect(run).toMatchObject({ status: 'COMPLETED', content: 'The order was refunded.' });
    expect(tool.requests).toMatchObject([{ body: '{"order":"A-1"}' }]);
    const session = await admin.read(`/sessions/${run.sessionId}`);
    expect(session).toMatchObject({ inputTokens: 2000, outputTokens: 200, unpricedCalls: 0 });
    expect(session.costUsd).toBeGreaterThan(0);
  });

  it('is asked again after a 429', async () => {
    const provider = await connect(kind, mock.url + path, 'a-key-for-the-mock');
    const agent = await given.agent([], { providerId: provider.id, model });
    mock.onMessage(agent.id, { content: 'Now.' });
    mock.nextRequestError(429, { message: 'Slow down' });

    const run = await admin.make(agent.runs, { message: agent.id });

    expect(run).toMatchObject({ status: 'COMPLETED', content: 'Now.' });
    expect(await eventsOf(admin, run.sessionId, 'model.retried')).toHaveLength(1);
  });

  it('never takes half an answer for a whole one', async () => {
    const provider = await connect(kind, mock.url + path, 'a-key-for-the-mock');
    const agent = await given.agent([], { providerId: provider.id, model });
    const content = 'An answer that takes a good many chunks to arrive.';
    mock.on(
      { userMessage: agent.id, sequenceIndex: 0 },
      { content },
      { truncateAfterChunks: 5, latency: 5 },
    );
    mock.onMessage(agent.id, { content });

    const run = await admin.make(agent.runs, { message: agent.id });

    expect(run).toMatchObject({ status: 'COMPLETED', content });
    expect(await eventsOf(admin, run.sessionId, 'model.retried')).toHaveLength(1);
  });
});

describe('testing a connection', () => {
  it('lists the models, and asks one if it is named', async () => {
    models.script('small', [{ text: 'OK' }]);
    const test = `/providers/${await given.provider()}/test`;

    expect(await admin.make(test)).toMatchObject({
      ok: true,
      models: expect.arrayContaining(['small']),
    });
    expect(await admin.make(test, { model: 'small' })).toMatchObject({ ok: true });
    expect(await admin.make(test, { model: 'absent' })).toMatchObject({
      ok: false,
      detail: expect.stringContaining('No model absent'),
    });
  });

  it.each([
    ['openai', 'authorization'],
    ['anthropic', 'x-api-key'],
    ['google', 'x-goog-api-key'],
  ])(
    'sends the key as %s expects it, and explains a refusal without repeating it',
    async (kind, header) => {
      await using refusing = await startLoopback(({ headers }, response) =>
        sendJson(response, { refused: headers[header] }, 401),
      );
      const provider = await connect(kind, refusing.url, 'a-key-that-is-wrong');

      const result = await admin.make(`/providers/${provider.id}/test`);

      expect(result).toMatchObject({
        ok: false,
        detail: expect.stringMatching(/401.*Check the API key.*\[masked\]/),
      });
    },
  );

  it('says when nothing answers', async () => {
    const closed = await startLoopback(() => {});
    await closed[Symbol.asyncDispose]();
    const provider = await connect('openai-compatible', closed.url);

    expect(await admin.make(`/providers/${provider.id}/test`)).toMatchObject({
      ok: false,
      detail: expect.stringContaining('ECONNREFUSED'),
    });
  });
});

describe("a provider's key", () => {
  it('is offered from the environment, for that provider alone', async () => {
    const { content: suggestions } = await admin.read('/providers/suggestions');
    const offered = { name: 'Anthropic', kind: 'anthropic', apiKeyFrom: 'ANTHROPIC_API_KEY' };
    expect(suggestions).toEqual([
      { name: 'Anthropic', kind: 'anthropic', variable: 'ANTHROPIC_API_KEY' },
    ]);

    expect((await admin.post('/providers', { ...offered, baseUrl: models.url })).status).toBe(400);
    expect((await admin.post('/providers', { ...offered, kind: 'openai' })).status).toBe(400);
    expect(await admin.make('/providers', offered)).toMatchObject({ hasApiKey: true });
    expect(await admin.read('/providers/suggestions')).toMatchObject({ content: [] });
  });

  it('is used from the next call on once it has been changed', async () => {
    const { id } = await connect('openai-compatible', models.url, 'the-first-of-two-keys');
    const agent = await given.agent(() => ({ text: 'Hello' }), { providerId: id });

    await admin.make(agent.runs, { message: 'Hello' });
    await admin.patch(`/providers/${id}`, { apiKey: 'the-second-of-two-keys' });
    await admin.make(agent.runs, { message: 'Hello' });

    expect(agent.requests.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer the-first-of-two-keys',
      'Bearer the-second-of-two-keys',
    ]);
  });

  it('is never returned, and never carried to another server', async () => {
    const provider = await connect('openai', mock.url, 'a-key-to-keep-hidden');

    expect((await admin.get('/providers')).text).not.toContain('a-key-to-keep-hidden');
    expect(
      (await admin.patch(`/providers/${provider.id}`, { baseUrl: models.url })).body,
    ).toMatchObject({ status: 400, errors: [{ path: 'apiKey' }] });
    expect(
      (await admin.patch(`/providers/${provider.id}`, { name: 'Renamed' })).body,
    ).toMatchObject({ hasApiKey: true });
  });
});
