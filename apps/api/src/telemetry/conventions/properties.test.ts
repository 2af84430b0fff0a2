import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { spoiled, UNSTORABLE } from '../../../test/support/damage.ts';
import { newTrace, requestOf } from '../../../test/support/traces.ts';
import { digestRequest } from '../digest-request.ts';
import { JSON_ENCODING } from '../otlp/json.ts';

const MESSAGES = [
  { role: 'user', parts: [{ type: 'text', content: 'Hello' }] },
  { role: 'assistant', content: [{ type: 'reasoning', text: 'Hm' }, 'Hi'] },
];

/** A span's attributes in each convention. Lists and maps travel as JSON text. */
const SPANS = [
  {
    'gen_ai.operation.name': 'chat',
    'gen_ai.request.model': 'small',
    'gen_ai.conversation.id': 'talk',
    'gen_ai.input.messages': MESSAGES,
    'gen_ai.output.messages': MESSAGES,
    'gen_ai.usage.input_tokens': 5,
    'gen_ai.usage.cache_read.input_tokens': 2,
  },
  {
    'gen_ai.operation.name': 'retrieval',
    'gen_ai.retrieval.query.text': 'tea',
    'gen_ai.retrieval.documents': [{ id: '1', score: 0.5, content: 'Tea' }],
  },
  {
    'ai.operationId': 'ai.generateText.doGenerate',
    'ai.model.id': 'small',
    'ai.prompt.messages': MESSAGES,
    'ai.response.providerMetadata': { anthropic: { cacheCreationInputTokens: 1 } },
    'ai.usage.promptTokens': 5,
  },
  {
    'openinference.span.kind': 'LLM',
    'llm.input_messages.0.message.role': 'user',
    'llm.input_messages.0.message.content': 'Hello',
    'llm.token_count.prompt': 5,
    'input.value': { messages: MESSAGES },
  },
  {
    'traceloop.span.kind': 'tool',
    'traceloop.entity.name': 'find',
    'traceloop.entity.input': { args: [], kwargs: { id: 1 } },
    'traceloop.entity.output': { output: 'Tea' },
  },
];

it('records a span of any convention as storable text, whatever an attribute holds', async () => {
  const { span } = newTrace();
  await fc.assert(
    fc.property(fc.oneof(...SPANS.map((each) => spoiled(each))), async (given) => {
      const attributes = Object.entries(given).map(([name, value]) => [
        name,
        typeof value === 'object' ? JSON.stringify(value) : value,
      ]);
      const body = Buffer.from(requestOf([span(1, null, Object.fromEntries(attributes))]));

      const { digests, response } = await digestRequest(JSON_ENCODING, body);

      expect(digests.length + Number(response.partialSuccess?.rejectedSpans ?? 0)).toBe(1);
      expect(JSON.stringify(digests)).not.toMatch(UNSTORABLE);
    }),
  );
});
