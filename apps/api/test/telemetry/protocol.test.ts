import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { LegacyOpenTelemetry, OpenTelemetry } from '@ai-sdk/otel';
import { ROOT_CONTEXT, SpanStatusCode, trace } from '@opentelemetry/api';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { BatchSpanProcessor, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace';
import { LIMITS } from '@signalbox/contracts';
import { isStepCount, streamText, tool } from 'ai';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { packageRoot } from '../../src/platform/index.ts';
import { unique } from '../support/given.ts';
import {
  numberAndText,
  partialSuccessOf,
  protobufRequest,
  protobufSpan,
} from '../support/protobuf.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import {
  AGENT,
  chat,
  JSON_TYPE,
  newTrace,
  postTraces,
  PROTOBUF_TYPE,
  requestOf,
  said,
  spanId,
  toolCall,
  tracingAgent,
} from '../support/traces.ts';

const RATE_LIMIT = 150;
const { server, admin, models, sql } = await signalboxForFile({
  SIGNALBOX_RATE_LIMIT: String(RATE_LIMIT),
});
const agent = await tracingAgent(admin);
const exportingAs = ({ key }: { key: string }) => ({
  url: `${server.url}/v1/traces`,
  headers: { authorization: `Bearer ${key}` },
});

describe('the official exporter', () => {
  it.each([
    ['protobuf', ProtobufExporter, {}],
    ['protobuf with gzip', ProtobufExporter, { compression: 'gzip' }],
    ['JSON', JsonExporter, {}],
    ['JSON with gzip', JsonExporter, { compression: 'gzip' }],
  ])('needs only an endpoint and a header for %s', async (_name, Exporter, options: object) => {
    const exporter = new Exporter({ ...exportingAs(agent), ...options });
    const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor({ exporter })] });
    const tracer = provider.getTracer('test');
    const { traceId } = newTrace();
    const caller = { traceId, spanId: spanId(1), traceFlags: 1, isRemote: true };

    const root = tracer.startSpan(
      'run',
      { attributes: AGENT },
      trace.setSpanContext(ROOT_CONTEXT, caller),
    );
    const inside = trace.setSpan(ROOT_CONTEXT, root);
    tracer.startSpan('chat', { attributes: chat(120, 8) }, inside).end();
    const failing = tracer.startSpan('tool', { attributes: toolCall('look_up') }, inside);
    failing.recordException(new Error('No such order'));
    failing.setStatus({ code: SpanStatusCode.ERROR }).end();
    root.setStatus({ code: SpanStatusCode.ERROR, message: 'Gave up' }).end();
    await provider.shutdown();

    expect(await admin.read(`/sessions/${traceId}`)).toMatchObject({
      origin: 'TRACE',
      status: 'FAILED',
      modelCalls: 1,
      inputTokens: 120,
      outputTokens: 8,
    });
    expect(await eventsOf(admin, traceId, 'tool.finished')).toMatchObject([
      { tool: 'look_up', status: 'ERROR', error: 'No such order' },
    ]);
  });

  it('runs in the example', async () => {
    const { key, sessions } = await tracingAgent(admin);
    await promisify(execFile)(
      process.execPath,
      [join(packageRoot, 'examples/connect/opentelemetry.ts')],
      {
        env: { SIGNALBOX_URL: server.url, SIGNALBOX_AGENT_KEY: key },
      },
    );

    expect(await sessions()).toMatchObject([
      {
        title: 'Do I need an umbrella in Oslo?',
        status: 'COMPLETED',
        modelCalls: 1,
        tools: ['get_forecast'],
        unpricedCalls: 0,
      },
    ]);
  });
});

