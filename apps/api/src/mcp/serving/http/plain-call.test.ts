/* oxlint-disable typescript/no-deprecated -- It is the class that the other way uses. */
import { createMcpHandler, Server } from '@modelcontextprotocol/server';
import * as fc from 'fast-check';
import { fastify } from 'fastify';
import { afterAll, describe, expect, it } from 'vitest';
import { IDENTITY } from '../identity.ts';
import { isPlainResult, readPlainCall, sendPlainResult } from './plain-call.ts';

const LEFT_TO_THE_SDK = 418;
const MODERN = '2026-07-28';
const KEY = 'io.modelcontextprotocol/';
const ENVELOPE = { [`${KEY}protocolVersion`]: MODERN, [`${KEY}clientCapabilities`]: {} };
const TEXT = { type: 'text', text: 'Two\nlines' };

function echo(name, input, more) {
  return { content: [{ type: 'text', text: JSON.stringify([name, input]) }], ...more };
}

let extra = {};
const plain = fastify().post('/', (request, reply) => {
  const call = readPlainCall(request);
  const result = call && echo(call.name, call.input, extra);
  if (result && isPlainResult(result)) sendPlainResult(reply, call, result);
  else reply.status(LEFT_TO_THE_SDK).send();
});
afterAll(() => plain.close());

const sdk = createMcpHandler(() => {
  const server = new Server(IDENTITY, { capabilities: { tools: {} } });
  server.setRequestHandler('tools/call', ({ params }) =>
    echo(params.name, params.arguments ?? {}, extra),
  );
  return server;
});

const USUAL = {
  accept: 'application/json, text/event-stream',
  'content-type': 'application/json',
  jsonrpc: '2.0',
  id: 7,
  name: 'refund',
  input: { amount: 40 },
};
const USUAL_CALLS = [
  {
    ...USUAL,
    'mcp-protocol-version': MODERN,
    'mcp-method': 'tools/call',
    'mcp-name': 'refund',
    meta: ENVELOPE,
  },
  { ...USUAL, 'mcp-protocol-version': '2025-11-25' },
  USUAL,
];

const DEPARTURES = Object.entries({
  accept: [undefined, '*/*', 'application/json'],
  'content-type': ['application/json; charset=utf-8', 'text/plain'],
  'mcp-protocol-version': [undefined, MODERN, '2025-03-26', '2030-01-01', '2020-01-01', ''],
  'mcp-method': [undefined, 'tools/call', 'ping'],
  'mcp-name': [undefined, 'refund', 'other', '=?base64?eA==?='],
  jsonrpc: [undefined, '1.0'],
  id: [undefined, null, 'a"\n', '', 0, -1, 1.5],
  name: [undefined, '', 'other', '=?base64?eA==?=', 5],
  input: [undefined, null, [], {}, { _meta: 1 }],
  meta: [
    undefined,
    null,
    {},
    ENVELOPE,
    { traceparent: 'x' },
    { progressToken: 1 },
    { [`${KEY}related-task`]: 5 },
    { [`${KEY}clientInfo`]: 5 },
    { [`${KEY}protocolVersion`]: MODERN },
    { ...ENVELOPE, [`${KEY}protocolVersion`]: '2030-01-01' },
    { ...ENVELOPE, [`${KEY}protocolVersion`]: '2025-11-25' },
    { ...ENVELOPE, [`${KEY}clientInfo`]: { name: 'client', version: '1' } },
    { ...ENVELOPE, [`${KEY}clientInfo`]: 5 },
    { ...ENVELOPE, [`${KEY}clientCapabilities`]: { roots: 5 } },
    { ...ENVELOPE, [`${KEY}logLevel`]: 'loud' },
  ],
  params: [{ task: {} }, { requestState: 'x' }],
  result: [
    { isError: true },
    { structuredContent: { a: [1] } },
    { structuredContent: [1] },
    { content: [] },
    { content: [TEXT, TEXT] },
    { content: [{ ...TEXT, unknown: 1 }] },
    { content: [{ type: 'image' }] },
    { _meta: { a: 1 } },
  ],
}).flatMap(([field, values]) => values.map((value) => ({ [field]: value })));

async function answersTo({ jsonrpc, id, name, input, meta, params, result = {}, ...given }) {
  extra = result;
  const headers = JSON.parse(JSON.stringify(given));
  const message = {
    jsonrpc,
    id,
    method: 'tools/call',
    params: { name, arguments: input, _meta: meta, ...params },
  };
  const body = JSON.stringify(message);

  const own = await plain.inject({ method: 'POST', url: '/', headers, body });
  const its = await sdk.fetch(new Request('http://localhost/', { method: 'POST', headers, body }));
  return {
    own: described(own.statusCode, own.headers['content-type'], own.body),
    its: described(its.status, its.headers.get('content-type'), await its.text()),
  };
}

function described(status, type, text) {
  const json = /\{.*\}/s.exec(text)?.[0] ?? 'null';
  return {
    status,
    type: type?.split(';')[0],
    framing: text.replace(json, ''),
    message: JSON.parse(json),
  };
}

describe('a plain call', () => {
  it.each(USUAL_CALLS)(
    'in $mcp-protocol-version gets the answer that the SDK would give',
    async (call) => {
      const { own, its } = await answersTo(call);

      expect(own.status).toBe(200);
      expect(own).toEqual(its);
    },
  );

  it('that departs from the usual gets that answer too, or is left to the SDK', async () => {
    const departures = fc.array(fc.constantFrom(...DEPARTURES), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.property(fc.constantFrom(...USUAL_CALLS), departures, async (usual, changes) => {
        const { own, its } = await answersTo(Object.assign({}, usual, ...changes));
        expect(own.status === LEFT_TO_THE_SDK ? its : own).toEqual(its);
      }),
      { numRuns: 1500 },
    );
  });
});
