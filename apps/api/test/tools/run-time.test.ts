import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { Database, SYSTEM } from '../../src/platform/index.ts';
import {
  BuiltInTool,
  ToolRegistry,
  ToolsService,
  type SourcedTool,
} from '../../src/tools/index.ts';
import { StatisticsService } from '../../src/tools/statistics/statistics.service.ts';
import { unique } from '../support/given.ts';
import { sendJson, type Handler } from '../support/loopback.ts';
import { OutsideAgent } from '../support/outside.ts';
import { givenRule } from '../support/rules.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

const { server, admin, given, clock, tools, sql } = await signalboxForFile();
const service = server.app.get(ToolsService);
const source = { type: 'IMPORT', id: randomUUID(), name: 'Shop', remoteName: 'remote' } as const;
const inputSchema = { type: 'object', properties: { city: {}, size: { default: 10 } } };

function put(fields: Partial<SourcedTool> = {}) {
  const tool = { name: unique('sourced'), description: '', inputSchema, source, ...fields };
  return server.app.get(Database).transact(SYSTEM, (ctx) => service.put(ctx, tool));
}

const outsider = () => OutsideAgent.create(admin, { limits: { maxRepeats: 0 } });
const approve = ({ approvalId }: any) => admin.make(`/approvals/${approvalId}/approve`);
const agent = await outsider();

describe("a source's tool", () => {
  it('is updated in place, keeps what is left out, and takes no name that is in use', async () => {
    const first = await put({ gate: { priority: 'HIGH' } });
    const second = await put({ name: first.name, description: 'New' });

    expect(second).toMatchObject({ id: first.id, description: 'New', requireApproval: true });
    await expect(put({ name: (await given.tool()).name })).rejects.toMatchObject({ status: 409 });
  });

  it('is offered to a model only once it is bound, and not while it is unavailable', async () => {
    const declared = await put();
    const caller = await given.agent([{ text: 'Done.' }], {
      tools: [{ id: declared.id, name: declared.name, requests: [] }],
    });
    const isOffered = async () => {
      await admin.make(caller.runs, { message: 'Go' });
      return caller.requests.at(-1)!.body.includes(declared.name);
    };

    expect(await isOffered()).toBe(false);
    await admin.patch(`/tools/${declared.id}`, { http: { method: 'GET', url: tools.url } });
    expect(await isOffered()).toBe(true);
    await put({ name: declared.name, unavailable: 'its server is away' });
    expect(await isOffered()).toBe(false);
  });

  it('has its defaults filled in for rules, reviewers and the request', async () => {
    const requests = tools.route('defaults');
    const { name } = await put({ http: { method: 'POST', url: `${tools.url}/defaults` } });
    await givenRule(admin, 'ESCALATE', { tools: [name], when: 'input.size == 10' });

    const held = await agent.execute(name);
    expect((await admin.read(`/approvals/${held.approvalId}`)).arguments).toEqual({ size: 10 });
    await approve(held);
    expect((await agent.execute(name, {}, { approvalId: held.approvalId })).action).toBe('ALLOW');
    expect(requests.map(({ body }) => body)).toEqual(['{"size":10}']);
  });

  it('hands its defaults to an agent that runs it, unlike one entered by hand', async () => {
    const byHand = await given.tool({ inputSchema });

    expect(await agent.check((await put()).name, { city: 'Oslo' })).toMatchObject({
      action: 'MODIFY',
      modifiedInput: { city: 'Oslo', size: 10 },
    });
    await agent.execute(byHand.name);
    expect(byHand.requests[0]!.body).toBe('{}');
  });
});

it('lets an agent name a built-in tool, unless a registered one has its name', async () => {
  class Echo extends BuiltInTool {
    id = randomUUID();
    name = 'echo';
    source = 'test';
    description = '';
    inputSchema = { type: 'object' };
    override assignable = true;
    async run() {
      return async () =>
        ({ status: 'SUCCESS', output: 'built in', error: null, latencyMs: 0 }) as const;
    }
  }
  server.app.get(ToolRegistry).addBuiltIn(new Echo());
  const caller = await given.agentCalling({ id: '', name: 'echo', requests: [] });
  const answer = async () => {
    await admin.make(caller.runs, { message: 'Go' });
    return caller.requests.at(-1)!.messages.at(-1)!.content;
  };

  const listed = (await admin.readAll('/tools/built-in')).map(({ name }) => name);
  expect(listed).toContain('echo');
  expect(listed).not.toContain('search_knowledge_base');
  expect(await answer()).toBe('built in');
  tools.route('echo');
  await put({ name: 'echo', http: { method: 'GET', url: `${tools.url}/echo` } });
  expect(await answer()).toBe('{"ok":true}');
});

