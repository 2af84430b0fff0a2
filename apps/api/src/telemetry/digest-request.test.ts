import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { field, protobufRequest, protobufSpan } from '../../test/support/protobuf.ts';
import {
  chat,
  keyValues,
  newTrace,
  requestOf,
  spanId,
  toolCall,
} from '../../test/support/traces.ts';
import { Problem } from '../platform/index.ts';
import { digestRequest } from './digest-request.ts';
import { JSON_ENCODING } from './otlp/json.ts';
import { PROTOBUF } from './otlp/protobuf.ts';

const { traceId, span } = newTrace();
const RESULT = 'gen_ai.tool.call.result';

const fromJson = (text: string) => digestRequest(JSON_ENCODING, Buffer.from(text));
const fromProtobuf = (spans: Buffer[]) => digestRequest(PROTOBUF, protobufRequest(spans));

/** A tool's span whose result is this `AnyValue`, given as JSON text. */
function withResult(value: string): string {
  const attributes = [...keyValues(toolCall('t')), { key: RESULT, value: 'VALUE' }];
  return requestOf([span(1, null, {}, { attributes })]).replace('"VALUE"', () => value);
}

function protobufWithResult(value: Buffer): Buffer {
  const attribute = field(9, field(1, RESULT), field(2, value));
  return Buffer.concat([protobufSpan(span(1, null, toolCall('t'))), attribute]);
}

describe('both encodings', () => {
  it('give the same, with every kind of value and long numbers exact', async () => {
    const result = { id: 9_007_199_254_740_993n, low: -5, share: 0.5, no: false, list: ['', [0]] };
    const sent = span(2, 1, toolCall('t', { [RESULT]: result }));
    const [json, protobuf] = [
      await fromJson(requestOf([sent])),
      await fromProtobuf([protobufSpan(sent)]),
    ];

    expect(protobuf.digests[0]!.step).toEqual(json.digests[0]!.step);
    expect(JSON.stringify(json.digests[0]!.step!.output)).toBe(
      '{"id":9007199254740993,"low":-5,"share":0.5,"no":false,"list":["",[0]]}',
    );
  });

  it('cut a bottomless value short and keep its span', async () => {
    const levels = 3000;
    let value = field(1, 'core');
    for (let level = 0; level < levels; level++) value = field(5, field(1, value));
    const text = `${'{"arrayValue":{"values":['.repeat(levels)}{"intValue":1234567890123456}${']}}'.repeat(levels)}`;

    for (const { digests } of [
      await fromJson(withResult(text)),
      await fromProtobuf([protobufWithResult(value)]),
    ]) {
      expect(JSON.stringify(digests[0]!.step!.output)).toMatch(/^\[{32}"\[nested deeper than 32/);
    }
  });

  it('refuse a span of too many values, and a request of too many spans', async () => {
    const many = 300_000;
    const empties = Array.from({ length: many }, () => ({}));
    const repeated = (bytes: Buffer) => Buffer.alloc(many * bytes.length, bytes);

    for (const { response } of [
      await fromJson(withResult(JSON.stringify({ arrayValue: { values: empties } }))),
      await fromProtobuf([protobufWithResult(field(5, repeated(field(1))))]),
    ]) {
      expect(response.partialSuccess?.errorMessage).toContain('limit of 250,000 values');
    }
    await expect(fromJson(requestOf(empties))).rejects.toMatchObject({ status: 413 });
    await expect(
      digestRequest(PROTOBUF, field(1, field(2, repeated(field(2))))),
    ).rejects.toMatchObject({ status: 413 });
  });

  it('refuse a span of more than 16 MiB, and take its neighbour', async () => {
    const huge = field(5, Buffer.alloc(16 * 1024 * 1024));
    const { digests, response } = await fromProtobuf([huge, protobufSpan(span(1, null))]);

    expect(digests).toHaveLength(1);
    expect(response.partialSuccess?.errorMessage).toMatch(/^Span 1: .* 16 MiB/);
  });

  it('answer any damage to a request with a refusal, and never fail otherwise', async () => {
    const sent = span(2, 1, chat(5, 1, { [RESULT]: { list: [1.5, 'a'] } }), {
      status: { code: 2 },
    });
    const requests = [
      [JSON_ENCODING, Buffer.from(requestOf([sent, sent]))],
      [PROTOBUF, protobufRequest([protobufSpan(sent), protobufSpan(sent)])],
    ] as const;
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });

    await fc.assert(
      fc.property(fc.constantFrom(...requests), damage, async ([encoding, whole], changes) => {
        const body = Buffer.from(whole);
        for (const [place, byte] of changes) body[place % body.length] = byte;
        const error = await digestRequest(encoding, body).then(
          () => null,
          (thrown) => thrown,
        );
        expect(error instanceof Problem ? null : error).toBeNull();
      }),
      { numRuns: 1000 },
    );
  });
});

describe('JSON', () => {
  it('may have ids in capitals, 64-bit numbers bare, unknown fields and brackets in text', async () => {
    const text = withResult('{"intValue": 9007199254740993, "novel": ["\\\\", "]}\\""]}')
      .replace(traceId, traceId.toUpperCase())
      .replaceAll(/"(\d{19})"/g, '$1')
      .replace(
        '"scopeSpans"',
        `"resource":{"attributes":${JSON.stringify(keyValues({ a: [1] }))}},$&`,
      );
    const [digest] = (await fromJson(text)).digests;

    expect(digest).toMatchObject({ traceId, spanId: spanId(1) });
    expect(digest!.step).toMatchObject({
      durationMs: 250,
      span: { startedAt: '2027-01-15T08:00:01.000Z' },
    });
    expect(JSON.stringify(digest!.step!.output)).toBe('9007199254740993');
  });

  it.each(['[]', '{"resourceSpans":{}}', '{"resourceSpans":[1]}', requestOf([{}]).slice(0, -7)])(
    'is refused whole as %s',
    (text) => expect(fromJson(text)).rejects.toMatchObject({ status: 400 }),
  );

  it('inside an attribute stays text if it is too deep or has too many values', async () => {
    for (const text of ['['.repeat(500) + ']'.repeat(500), `[${'0,'.repeat(60_000)}0]`]) {
      const { digests } = await fromJson(withResult(JSON.stringify({ stringValue: text })));
      expect(digests[0]!.step!.output).toBe(text);
    }
  });
});