describe('the AI SDK', () => {
  it.each([
    ['gen_ai', OpenTelemetry],
    ['ai', LegacyOpenTelemetry],
  ])('has each call counted once from its %s spans', async (_name, Integration) => {
    const sender = await tracingAgent(admin);
    const exporter = new ProtobufExporter(exportingAs(sender));
    // A request for each span, and all of them racing.
    const provider = new TracerProvider({
      spanProcessors: [new SimpleSpanProcessor({ exporter })],
    });
    const model = unique('model');
    const usage = {
      prompt_tokens: 200,
      completion_tokens: 20,
      prompt_tokens_details: { cached_tokens: 150 },
    };
    models.script(model, [
      { calls: [{ name: 'forecast', arguments: { city: 'Oslo' } }] },
      { text: 'It will rain.', usage },
    ]);

    await streamText({
      model: createOpenAICompatible({ name: 'scripted', baseURL: models.url, includeUsage: true })(
        model,
      ),
      prompt: 'Will it rain?',
      tools: {
        forecast: tool({
          inputSchema: z.object({ city: z.string() }),
          execute: () => ({ sky: 'rain' }),
        }),
      },
      stopWhen: isStepCount(2),
      telemetry: { integrations: [new Integration({ tracer: provider.getTracer('ai') })] },
    }).consumeStream();
    await provider.forceFlush();
    await provider.shutdown();

    const sessions = await sender.sessions();
    expect(sessions).toMatchObject([
      {
        title: 'Will it rain?',
        status: 'COMPLETED',
        modelCalls: 2,
        inputTokens: 300,
        outputTokens: 30,
      },
    ]);
    const events = await eventsOf(admin, sessions[0].id);
    for (const part of [
      { arguments: { city: 'Oslo' } },
      { output: { sky: 'rain' }, status: 'SUCCESS' },
      {
        text: 'It will rain.',
        usage: expect.objectContaining({ inputTokens: 200, cacheReadTokens: 150 }),
      },
    ]) {
      expect(events.map(({ data }) => data)).toContainEqual(expect.objectContaining(part));
    }
  });
});

describe('a bad span', () => {
  it('is named, and the rest of its batch is recorded', async () => {
    const { traceId, span } = newTrace();
    const { status, json } = await agent.post(
      requestOf([
        span(1, null, chat(1), { traceId: Buffer.from(traceId, 'hex').toString('base64') }),
        span(0, null, chat(1)),
        span(3, 3, chat(1)),
        span(4, null, chat(1), { endTimeUnixNano: 'soon' }),
        span(5, null, {}, { attributes: {} }),
        null,
        span(7, null, chat(40)),
      ]),
    );

    expect([status, json.partialSuccess.rejectedSpans]).toEqual([200, '6']);
    expect(json.partialSuccess.errorMessage.split('\n')).toEqual(
      [
        `Span 1 (${spanId(1)}): traceId: Must be 16 bytes`,
        `Span 2 (${spanId(0)}): spanId: Must be 8 bytes`,
        `Span 3 (${spanId(3)}): parentSpanId: A span cannot be its own parent`,
        `Span 4 (${spanId(4)}): endTimeUnixNano: Must be a whole number`,
        `Span 5 (${spanId(5)}): attributes: Must be a list`,
        'Span 6: ',
      ].map((beginning) => expect.stringContaining(beginning)),
    );
    expect(await admin.read(`/sessions/${traceId}`)).toMatchObject({ inputTokens: 40 });
  });

  it('is named in protobuf too, even if its bytes are broken', async () => {
    const { traceId, span } = newTrace();
    const good = protobufSpan(span(3, null, chat(40)));
    const spans = [
      protobufSpan(span(1, null, chat(1), { traceId: 'abcd' })),
      good.subarray(0, -3),
      good,
    ];
    const { status, type, bytes } = await agent.post(protobufRequest(spans), {
      'content-type': PROTOBUF_TYPE,
    });

    expect([status, type]).toEqual([200, PROTOBUF_TYPE]);
    expect(partialSuccessOf(bytes)).toEqual([
      2,
      expect.stringMatching(/^Span 1 \(0+1\): traceId.*\nSpan 2: It is not valid protobuf/),
    ]);
    expect(await admin.read(`/sessions/${traceId}`)).toMatchObject({ inputTokens: 40 });
  });

  it('is not one with a NUL, half an emoji or a huge text: those are mended', async () => {
    const { traceId, span } = newTrace();
    const awkward = 'a\0b\uD83D';
    const mended = 'a\uFFFDb\uFFFD';
    await agent.send(
      span(
        1,
        9,
        chat(1, 1, {
          'gen_ai.input.messages': said('user', awkward),
          'gen_ai.request.model': awkward,
        }),
      ),
      span(
        2,
        9,
        toolCall(`${'x'.repeat(198)}😀😀`, {
          'gen_ai.tool.call.arguments': { [awkward]: awkward, spelled: '\\u0000' },
          'gen_ai.tool.call.result': '😀'.repeat(LIMITS.messageCharacters),
        }),
      ),
      span(9, null, AGENT, { name: awkward, status: { code: 2, message: awkward } }),
    );

    expect(await admin.read(`/sessions/${traceId}`)).toMatchObject({
      title: mended,
      status: 'FAILED',
    });
    expect(await eventsOf(admin, traceId, 'tool.requested')).toMatchObject([
      { tool: `${'x'.repeat(198)}…`, arguments: { [mended]: mended, spelled: '\\u0000' } },
    ]);
    const [{ output }] = await eventsOf(admin, traceId, 'tool.finished');
    expect(output.replaceAll('😀', '')).toBe('…');
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });
});