describe('a rate', () => {
  it('holds for racing agents, whoever runs the tool, and says when to try again', async () => {
    const tool = await given.tool({ limits: { rates: [{ calls: 3, seconds: 3600 }] } });
    const agents = [await outsider(), await outsider(), await outsider()];

    const answers = await Promise.all(
      agents.flatMap((each) => [
        each.check(tool.name),
        each.execute(tool.name),
        each.check(tool.name),
      ]),
    );
    const over = answers.filter(({ retryAfterSeconds }) => retryAfterSeconds > 3000);
    expect(over).toHaveLength(6);
    for (const { error, reason } of over)
      expect(error ?? reason).toMatch(/limit of 3 calls an hour\. Try again in \d+ seconds/);

    clock.advance(3_601_000);
    expect((await agent.execute(tool.name)).outcome).toBe('SUCCESS');
  });

  it('counts a declared call when it is collected, and keeps an approval that it holds back', async () => {
    const limits = { rates: [{ calls: 1, seconds: 3600 }] };
    const { name } = await put({ limits, requireApproval: true });
    const ask = (size: number, held?: any) =>
      agent.check(name, { size }, { approvalId: held?.approvalId });
    const [first, second] = [await ask(1), await ask(2)];
    await approve(first);
    await approve(second);

    expect((await ask(1, first)).action).toBe('ALLOW');
    expect((await ask(2, second)).action).toBe('BLOCK');
    clock.advance(3_601_000);
    expect(await ask(2, second)).toMatchObject({ action: 'ALLOW', actionId: second.actionId });
  });
});

it('cuts a long list, and tells the model and the gateway', async () => {
  const handle: Handler = (_request, response) => sendJson(response, [1, 2, 3]);
  const tool = await given.tool({ handle, limits: { maxItems: 2 } });
  const caller = await given.agentCalling(tool);

  await admin.make(caller.runs, { message: 'Go' });
  expect(caller.requests[1]!.messages.at(-1)!.content).toMatch(/^\[1,2\]\n.*the list had 3/);
  expect(await agent.execute(tool.name)).toMatchObject({
    result: [1, 2],
    notice: expect.stringContaining('had 3'),
  });
});

describe('the cache', () => {
  async function cachedTool(varyBy?: string[], fields: object = {}) {
    let count = 0;
    const handle: Handler = ({ body }, response) =>
      sendJson(response, `answer ${++count}`, body.includes('nowhere') ? 404 : 200);
    const limits = { cache: { seconds: 3600, varyBy } };
    const tool = await given.tool({ handle, inputSchema, limits, ...fields });
    const ask = async (input: object) => (await agent.execute(tool.name, input)).result;
    return { ...tool, ask };
  }

  it('serves the same call, encrypted and marked, until it expires or the tool changes', async () => {
    const { id, name, ask } = await cachedTool(['city']);
    const kept = () => sql('SELECT * FROM tool_answers WHERE tool_id = $1', [id]);

    expect(await ask({ city: 'Oslo' })).toBe('answer 1');
    const again = await agent.execute(name, { city: 'Oslo', size: 5 });
    expect(again).toMatchObject({ result: 'answer 1', cachedAt: expect.any(String) });
    expect(await eventsOf(admin, agent.sessionId, 'tool.finished')).toContainEqual(
      expect.objectContaining({ actionId: again.actionId, cachedAt: again.cachedAt }),
    );
    expect(JSON.stringify(await kept())).not.toMatch(/answer 1|Oslo/);
    expect(await ask({ city: 'Rome' })).toBe('answer 2');

    clock.advance(3_601_000);
    expect(await ask({ city: 'Oslo' })).toBe('answer 3');
    await admin.patch(`/tools/${id}`, { description: 'Changed' });
    expect(await kept()).toEqual([]);
    expect(await ask({ city: 'Oslo' })).toBe('answer 4');
  });

  it('keeps no failure, and shares nothing over a misspelt name', async () => {
    const { ask } = await cachedTool(['cty']);
    const answers = [];
    for (const city of ['nowhere', 'nowhere', 'Oslo', 'Rome']) answers.push(await ask({ city }));

    expect(new Set(answers).size).toBe(4);
  });

  it('gets past no rule, and neither serves nor keeps an approved call', async () => {
    const { name, ask } = await cachedTool(['city']);
    await givenRule(admin, 'BLOCK', { tools: [name], when: 'input.size == 2' });
    await givenRule(admin, 'ESCALATE', { tools: [name], when: 'input.size == 3' });
    await ask({ size: 1 });

    expect(await agent.execute(name, { size: 2 })).toMatchObject({ action: 'BLOCK', result: null });
    const held = await agent.execute(name, { size: 3 });
    expect(held).toMatchObject({ action: 'ESCALATE', result: null });
    await approve(held);
    const approved = await agent.execute(name, { size: 3 }, { approvalId: held.approvalId });
    expect(approved.result).toBe('answer 2');
    expect(await ask({ size: 1 })).toBe('answer 1');
  });
});

