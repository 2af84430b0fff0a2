import type { JsonObject } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { interpret } from './interpret.ts';
import { usageOf } from './usage.ts';

const read = (attributes: JsonObject) => interpret(new Map(Object.entries(attributes)));
const usageIn = (attributes: JsonObject) => usageOf(read(attributes).figures!);
const json = JSON.stringify;

function under(prefix: string, attributes: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(attributes).map(([key, v]) => [`${prefix}.${key}`, v]));
}

describe('a model call', () => {
  const HISTORY = [
    { role: 'system', content: 'Be brief' },
    { role: 'user', content: 'Hello' },
    { role: 'assistant', content: 'Hi' },
    { role: 'user', content: '[1, 2]' },
  ];
  const flattened = (prefix: string, field = '') =>
    Object.assign({}, ...HISTORY.map((each, at) => under(`${prefix}.${at}${field}`, each)));

  it.each<[string, JsonObject]>([
    [
      'OpenTelemetry',
      under('gen_ai', {
        'operation.name': 'chat',
        'provider.name': 'openai',
        'request.model': 'm',
        'response.model': 'm-1',
        'conversation.id': 'talk',
        'response.finish_reasons': ['stop'],
        'input.messages': HISTORY.map(({ role, content }) => ({
          role,
          parts: [{ type: 'text', content }],
        })),
        'output.messages': json([
          {
            role: 'assistant',
            parts: [
              { type: 'reasoning', content: 'Adding' },
              { type: 'text', content: 'Three' },
              { type: 'tool_call', name: 'add' },
            ],
          },
        ]),
        ...under('usage', {
          input_tokens: 1000,
          output_tokens: 50,
          'cache_read.input_tokens': 700,
          'cache_creation.input_tokens': 200,
          'reasoning.output_tokens': 20,
        }),
      }),
    ],
    [
      'OpenInference',
      {
        'openinference.span.kind': 'LLM',
        'session.id': 'talk',
        ...flattened('llm.input_messages', '.message'),
        ...under('llm', {
          system: 'openai',
          model_name: 'm-1',
          finish_reason: 'stop',
          'output_messages.0.message.role': 'assistant',
          'output_messages.0.message.contents.0.message_content.type': 'text',
          'output_messages.0.message.contents.0.message_content.text': 'Three',
        }),
        ...under('llm.token_count', {
          prompt: 1000,
          completion: 50,
          total: 1050,
          'prompt_details.cache_read': 700,
          'prompt_details.cache_write': 200,
          'completion_details.reasoning': 20,
        }),
      },
    ],
    [
      'OpenLLMetry',
      {
        'llm.request.type': 'chat',
        'traceloop.association.properties.session_id': 'talk',
        ...flattened('gen_ai.prompt'),
        ...under('gen_ai', {
          system: 'openai',
          'response.model': 'm-1',
          'completion.0.content': 'Three',
          'completion.0.finish_reason': 'stop',
        }),
        ...under('gen_ai.usage', {
          prompt_tokens: '1000',
          completion_tokens: '50',
          cache_read_input_tokens: 700,
          cache_creation_input_tokens: 200,
          reasoning_tokens: 20,
        }),
      },
    ],
    [
      'the AI SDK',
      {
        'gen_ai.usage.input_tokens': 1000,
        ...under('ai', {
          operationId: 'ai.streamText.doStream',
          'model.provider': 'openai.responses',
          'response.model': 'm-1',
          'telemetry.metadata.sessionId': 'talk',
          'prompt.messages': json(HISTORY),
          'response.text': 'Three',
          'response.finishReason': 'stop',
        }),
        ...under('ai.usage', {
          inputTokens: 1000,
          outputTokens: 50,
          'inputTokenDetails.cacheReadTokens': 700,
          'inputTokenDetails.cacheWriteTokens': 200,
          'outputTokenDetails.reasoningTokens': 20,
        }),
      },
    ],
  ])('reads the same from %s, and adds no cached token twice', (_name, attributes) => {
    expect(read(attributes)).toMatchObject({
      kind: 'MODEL',
      model: 'm-1',
      provider: 'openai',
      conversationId: 'talk',
      prompt: { text: '[1, 2]', isAnswered: false },
      answer: 'Three',
      finishReason: 'stop',
    });
    expect(usageIn(attributes)).toMatchObject({
      inputTokens: 1000,
      outputTokens: 50,
      cacheReadTokens: 700,
      cacheWriteTokens: 200,
      reasoningTokens: 20,
    });
  });

  it("is read from Google's ADK, where a tool's result has the user's role", () => {
    const contents = [
      { role: 'user', parts: [{ text: 'Add them' }] },
      { role: 'model', parts: [{ function_call: { name: 'add' } }] },
      { role: 'user', parts: [{ function_response: { name: 'add' } }] },
    ];
    const content = { role: 'model', parts: [{ text: 'Hm', thought: true }, { text: 'Three' }] };

    expect(
      read({
        'gen_ai.request.model': 'm',
        'gcp.vertex.agent.llm_request': json({ contents }),
        'gcp.vertex.agent.llm_response': json({ content }),
      }),
    ).toMatchObject({
      kind: 'MODEL',
      prompt: { text: 'Add them', isAnswered: true },
      answer: 'Three',
      thinking: 'Hm',
    });
  });
});

