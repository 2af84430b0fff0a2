import { describe, expect, it } from 'vitest';
import { Silences } from '../../src/gateway/index.ts';
import { DAY, MINUTE } from '../../src/platform/index.ts';
import { TraceStore } from '../../src/telemetry/index.ts';
import { unique } from '../support/given.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';
import {
  AGENT,
  chat,
  newTrace,
  said,
  spanId,
  tokens,
  toolCall,
  tracingAgent,
} from '../support/traces.ts';

const { server, admin, clock, sql } = await signalboxForFile();
const agent = await tracingAgent(admin);
const sessionOf = (id: string) => admin.read(`/sessions/${encodeURIComponent(id)}`);
const asking = (text: string) => ({ 'gen_ai.input.messages': said('user', text) });

/** A tenth of a cent for each input token, and a tenth of that if it was cached. */
const PRICED = { 'gen_ai.request.model': unique('model') };
await admin.make('/prices', {
  model: PRICED['gen_ai.request.model'],
  inputPerMillion: 1000,
  cacheReadPerMillion: 100,
  outputPerMillion: 0,
});

/** Usage on three levels, with a plain span between two of them and a tool under a model's span. */
function nestedSample() {
  const { span } = newTrace();
  const spans = [
    span(5, 4, chat(100, 10)),
    span(4, 3),
    span(6, 3, toolCall('look_up')),
    span(3, 2, { ...tokens(100, 10), ...asking('Where is it?') }),
    span(7, 2, chat(200, 20, asking('Where is it?'))),
    span(2, 1, { ...AGENT, ...tokens(300, 30) }),
    span(1, null),
  ];
  return {
    file: 'nested spans',
    text: JSON.stringify({ resourceSpans: [{ scopeSpans: [{ spans }] }] }),
    llm_calls: 2,
    tool_calls: 1,
    input_tokens: 300,
    output_tokens: 30,
    llm_span_ids: [spanId(5), spanId(7)],
  };
}

const samples = [nestedSample()];
if (hasTestData('the recorded traces')) {
  for (const expected of JSON.parse(readTestData('traces/otlp/expected.json'))) {
    samples.push({ ...expected, text: readTestData(`traces/otlp/${expected.file}`) });
  }
}

describe.each(samples)('$file', (sample) => {
  const spans = JSON.parse(sample.text)
    .resourceSpans.flatMap((resource: any) => resource.scopeSpans)
    .flatMap((scope: any) => scope.spans);
  type Sender = typeof agent;

  it.each<[string, (sender: Sender) => Promise<unknown>]>([
    ['whole', ({ post }) => post(sample.text)],
    ['twice', ({ post }) => post(sample.text).then(() => post(sample.text))],
    [
      'one span at a time in reverse',
      async ({ send }) => {
        for (const span of spans.toReversed()) await send(span);
      },
    ],
    [
      'span by span and whole, all at once',
      ({ send }) => Promise.all([...spans.map((span: any) => send(span)), send(...spans)]),
    ],
  ])('gives its counts when sent %s', async (_how, deliver) => {
    const sender = await tracingAgent(admin);
    await deliver(sender);

    const sessions = await sender.sessions();
    expect(sessions).toMatchObject([
      {
        modelCalls: sample.llm_calls,
        toolCalls: sample.tool_calls,
        inputTokens: sample.input_tokens,
        outputTokens: sample.output_tokens,
      },
    ]);
    const events = await eventsOf(admin, sessions[0].id);
    const ofType = (wanted: string) => events.filter(({ type }) => type === wanted);
    const superseded = ofType('message.superseded').map(({ data }) => data.seq);
    const counted = ofType('message.assistant').filter(({ seq }) => !superseded.includes(seq));
    expect(new Set(counted.map(({ data }) => data.span.id))).toEqual(new Set(sample.llm_span_ids));
    expect(ofType('message.user').length).toBeLessThan(2);
  });
});

