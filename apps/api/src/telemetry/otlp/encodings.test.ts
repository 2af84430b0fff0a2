import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { spoiled, textOfPieces, unlessRefused } from '../../../test/support/damage.ts';
import { protobufRequest, protobufSpan } from '../../../test/support/protobuf.ts';
import { chat, newTrace, requestOf, said, toolCall } from '../../../test/support/traces.ts';
import { Problem } from '../../platform/index.ts';
import { digestRequest } from '../digest-request.ts';
import { outlineJson } from './json-outline.ts';
import { JSON_ENCODING } from './json.ts';
import { PROTOBUF } from './protobuf.ts';

const { span } = newTrace();
const TEXT = textOfPieces(['a', '"', '\\', '{', '}', '[', ']', ',', '\n', '\0', '😀']);

const fromJson = (spans: unknown[]) => digestRequest(JSON_ENCODING, Buffer.from(requestOf(spans)));

it('makes the same of a span in JSON and in protobuf', async () => {
  const scalar = fc.oneof(TEXT, fc.integer(), fc.boolean(), fc.constant(1.5));
  const value = fc.oneof(scalar, fc.array(scalar), fc.dictionary(TEXT, fc.array(scalar)));
  await fc.assert(
    fc.property(TEXT, value, async (name, result) => {
      const sent = span(2, 1, toolCall('find', { 'gen_ai.tool.call.result': result }), { name });

      const binary = await digestRequest(PROTOBUF, protobufRequest([protobufSpan(sent)]));
      const { digests } = await fromJson([sent]);

      expect(binary.digests).toEqual([{ ...digests[0], bytes: expect.any(Number) }]);
    }),
  );
});

it('takes a good span whatever is wrong with its neighbour', async () => {
  const messages = { 'gen_ai.input.messages': said('user', 'Hi'), tags: { list: [1.5, 'a'] } };
  const neighbour = span(2, 1, chat(5, 1, messages), { status: { code: 2, message: 'No' } });
  await fc.assert(
    fc.property(spoiled(neighbour), async (faulty) => {
      const { digests, response } = await fromJson([faulty, span(1, null)]);

      expect(digests.length).toBeGreaterThan(0);
      expect(digests.length + Number(response.partialSuccess?.rejectedSpans ?? 0)).toBe(2);
    }),
  );
});

it('takes or refuses a request whatever is wrong around its spans', async () => {
  await fc.assert(
    fc.property(spoiled({ resourceSpans: [{ scopeSpans: [{ spans: [{}] }] }] }), async (sent) => {
      const body = Buffer.from(JSON.stringify(sent));
      const digested = await unlessRefused(Problem, () => digestRequest(JSON_ENCODING, body));

      expect(digested?.digests ?? []).toEqual([]);
    }),
  );
});

it('cuts JSON into an outline and pieces that make it up again', async () => {
  const document = fc.jsonValue({ stringUnit: fc.constantFrom(...Array.from('a"\\{}[],é')) });
  await fc.assert(
    fc.property(document, fc.integer({ min: 1, max: 3 }), async (value, depth) => {
      const whole = JSON.stringify([value, [value]]);

      const { text, pieces } = await outlineJson(Buffer.from(whole), depth);

      expect(text.replaceAll(/\{"piece":(\d+)\}/g, (_all, at) => String(pieces[at]))).toBe(whole);
    }),
  );
});