describe('an input count that leaves the cache out', () => {
  const CONVERTED = { inputTokens: 905, cacheReadTokens: 700, cacheWriteTokens: 200 };
  const anthropic = (usage: JsonObject, metadata: JsonObject) => ({
    'ai.operationId': 'ai.generateText.doGenerate',
    'ai.response.providerMetadata': json({ anthropic: metadata }),
    ...under('ai.usage', usage),
  });
  const usage = { input_tokens: 5, cache_read_input_tokens: 700, cache_creation_input_tokens: 200 };

  it.each([
    [
      4,
      anthropic({ promptTokens: 5 }, { cacheReadInputTokens: 700, cacheCreationInputTokens: 200 }),
    ],
    [5, anthropic({ inputTokens: 5, cachedInputTokens: 700 }, { usage })],
    [6, anthropic({ inputTokens: 905, cachedInputTokens: 700 }, { usage })],
  ])('is told apart for Anthropic in AI SDK %i', (_version, attributes) => {
    expect(usageIn(attributes)).toMatchObject(CONVERTED);
  });

  it("is converted when the span's own total shows it, and the raw figures are kept", () => {
    const raw = under('gen_ai.usage', { ...usage, output_tokens: 10, total_tokens: 915 });
    expect(usageIn(raw)).toMatchObject({ ...CONVERTED, raw });
  });

  it('is neither guessed at nor clamped without such evidence', () => {
    expect(usageIn(under('gen_ai.usage', usage))).toMatchObject({ ...CONVERTED, inputTokens: 5 });
  });
});

it.each([-1, 1.5, 1e11, 'many', 0])('takes %s input tokens as unknown usage', (count) => {
  expect(usageIn({ 'gen_ai.usage.input_tokens': count })).toBeUndefined();
});

describe('other spans', () => {
  const [input, output] = [json({ a: 1 }), '0.10'];

  it.each<JsonObject>([
    under('gen_ai.tool', { name: 'add', 'call.arguments': input, 'call.result': output }),
    {
      'openinference.span.kind': 'TOOL',
      'tool.name': 'add',
      'input.value': input,
      'output.value': output,
    },
    under('traceloop', { 'span.kind': 'tool', ...under('entity', { name: 'add', input, output }) }),
    under('ai.toolCall', { name: 'add', args: input, result: json(output) }),
  ])('are tool calls: %j', (attributes) => {
    expect(read(attributes)).toMatchObject({ kind: 'TOOL', tool: 'add', input: { a: 1 }, output });
  });

  it.each<[JsonObject, string | undefined]>([
    [{ 'gen_ai.operation.name': 'invoke_agent', 'gen_ai.request.model': 'm' }, 'AGENT'],
    [{ 'gen_ai.operation.name': 'retrieval' }, 'RETRIEVER'],
    [{ 'gen_ai.operation.name': 'constructor' }, 'CUSTOM'],
    [{ 'openinference.span.kind': 'CHAIN', 'llm.system': 'openai' }, 'CHAIN'],
    [{ 'traceloop.span.kind': 'workflow' }, 'CHAIN'],
    [{ 'ai.operationId': 'ai.generateText' }, 'AGENT'],
    [{ 'http.method': 'GET', 'gen_ai.conversation.id': 'talk' }, undefined],
  ])('%j is of the kind %s', (attributes, kind) => {
    expect(read(attributes).kind).toBe(kind);
  });

  it("list a retriever's documents in their order", () => {
    expect(
      read({
        'openinference.span.kind': 'RETRIEVER',
        'retrieval.documents.10.document.content': 'Last',
        'retrieval.documents.2.document.content': 'First',
      }).output,
    ).toMatchObject([{ content: 'First' }, { content: 'Last' }]);
  });
});