describe('a trace', () => {
  it('reads as a conversation, with each event in its place in the tree', async () => {
    const { traceId, span } = newTrace();
    const exchange = {
      'gen_ai.tool.call.arguments': '{"id":1234567890123456789}',
      'gen_ai.tool.call.result': 'Shipped',
    };
    await agent.send(
      span(1, null, { ...AGENT, 'gen_ai.agent.name': 'support' }),
      span(2, 1, { 'http.method': 'GET' }),
      span(3, 2, { 'gen_ai.operation.name': 'retrieval', 'gen_ai.retrieval.query.text': 'orders' }),
      span(4, 1, toolCall('look_up', exchange)),
      span(5, 1, {
        ...chat(9, 1, asking('Where is it?')),
        'gen_ai.output.messages': said('assistant', 'On its way'),
      }),
      span(6, 5, chat(9, 1, asking('Where is it?'))),
    );

    const events = await eventsOf(admin, traceId);
    const shown = events.filter(({ type }) =>
      /^(message|span|tool\.(requested|finished))/.test(type),
    );
    const under = (parent: number) => ({ parentId: spanId(parent) });
    expect(shown.map(({ data }) => data)).toMatchObject([
      { text: 'Where is it?' },
      { kind: 'AGENT', span: { id: spanId(1), parentId: null, agentName: 'support' } },
      { kind: 'RETRIEVER', input: 'orders', latencyMs: 250, span: under(1) },
      { tool: 'look_up', arguments: { id: { rawJSON: '1234567890123456789' } }, span: under(1) },
      { status: 'SUCCESS', output: 'Shipped' },
      { kind: 'CHAIN', span: under(1) },
      { text: 'On its way', span: under(5) },
    ]);
  });

  it('opens no session until a span is about AI, and remembers what came before', async () => {
    const sender = await tracingAgent(admin);
    const { span } = newTrace();
    const id = unique('conversation');
    await sender.send(
      span(1, null, { 'session.id': id }, { status: { code: 2, message: 'Broke' } }),
    );
    expect(await sender.sessions()).toEqual([]);

    await sender.send(span(2, 1, chat(5)));
    expect(await sender.sessions()).toMatchObject([{ id, status: 'FAILED', modelCalls: 1 }]);
  });

  it('is one of hundreds without AI that two requests bring in opposite orders', async () => {
    const sender = await tracingAgent(admin);
    const traces = Array.from({ length: 450 }, newTrace);
    const roots = traces.map(({ span }) => span(1, null));
    await Promise.all([sender.send(...roots, roots[0]), sender.send(...roots.toReversed())]);
    await sender.send(traces.at(-1)!.span(2, 1, chat(5)));

    expect(await sender.sessions()).toMatchObject([
      { id: traces.at(-1)!.traceId, status: 'COMPLETED' },
    ]);
  });

  it('ends with its root, and a late span is recorded without reopening it', async () => {
    const { traceId, span } = newTrace();
    await agent.send(span(2, 1, chat(5)));
    expect(await sessionOf(traceId)).toMatchObject({ status: 'RUNNING' });

    await agent.send(span(1, null));
    await agent.send(span(3, 1, chat(5, 0, { 'gen_ai.conversation.id': 'too late' })));
    expect(await sessionOf(traceId)).toMatchObject({ status: 'COMPLETED', modelCalls: 2 });
  });

  it("takes its conversation's session up again, and adds only a new prompt", async () => {
    const id = unique('conversation');
    const turn = (...messages: [string, string][]) =>
      chat(5, 0, {
        'gen_ai.conversation.id': id,
        'gen_ai.input.messages': JSON.stringify(
          messages.map(([role, content]) => ({ role, content })),
        ),
      });
    await agent.send(newTrace().span(1, null, turn(['user', 'One'])));
    await agent.send(newTrace().span(1, null, turn(['user', 'One'], ['assistant', 'Looking'])));
    await agent.send(
      newTrace().span(2, 1, turn(['user', 'One'], ['assistant', 'Done'], ['user', 'Two'])),
    );

    expect(await sessionOf(id)).toMatchObject({ status: 'RUNNING', modelCalls: 3 });
    expect(await eventsOf(admin, id, 'message.user')).toMatchObject([
      { text: 'One' },
      { text: 'Two' },
    ]);
  });

  it("keeps a conversation together when its id is unusable or another agent's", async () => {
    const taken = unique('conversation');
    const call = (id: string) => newTrace().span(1, null, chat(5, 0, { 'session.id': id }));
    await agent.send(call(taken));

    for (const id of [taken, '$audit', 'x'.repeat(5000)]) {
      const sender = await tracingAgent(admin);
      await sender.send(call(id), call(id));
      expect(await sender.sessions()).toMatchObject([
        { id: expect.stringMatching(/^trace-/), modelCalls: 2 },
      ]);
    }
    expect(await sessionOf(taken)).toMatchObject({ modelCalls: 1 });
  });

  it('joins a session of the gateway, completes its checked call and leaves it open', async () => {
    const sessionId = unique('guarded');
    await agent.api.make('/gateway/check', { tool: 'refund', sessionId, callId: 'call_1' });
    const call = toolCall('refund', { 'gen_ai.tool.call.id': 'call_1', 'session.id': sessionId });
    await agent.send(newTrace().span(1, null, call));

    expect(await sessionOf(sessionId)).toMatchObject({ status: 'RUNNING', toolCalls: 1 });
    expect(await eventsOf(admin, sessionId, 'tool.finished')).toHaveLength(1);
  });

  it('is recorded in a terminated session, which stays terminated', async () => {
    const id = unique('conversation');
    const call = chat(5, 0, { 'session.id': id });
    await agent.send(newTrace().span(2, 1, call));
    await admin.make(`/sessions/${id}/terminate`, {});
    await agent.send(newTrace().span(1, null, call));

    expect(await sessionOf(id)).toMatchObject({ status: 'TERMINATED', modelCalls: 2 });
  });
});