describe.each([JSON_TYPE, PROTOBUF_TYPE])('a request in %s', (mediaType) => {
  const headers = { 'content-type': mediaType };
  const GZIP = { ...headers, 'content-encoding': 'gzip' };
  const bodyOf = (spans: object[]) =>
    mediaType === JSON_TYPE ? requestOf(spans) : protobufRequest(spans.map(protobufSpan));

  /** The HTTP status, then the code and the message of the body. */
  function failureOf({ status, type, json, bytes }: Awaited<ReturnType<typeof postTraces>>) {
    expect(type).toBe(mediaType);
    return [status, ...(json ? [json.code, json.message] : numberAndText(bytes))];
  }

  it('succeeds when it is empty', async () => {
    for (const body of ['', bodyOf([])]) {
      const { status, type, bytes } = await agent.post(body, headers);
      expect([status, type, bytes.toString()]).toEqual([
        200,
        mediaType,
        type === JSON_TYPE ? '{}' : '',
      ]);
    }
  });

  it('fails with a status of that type', async () => {
    const tooLarge = gzipSync(Buffer.alloc(LIMITS.traceBodyBytes + 1), { level: 1 });
    const answers = [
      await postTraces(server.url, bodyOf([]), headers),
      await postTraces(server.url, bodyOf([]), { ...headers, ...admin.headers }),
      await agent.post('nonsense', headers),
      await agent.post('nonsense', GZIP),
      await agent.post(tooLarge, GZIP),
      await agent.post('nonsense', { ...headers, 'content-encoding': 'br' }),
    ];

    expect(answers.map(failureOf)).toEqual([
      [401, 16, expect.stringContaining('Bearer')],
      [403, 7, expect.stringContaining('agent')],
      [400, 3, expect.stringMatching(/not valid (JSON|protobuf)/)],
      [400, 3, expect.stringContaining('not valid gzip')],
      [413, 8, expect.stringContaining('64 MiB')],
      [415, 3, expect.stringContaining('gzip')],
    ]);
  });

  it('is told when to come back past the rate limit', async () => {
    const { post } = await tracingAgent(admin);
    await Promise.all(Array.from({ length: RATE_LIMIT }, () => post('', headers)));
    const answer = await post('', headers);

    expect(failureOf(answer)).toEqual([429, 8, expect.stringContaining('a minute')]);
    expect(Number(answer.headers.get('retry-after'))).toBeGreaterThan(0);
  });

  it('keeps what was stored before the database failed, and its retry adds the rest', async () => {
    const { traceId, span } = newTrace();
    const calls = Array.from({ length: 250 }, (_, index) => span(index + 2, 1, chat(1)));
    const body = bodyOf([span(1, null, AGENT), ...calls]);
    await sql(`
      CREATE FUNCTION outage() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN RAISE 'The disk is full' USING ERRCODE = 'disk_full'; END $$;
      CREATE TRIGGER outage BEFORE INSERT ON trace_spans
        FOR EACH ROW WHEN (new.span_id = '${spanId(251)}') EXECUTE FUNCTION outage()`);
    const answer = await agent.post(body, headers);
    await sql('DROP FUNCTION outage CASCADE');

    expect(failureOf(answer)).toEqual([503, 14, expect.stringContaining('database')]);
    expect(answer.headers.get('retry-after')).toBe('2');
    expect(await admin.read(`/sessions/${traceId}`)).toMatchObject({
      status: 'RUNNING',
      modelCalls: 200,
    });

    expect((await agent.post(body, headers)).status).toBe(200);
    expect(await admin.read(`/sessions/${traceId}`)).toMatchObject({
      status: 'COMPLETED',
      modelCalls: 250,
    });
  });
});

it.each(['text/plain', 'multipart/form-data; boundary=x'])('answers %s in JSON', async (type) => {
  expect(await agent.post('{}', { 'content-type': type })).toMatchObject({
    status: 415,
    json: { code: 3, message: expect.stringContaining(PROTOBUF_TYPE) },
  });
});
