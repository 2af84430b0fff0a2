import { describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given, tools } = await signalboxForFile();

const valid = {
  name: 'faulty',
  description: 'Never stored',
  inputSchema: { type: 'object', properties: { id: { type: 'string' } } },
  http: { method: 'POST', url: `${tools.url}/x` },
};

describe('registering a tool', () => {
  it.each([
    ['name', { name: 'has spaces' }],
    ['requireAproval', { requireAproval: true }],
    ['inputSchema', { inputSchema: { type: 'array' } }],
    ['inputSchema', { inputSchema: { properties: { id: { type: 'text' } } } }],
    ['inputSchema', { inputSchema: { properties: { id: { pattern: '(?=lookahead)' } } } }],
    ['inputSchema', { inputSchema: { $ref: `${tools.url}/schema.json` } }],
    ['inputSchema', { inputSchema: { $ref: '#' } }],
    ['http.url', { http: { method: 'GET', url: 'file:///tmp/x' } }],
    ['http.url', { http: { method: 'GET', url: 'http://{id}.invalid/' } }],
    ['http.url', { http: { method: 'GET', url: `${tools.url}/{typo}` } }],
    ['http.headers.X-Key', { http: { ...valid.http, headers: { 'X-Key': 'a\r\nX-Other: b' } } }],
    ['http.headers.Host', { http: { ...valid.http, headers: { Host: 'other' } } }],
    ['gate.reviewerGroupId', { gate: { reviewerGroupId: '11111111-1111-4111-8111-111111111111' } }],
  ])('names %s when it is wrong (%#)', async (path, fault) => {
    expect((await admin.post('/tools', { ...valid, ...fault })).body).toMatchObject({
      status: 400,
      errors: [{ path }],
    });
    expect(await admin.readAll('/tools')).not.toContainEqual(
      expect.objectContaining({ name: 'faulty' }),
    );
  });

  it('fills in defaults, and takes a gate to mean that approval is required', async () => {
    const { id } = await given.tool({ gate: { priority: 'high' }, http: { method: 'get' } });

    expect(await admin.read(`/tools/${id}`)).toMatchObject({
      requireApproval: true,
      gate: { priority: 'HIGH', contextTurns: 10 },
      permission: 'read',
      idempotent: false,
      timeoutMs: 30_000,
    });
  });

  it('keeps the schema as it was written', async () => {
    const schema =
      '{"$schema":"http://json-schema.org/draft-07/schema#","properties":{"prototype":{"maximum":9223372036854775807},"constructor":{},"a":{}}}';
    const body = JSON.stringify({ ...valid, name: 'verbatim', inputSchema: 0 }).replace(
      '"inputSchema":0',
      `"inputSchema":${schema}`,
    );

    const { id } = await admin.make('/tools', body);
    await admin.patch(`/tools/${id}`, { description: 'Changed' });

    expect((await admin.get(`/tools/${id}`)).text).toContain(schema);
  });
});

describe('changing a tool', () => {
  it('merges headers, so that a credential need not be entered again', async () => {
    const tool = await given.tool({
      http: { headers: { 'X-Keep': 'kept', 'X-Drop': 'dropped', 'X-Swap': 'old' } },
    });

    await admin.patch(`/tools/${tool.id}`, {
      http: { headers: { 'x-drop': null, 'x-swap': 'new' } },
    });
    await admin.make((await given.agentCalling(tool)).runs, { message: 'Go' });

    expect(tool.requests[0]!.headers).toMatchObject({ 'x-keep': 'kept', 'x-swap': 'new' });
    expect(tool.requests[0]!.headers).not.toHaveProperty('x-drop');
  });

  it('never carries a credential to another server', async () => {
    const tool = await given.tool({ http: { headers: { 'X-Key': 'a-credential' } } });

    const answer = await admin.patch(`/tools/${tool.id}`, {
      http: { url: 'http://other.invalid/' },
    });

    expect(answer.body).toMatchObject({ status: 400, detail: expect.stringContaining('X-Key') });
  });

  it('to require approval holds the next call of a run that is under way', async () => {
    const released = Promise.withResolvers<void>();
    const tool = await given.tool();
    const agent = await given.agent(
      [{ holdUntil: released.promise, calls: [{ name: tool.name, arguments: {} }] }],
      { tools: [tool] },
    );
    const running = admin.make(agent.runs, { message: 'Go' });
    await expect.poll(() => agent.requests).toHaveLength(1);

    await admin.patch(`/tools/${tool.id}`, { requireApproval: true });
    released.resolve();

    expect(await running).toMatchObject({ status: 'PAUSED' });
  });
});
