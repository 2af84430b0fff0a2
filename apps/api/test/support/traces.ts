import { randomBytes } from 'node:crypto';
import type { Client } from './client.ts';
import { unique } from './given.ts';

export const JSON_TYPE = 'application/json';
export const PROTOBUF_TYPE = 'application/x-protobuf';

const START = 1_800_000_000_000_000_000n;

export function spanId(number: number): string {
  return number.toString(16).padStart(16, '0');
}

/** A plain value in OTLP's JSON form. */
export function anyValue(value: unknown): object {
  if (typeof value === 'string') return { stringValue: value };
  if (typeof value === 'boolean') return { boolValue: value };
  if (typeof value === 'bigint' || Number.isInteger(value)) return { intValue: String(value) };
  if (typeof value === 'number') return { doubleValue: value };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(anyValue) } };
  return { kvlistValue: { values: keyValues(value as object) } };
}

export function keyValues(attributes: object): object[] {
  return Object.entries(attributes).map(([key, value]) => ({ key, value: anyValue(value) }));
}

/** Makes the spans of a new trace. They are known by number, and run in the order of those. */
export function newTrace() {
  const traceId = randomBytes(16).toString('hex');
  const span = (id: number, parent: number | null, attributes: object = {}, fields = {}): any => ({
    traceId,
    spanId: spanId(id),
    parentSpanId: parent === null ? '' : spanId(parent),
    name: `step ${id}`,
    startTimeUnixNano: String(START + BigInt(id) * 1_000_000_000n),
    endTimeUnixNano: String(START + BigInt(id) * 1_000_000_000n + 250_000_000n),
    attributes: keyValues(attributes),
    ...fields,
  });
  return { traceId, span };
}

export function requestOf(spans: unknown[]): string {
  return JSON.stringify({ resourceSpans: [{ scopeSpans: [{ spans }] }] });
}

export function said(role: string, content: string): string {
  return JSON.stringify([{ role, parts: [{ type: 'text', content }] }]);
}

export const AGENT = { 'gen_ai.operation.name': 'invoke_agent' };

export function tokens(input: number, output = 0) {
  return { 'gen_ai.usage.input_tokens': input, 'gen_ai.usage.output_tokens': output };
}

export function chat(input: number, output = 0, others: object = {}) {
  return { 'gen_ai.operation.name': 'chat', ...tokens(input, output), ...others };
}

export function toolCall(name: string, others: object = {}) {
  return { 'gen_ai.operation.name': 'execute_tool', 'gen_ai.tool.name': name, ...others };
}

export async function postTraces(url: string, body: string | Uint8Array, headers: object) {
  const response = await fetch(`${url}/v1/traces`, {
    method: 'POST',
    headers: { 'content-type': JSON_TYPE, ...headers },
    body: body as BodyInit,
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const type = response.headers.get('content-type')?.split(';')[0];
  const json = type === JSON_TYPE ? JSON.parse(bytes.toString()) : undefined;
  return { status: response.status, headers: response.headers, type, bytes, json };
}

/** An outside agent with a key. */
export async function tracingAgent(admin: Client) {
  const id = unique('traced');
  await admin.make('/agents', { id, name: id, kind: 'EXTERNAL' });
  const { key } = await admin.make('/api-keys', { name: id, agentId: id });
  const api = admin.withKey(key);
  const post = (body: string | Uint8Array, headers: object = {}) =>
    postTraces(admin.baseUrl, body, { ...api.headers, ...headers });

  return {
    id,
    key: key as string,
    api,
    post,
    /** Spans that must all be taken. */
    send: async (...spans: unknown[]) => {
      const { status, json } = await post(requestOf(spans));
      if (status !== 200 || json.partialSuccess) throw new Error(JSON.stringify(json));
    },
    sessions: () => admin.readAll(`/sessions?agentId=${id}`),
  };
}