it('completes a trace whose root never comes after two minutes', async () => {
  const { traceId, span } = newTrace();
  await agent.send(span(2, 1, chat(100, 10)));
  expect((await sessionOf(traceId)).status).toBe('RUNNING');

  clock.advance(3 * MINUTE);
  await server.app.get(Silences).sweep();

  expect((await sessionOf(traceId)).status).toBe('COMPLETED');
});

describe('usage', () => {
  it("of a parent counts until the link to a descendant's arrives, in cost and budget too", async () => {
    const sender = await tracingAgent(admin);
    const budget = await admin.make('/budgets', {
      scope: 'AGENT',
      scopeId: sender.id,
      period: 'MONTHLY',
      limitUsd: 10,
    });
    const { traceId, span } = newTrace();
    const totals = async () => {
      const { modelCalls, inputTokens, costUsd } = await sessionOf(traceId);
      return [
        modelCalls,
        inputTokens,
        costUsd,
        (await admin.read(`/budgets/${budget.id}`)).spentUsd,
      ];
    };

    await sender.send(span(1, null, { ...AGENT, ...PRICED, ...tokens(300) }));
    expect(await totals()).toEqual([1, 300, 0.3, 0.3]);
    await sender.send(span(3, 2, chat(100, 0, PRICED)));
    expect(await totals()).toEqual([2, 400, 0.4, 0.4]);
    await sender.send(span(2, 1));
    expect(await totals()).toEqual([1, 100, 0.1, 0.1]);
  });

  it("that is taken back the next day leaves that day's budget alone", async () => {
    const sender = await tracingAgent(admin);
    const limit = { scope: 'AGENT', scopeId: sender.id, period: 'DAILY', limitUsd: 10 };
    const budget = await admin.make('/budgets', limit);
    const { span } = newTrace();
    await sender.send(span(1, null, { ...AGENT, ...PRICED, ...tokens(300) }));

    clock.advance(DAY);
    await sender.send(span(2, 1, chat(100, 0, PRICED)));

    expect((await admin.read(`/budgets/${budget.id}`)).spentUsd).toBe(0.1);
  });

  it('counts once where a parent and its child name the same operation', async () => {
    const { traceId, span } = newTrace();
    const embedding = { 'gen_ai.operation.name': 'embeddings', 'gen_ai.usage.input_tokens': 12 };
    await agent.send(span(1, null, embedding), span(2, 1, embedding));

    expect(await sessionOf(traceId)).toMatchObject({ modelCalls: 1, inputTokens: 12 });
  });

  it('has cached tokens inside the input, and flags figures that cannot be so', async () => {
    const { traceId, span } = newTrace();
    const cached = { ...PRICED, 'gen_ai.usage.cache_read.input_tokens': 900 };
    await agent.send(
      span(2, 1, chat(1000, 10, cached)),
      span(3, 1, chat(100, 10, { ...cached, 'gen_ai.usage.total_tokens': 1010 })),
      span(4, 1, chat(100, 10, cached)),
      span(5, 1, chat(-1, 10, PRICED)),
    );

    const raw = { 'gen_ai.usage.input_tokens': 100 };
    expect(await eventsOf(admin, traceId, 'message.assistant')).toMatchObject([
      { usage: { inputTokens: 1000, cacheReadTokens: 900 }, costUsd: 0.19 },
      { usage: { inputTokens: 1000, cacheReadTokens: 900, raw }, costUsd: 0.19 },
      {
        usage: { inputTokens: 100, cacheReadTokens: 900 },
        costUsd: null,
        priceSource: expect.stringContaining('more cached than input'),
      },
      { usage: null, span: { metadata: { unusableUsage: { 'gen_ai.usage.input_tokens': -1 } } } },
    ]);
  });

  it('is unknown for a call that failed, which still counts as a call', async () => {
    const { traceId, span } = newTrace();
    const status = { code: 2, message: 'Overloaded' };
    await agent.send(span(2, 1, { 'gen_ai.operation.name': 'chat' }, { status }));

    expect(await eventsOf(admin, traceId, 'message.assistant')).toMatchObject([
      { usage: null, error: 'Overloaded' },
    ]);
  });
});

it('leaves a ledger that verifies', async () => {
  expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true, errors: [] });
});

it('forgets the ancestry of a trace a week after its last span, and still records none twice', async () => {
  const [old, recent] = [newTrace(), newTrace()];
  await agent.send(old.span(1, null, chat(5)), recent.span(2, 1, chat(5)));
  clock.advance(6 * DAY);
  await agent.send(recent.span(1, null));
  clock.advance(2 * DAY);
  await server.app.get(TraceStore).forgetOldTraces();

  expect(await sql('SELECT trace_id FROM traces')).toEqual([{ trace_id: recent.traceId }]);
  expect(await sql('SELECT FROM trace_spans')).toHaveLength(2);
  await agent.send(old.span(1, null, chat(5)));
  expect(await sessionOf(old.traceId)).toMatchObject({ status: 'COMPLETED', modelCalls: 1 });
});