it('gives the same statistics before and after they are added up, for thirty days', async () => {
  const handle: Handler = (_request, response) => sendJson(response, {}, 500);
  const tool = await given.tool({ handle, inputSchema: { properties: { n: { type: 'number' } } } });
  const read = () => admin.readAll(`/tools/statistics?toolId=${tool.id}`);
  const addUp = () => server.app.get(StatisticsService).addUp();

  await agent.check(tool.name, { n: 'invalid' });
  await agent.check(tool.name);
  for (const durationMs of [100, 100, 9000]) {
    const { actionId } = await agent.check(tool.name);
    await agent.report({ type: 'tool', tool: tool.name, actionId, durationMs });
    if (durationMs === 100) await addUp();
  }
  const figures = { calls: 4, errors: 0, refused: 1, medianMs: 100, p95Ms: 9000 };
  expect(await read()).toMatchObject([figures]);
  await addUp();
  expect(await read()).toMatchObject([figures]);

  await agent.execute(tool.name);
  expect(await read()).toMatchObject([{ calls: 5, errors: 1 }]);
  clock.advance(31 * 86_400_000);
  expect(await read()).toEqual([]);
});

describe('testing a tool', () => {
  it('previews the very request, without its secrets and without a trace', async () => {
    const http = { headers: { 'X-Key': 'the-shop-credential' } };
    const tool = await given.tool({ inputSchema, path: '/{city}', http });
    const changes = [{ type: 'CAP', field: 'size', max: 5 }];
    await givenRule(admin, 'MODIFY', { tools: [tool.name], changes });
    const call = { input: { city: 'a/b', size: 9 } };

    const { request } = await admin.make(`/tools/${tool.id}/preview`, call);
    expect(await admin.readAll(`/sessions?tool=${tool.name}`)).toEqual([]);
    const { outcome, sessionId } = await admin.make(`/tools/${tool.id}/test`, call);

    expect(outcome).toBe('SUCCESS');
    expect(request).toMatchObject({ body: '{"size":5}', headers: { 'x-key': '[masked]' } });
    expect(tool.requests).toMatchObject([
      {
        method: request.method,
        url: request.url.slice(tools.url.length),
        body: request.body,
        headers: {
          ...request.headers,
          'x-key': 'the-shop-credential',
          'idempotency-key': expect.any(String),
        },
      },
    ]);
    expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({
      origin: 'TEST',
      status: 'COMPLETED',
    });
  });

  it('waits at the gate, and runs once after approval', async () => {
    const tool = await given.tool({ requireApproval: true });
    const send = (body: object) => admin.make(`/tools/${tool.id}/test`, body);

    expect((await admin.make(`/tools/${tool.id}/preview`, {})).action).toBe('ESCALATE');
    const held = await send({});
    expect(tool.requests).toEqual([]);
    await approve(held);
    expect((await send({ approvalId: held.approvalId })).outcome).toBe('SUCCESS');
    await send({ approvalId: held.approvalId });
    expect(tool.requests).toHaveLength(1);
  });
});
