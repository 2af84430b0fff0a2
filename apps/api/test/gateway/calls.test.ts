import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { Silences } from '../../src/gateway/index.ts';
import { DAY, HOUR, MINUTE } from '../../src/platform/index.ts';
import { unique } from '../support/given.ts';
import { sendJson } from '../support/loopback.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenRule } from '../support/rules.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given, clock, server, sql } = await signalboxForFile();
const outside = (fields?: object) => OutsideAgent.create(admin, fields);
const approve = (id: string, body?: object) => admin.make(`/approvals/${id}/approve`, body);
const approvalsOf = (agent: OutsideAgent) => admin.readAll(`/approvals?agentId=${agent.id}`);
const sweep = () => server.app.get(Silences).sweep();
const modelCall = (inputTokens: number) => ({ type: 'model', model: 'm', usage: { inputTokens } });

/** An agent whose refund of 900 waits for a person. */
async function escalated(fields: object = { callId: 'first' }) {
  await givenRule(admin, 'ESCALATE', { tools: ['refund'], when: 'input.amount > 500' });
  const agent = await outside();
  const { approvalId } = await agent.check('refund', { amount: 900 }, fields);
  const again = (more: object = {}) =>
    agent.check('refund', { amount: 900 }, { ...fields, ...more });
  return { agent, approvalId, again };
}

describe('a check', () => {
  it('allows an unknown tool, opens a session and records the call', async () => {
    const agent = await outside();

    const answer = await agent.api.make('/gateway/check', { tool: 'crm:read', input: { id: 7 } });

    expect(answer).toMatchObject({
      action: 'ALLOW',
      reason: '',
      ruleName: null,
      severity: 'LOW',
      results: [],
      modifiedInput: null,
      approvalId: null,
    });
    expect(await admin.read(`/sessions/${answer.sessionId}`)).toMatchObject({
      agentId: agent.id,
      origin: 'GATEWAY',
      status: 'RUNNING',
      toolCalls: 1,
    });
    expect(await eventsOf(admin, answer.sessionId, 'tool.requested')).toMatchObject([
      { actionId: answer.actionId, arguments: { id: 7 }, decision: { action: 'ALLOW' } },
    ]);
  });

  it('is recorded once however often it is retried, and anew for any other call', async () => {
    const agent = await outside();
    const ask = (input: object, callId?: string) => agent.check('look', input, { callId });

    const retries = await Promise.all([1, 2, 3, 4].map(() => ask({ a: 1, b: 2 }, 'c')));
    retries.push(await ask({ b: 2, a: 1 }, 'c'));
    await Promise.all([ask({ a: 2 }, 'c'), ask({ a: 1, b: 2 }, 'd'), ask({}), ask({})]);

    expect(new Set(retries.map(({ actionId }) => actionId)).size).toBe(1);
    expect((await admin.read(agent.session)).toolCalls).toBe(5);
  });

  it('answers each of many simultaneous calls for itself, a bad one among them', async () => {
    await givenRule(admin, 'BLOCK', { when: 'input.n % 3 == 0' });
    const [agent, other] = [await outside(), await outside()];
    await other.check('look', { n: 1 });
    const numbers = Array.from({ length: 40 }, (_unused, n) => n);
    const sessionOf = (n: number) => (n === 20 ? other.sessionId : `${agent.sessionId}-${n % 4}`);

    const answers = await Promise.all(
      numbers.map((n) =>
        agent.api.post('/gateway/check', { tool: 'look', input: { n }, sessionId: sessionOf(n) }),
      ),
    );

    expect(answers.map(({ status, body }) => body.action ?? status)).toEqual(
      numbers.map((n) => (n === 20 ? 404 : ['BLOCK', 'ALLOW', 'ALLOW'][n % 3])),
    );
    const sessions = await admin.readAll(`/sessions?agentId=${agent.id}`);
    expect(sessions.map(({ toolCalls }) => toolCalls).toSorted((a, b) => a - b)).toEqual([
      9, 10, 10, 10,
    ]);
    expect((await admin.read('/ledger/verify')).errors).toEqual([]);
  });

  it("honours a registered tool's gate, schema and sensitive fields", async () => {
    const inputSchema = {
      type: 'object',
      required: ['pin'],
      properties: { pin: { writeOnly: true } },
    };
    const tool = await given.tool({ requireApproval: true, inputSchema });
    const agent = await outside();

    const held = await agent.check(tool.name, { pin: '4711' });
    const broken = await agent.check(tool.name, {});

    expect(held.action).toBe('ESCALATE');
    expect(broken).toMatchObject({ action: 'BLOCK', reason: expect.stringContaining('pin') });
    expect(
      JSON.stringify([await approvalsOf(agent), await eventsOf(admin, agent.sessionId)]),
    ).not.toContain('"4711"');
  });

  it('takes blank fields as absent and numbers as ids, as automation tools send them', async () => {
    const agent = await outside();
    const blank = { input: null, callId: '', approvalId: '', span: null, captureInput: null };

    const { sessionId } = await agent.check('look', {}, { ...blank, sessionId: 4711 });
    await agent.report({ type: 'TOOL', tool: 'look', actionId: '', error: '' });

    expect(sessionId).toBe('4711');
    expect(await eventsOf(admin, agent.sessionId, 'tool.finished')).toMatchObject([
      { status: 'SUCCESS' },
    ]);
    expect((await agent.end({ status: null, error: '' })).status).toBe('COMPLETED');
    expectInvalid(await agent.api.post('/gateway/check', { tool: 'rm\0' }), 'tool');
  });

  it('can keep its input out of the ledger, but not from the reviewer', async () => {
    const { agent } = await escalated({ captureInput: false });

    expect(await eventsOf(admin, agent.sessionId, 'tool.requested')).toMatchObject([
      { arguments: '[masked]' },
    ]);
    expect(await approvalsOf(agent)).toMatchObject([{ arguments: { amount: 900 } }]);
  });
});

describe('a key that was good a moment ago', () => {
  const report = { id: 'late', type: 'message', role: 'user', text: 'Hello' };

  it.for([
    ['a check', () => '/gateway/check', { tool: 'read' }],
    [
      'a check of an unknown approval',
      () => '/gateway/check',
      { tool: 'read', approvalId: randomUUID() },
    ],
    ['events', (id: string) => `/gateway/sessions/${id}-new/events`, { events: [report] }],
  ] as const)(
    'is refused %s as soon as it is revoked, and leaves nothing',
    async ([, path, body]) => {
      const agent = await outside();
      const sibling = await OutsideAgent.of(admin, agent.id);
      await agent.check('read');
      await sibling.check('read');
      const keys = await admin.readAll('/api-keys');
      const { id } = keys.find(({ prefix }) => agent.key.startsWith(prefix));
      await admin.delete(`/api-keys/${id}`);

      const [refused] = await Promise.all([
        agent.api.post(path(agent.id), body),
        sibling.check('read'),
      ]);

      expectProblem(refused, 401, 'UNAUTHENTICATED');
      expect(await admin.readAll(`/sessions?agentId=${agent.id}`)).toHaveLength(2);
    },
  );

  it("acts under its agent's new name at once", async () => {
    const agent = await outside();
    await agent.check('read');
    await admin.patch(`/agents/${agent.id}`, { name: 'Renamed' });

    await agent.check('write');

    expect((await eventsOf(admin, agent.sessionId)).at(-1)).toMatchObject({
      actor: { name: 'Renamed' },
      data: { tool: 'write' },
    });
  });
});

describe('an escalation', () => {
  it('raises one request, which expires after a day', async () => {
    const { agent, approvalId, again } = await escalated();

    expect(await again()).toMatchObject({
      action: 'ESCALATE',
      approvalId,
      results: [{ passed: false }],
    });
    expect(await again({ approvalId, callId: null })).toMatchObject({
      action: 'ESCALATE',
      approvalId,
    });

    const [request, ...others] = await approvalsOf(agent);
    expect(others).toEqual([]);
    expect(Date.parse(request.expiresAt) - Date.parse(request.requestedAt)).toBe(DAY);
    expect((await admin.read(agent.session)).status).toBe('PENDING_APPROVAL');
  });

  it('is good for one call, whoever asks first', async () => {
    const { approvalId, again } = await escalated({});
    await approve(approvalId);

    const answers = await Promise.all(
      ['a', 'b', 'c', null].map((callId) => again({ approvalId, callId })),
    );

    expect(answers.map(({ action }): string => action).toSorted()).toEqual([
      'ALLOW',
      'ESCALATE',
      'ESCALATE',
      'ESCALATE',
    ]);
    expect(answers.filter((answer) => answer.approvalId === approvalId)).toHaveLength(1);
  });

  it('answers a retry of that call again, until its outcome is reported', async () => {
    const { agent, approvalId, again } = await escalated();
    await approve(approvalId);

    const allowed = await again({ approvalId });
    expect([allowed.action, (await again()).action]).toEqual(['ALLOW', 'ALLOW']);
    await agent.report({ type: 'tool', tool: 'refund', actionId: allowed.actionId });

    expect((await again({ approvalId })).action).toBe('ESCALATE');
  });

  it('answers no retry with an allow once a rule forbids the call, or its run has ended', async () => {
    const { agent, approvalId, again } = await escalated();
    await approve(approvalId);
    await again();

    const { id } = await givenRule(admin, 'BLOCK', { reason: 'Frozen' });
    expect(await again()).toMatchObject({ action: 'BLOCK', reason: 'Frozen' });
    await admin.patch(`/rules/${id}`, { enabled: false });
    expect((await again()).action).toBe('ALLOW');

    await agent.end();
    await agent.check('look');
    expect((await again()).action).toBe('ESCALATE');
  });

  it('keeps its agent and its tool from being deleted', async () => {
    const [agent, tool] = [await outside(), await given.tool({ requireApproval: true })];
    await agent.execute(tool.name);

    expectProblem(await admin.delete(`/agents/${agent.id}`), 409, 'IN_USE');
    expect(expectProblem(await admin.delete(`/tools/${tool.id}`), 409).detail).toContain(tool.name);
  });

  it('covers no other input, tool or session, and is not used up by trying', async () => {
    const { agent, approvalId, again } = await escalated();
    await givenRule(admin, 'ESCALATE', { tools: ['transfer'] });
    await approve(approvalId);

    const others = [
      await again({ approvalId, input: { amount: 901 } }),
      await agent.check('transfer', { amount: 900 }, { approvalId }),
      await again({ approvalId, sessionId: unique('session') }),
    ];

    expect(others.map(({ action }) => action)).toEqual(['ESCALATE', 'ESCALATE', 'ESCALATE']);
    expect(await again({ approvalId, sessionId: null })).toMatchObject({
      action: 'ALLOW',
      sessionId: agent.sessionId,
    });
  });

  it("gives a reviewer's edit as the input to use", async () => {
    const { approvalId, again } = await escalated();
    await approve(approvalId, { arguments: { amount: 600 } });

    const edited = { action: 'MODIFY', modifiedInput: { amount: 600 } };
    expect(await again({ approvalId })).toMatchObject(edited);
    expect(await again()).toMatchObject(edited);
  });

  it("blocks with the reviewer's reason", async () => {
    const { approvalId, again } = await escalated();
    await admin.make(`/approvals/${approvalId}/reject`, { reason: 'Wrong order' });

    const blocked = {
      action: 'BLOCK',
      reason: expect.stringContaining('Wrong order'),
      stopped: false,
    };
    expect(await again()).toMatchObject(blocked);
    expect(await again({ approvalId, callId: null })).toMatchObject(blocked);
  });

  it('yields to a rule that came after it, and lasts for a day', async () => {
    const { agent, approvalId, again } = await escalated();
    const second = await agent.check('refund', { amount: 700 });
    await Promise.all([approve(approvalId), approve(second.approvalId)]);

    await givenRule(admin, 'BLOCK', { when: 'input.amount == 900', reason: 'Frozen' });
    expect(await again()).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('Frozen'),
    });
    clock.advance(DAY + MINUTE);
    expect(
      await agent.check('refund', { amount: 700 }, { approvalId: second.approvalId }),
    ).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('more than a day old'),
    });
  });

  it('outlasts the end of its session, and the agent can come back for it', async () => {
    const { agent, approvalId, again } = await escalated();

    expect((await agent.end()).status).toBe('PENDING_APPROVAL');
    await approve(approvalId);
    await sweep();
    await reaches(admin, agent.session, 'COMPLETED');

    expect((await again({ approvalId })).action).toBe('ALLOW');
    expect((await again({ approvalId })).action).toBe('ALLOW');
    expect((await admin.read(agent.session)).status).toBe('RUNNING');
  });
});

describe('a dry run', () => {
  it('answers as a check would, and changes nothing', async () => {
    const { agent, approvalId, again } = await escalated();
    await approve(approvalId);
    const evaluate = (call: object) =>
      agent.api.make('/gateway/evaluate', { tool: 'refund', ...call });
    const state = () =>
      sql(`SELECT (SELECT count(*) FROM ledger_events) AS events, count(*) FROM actions`);
    const before = await state();

    expect(await evaluate({ input: { amount: 900 } })).toMatchObject({
      action: 'ESCALATE',
      approvalId: null,
      sessionId: null,
    });
    expect(await evaluate({ input: { amount: 900 }, approvalId })).toMatchObject({
      action: 'ALLOW',
    });

    expect(await state()).toEqual(before);
    expect((await again({ approvalId, callId: 'other' })).action).toBe('ALLOW');
  });
});

describe('executing', () => {
  it('runs the tool once, and gives each retry the stored result', async () => {
    const tool = await given.tool({
      handle: (_request, response) => sendJson(response, { paid: true }),
    });
    const agent = await outside();

    const answers = await Promise.all(
      [1, 2, 3].map(() => agent.execute(tool.name, { n: 1 }, { callId: 'c' })),
    );
    answers.push(await agent.execute(tool.name, { n: 1 }, { callId: 'c' }));

    for (const answer of answers)
      expect(answer).toMatchObject({ action: 'ALLOW', result: { paid: true }, outcome: 'SUCCESS' });
    expect(tool.requests).toHaveLength(1);
  });

  it('takes an Idempotency-Key for the ids that were left out', async () => {
    const tool = await given.tool();
    const { api } = await outside();
    const send = () =>
      api.post('/gateway/execute', { tool: tool.name }, { 'idempotency-key': 'k' });

    expect((await send()).body).toEqual((await send()).body);
    expect(tool.requests).toHaveLength(1);
  });

  it('keeps a 19-digit id exact from the agent to the reviewer, the tool and back', async () => {
    const [id, neighbour] = ['9007199254740993123', '9007199254740993124'];
    const tool = await given.tool({
      handle: ({ body }, response) =>
        response.setHeader('content-type', 'application/json').end(body),
    });
    await givenRule(admin, 'ESCALATE', { tools: [tool.name], when: `input.order >= ${id}` });
    const agent = await outside();
    const send = (order: string, more = '') =>
      agent.api.post(
        '/gateway/execute',
        `{"tool":"${tool.name}","input":{"order":${order}}${more}}`,
      );

    const { approvalId } = (await send(id)).body;
    expect((await admin.get(`/approvals/${approvalId}`)).text).toContain(`"order":${id}`);
    await approve(approvalId);

    expect((await send(neighbour, `,"approvalId":"${approvalId}"`)).body.action).toBe('ESCALATE');
    expect((await send(id, `,"approvalId":"${approvalId}"`)).text).toContain(
      `"result":{"order":${id}}`,
    );
    expect(tool.requests.map(({ body }) => body)).toEqual([`{"order":${id}}`]);
    expect((await send('9007199254740993122')).body.action).toBe('ALLOW');
  });

  it('never spends one approval on both a check and an execution', async () => {
    const tool = await given.tool({ requireApproval: true });
    const agent = await outside();
    const { approvalId } = await agent.execute(tool.name, {}, { callId: 'c' });
    await approve(approvalId);

    expect((await agent.check(tool.name, {}, { callId: 'c', approvalId })).action).toBe('ALLOW');
    expect(await agent.execute(tool.name, {}, { callId: 'c', approvalId })).toMatchObject({
      action: 'ESCALATE',
      result: null,
    });
    expect(tool.requests).toEqual([]);
  });

  it('is cut short by a termination', async () => {
    const tool = await given.tool({ handle: hang });
    const agent = await outside();
    const answer = agent.execute(tool.name);
    await expect.poll(() => tool.requests.length).toBe(1);

    await admin.make(`${agent.session}/terminate`);

    expect(await answer).toMatchObject({
      outcome: 'CANCELLED',
      error: expect.stringContaining('terminated'),
    });
  });

  it("refuses a tool that is not registered, or not on the agent's list", async () => {
    const [own, other] = [await given.tool(), await given.tool()];
    const agent = await outside({ tools: [own.name] });

    for (const tool of ['unknown', other.name])
      expectInvalid(await agent.api.post('/gateway/execute', { tool }), 'tool');
    expect((await agent.execute(own.name)).outcome).toBe('SUCCESS');
  });
});

describe('the next call is blocked', () => {
  const stopped = (reason: string) => ({
    action: 'BLOCK',
    stopped: true,
    reason: expect.stringContaining(reason),
  });

  it('in a terminated session, even if it was approved or allowed before', async () => {
    const { agent, approvalId, again } = await escalated();
    await agent.check('look', {}, { callId: 'c' });
    await approve(approvalId);
    const watch = agent.api.make(`/gateway/sessions/${agent.sessionId}/watch`, { wait: 50 });

    await admin.make(`${agent.session}/terminate`, { reason: 'Enough' });

    expect(await watch).toMatchObject({ status: 'TERMINATED', reason: 'Enough' });
    expect(await again({ approvalId })).toMatchObject(stopped('Enough'));
    expect(await agent.check('look', {}, { callId: 'c' })).toMatchObject(stopped('Enough'));
    expect(await agent.check('other')).toMatchObject(stopped('Enough'));
    expect(await agent.api.make('/gateway/sessions', { id: agent.sessionId })).toMatchObject({
      status: 'TERMINATED',
    });
    expect((await agent.end()).status).toBe('TERMINATED');
  });

  it('while the agent is paused', async () => {
    const agent = await outside();
    await admin.make(`/agents/${agent.id}/pause`, { reason: 'Under review' });
    expect(await agent.check('look', {}, { callId: 'c' })).toMatchObject(stopped('Under review'));

    await admin.make(`/agents/${agent.id}/resume`);
    expect((await agent.check('look', {}, { callId: 'c' })).action).toBe('ALLOW');

    await admin.make(`/agents/${agent.id}/pause`, { terminate: true });
    expect((await admin.read(agent.session)).status).toBe('TERMINATED');
  });

  it('by the emergency stop', async () => {
    const agent = await outside();
    await agent.check('look');
    await admin.make('/emergency-stop', { reason: 'Incident' });
    const answers = [await agent.check('look'), await agent.check('look', {}, { sessionId: null })];
    await admin.delete('/emergency-stop');

    expect(answers).toMatchObject([stopped('Incident'), stopped('Incident')]);
    expect((await admin.read(agent.session)).status).toBe('TERMINATED');
    expect((await agent.check('look', {}, { sessionId: null })).action).toBe('ALLOW');
  });

  it('once reported usage has spent a budget or a limit', async () => {
    const [budgeted, limited] = [await outside(), await outside({ limits: { maxTokens: 100 } })];
    await admin.make('/budgets', {
      scope: 'AGENT',
      scopeId: budgeted.id,
      period: 'MONTHLY',
      limitTokens: 100,
    });

    for (const [agent, brake] of [
      [budgeted, 'BUDGET'],
      [limited, 'MAX_TOKENS'],
    ] as const) {
      await agent.report(modelCall(50), modelCall(49));
      expect((await agent.check('look')).action).toBe('ALLOW');
      await agent.report(modelCall(1));
      expect(await agent.check('look')).toMatchObject(stopped('100 tokens'));
      expect(await eventsOf(admin, agent.sessionId, 'session.terminated')).toMatchObject([
        { brake },
      ]);
    }
  });

  it('after the same call gave the same result five times in one run', async () => {
    const agent = await outside();
    const call = async (output: unknown) => {
      const answer = await agent.check('status');
      if (answer.actionId)
        await agent.report({ type: 'tool', tool: 'status', actionId: answer.actionId, output });
      return answer;
    };

    for (const output of [1, 1, 1, 1]) await call(output);
    await agent.end();
    for (const output of [1, 2, 1, 1, 1, 1]) expect((await call(output)).action).toBe('ALLOW');

    expect(await call(1)).toMatchObject(stopped('5 times'));
    expect((await admin.read(agent.session)).status).toBe('TERMINATED');
  });

  it('after calls without a known result only if maxRepeats is set', async () => {
    const allowedOfEight = async (limits: object) => {
      const agent = await outside({ limits });
      const answers = await Promise.all(Array.from({ length: 8 }, () => agent.check('status')));
      return answers.filter(({ action }) => action === 'ALLOW').length;
    };

    expect([
      await allowedOfEight({}),
      await allowedOfEight({ maxRepeats: 0 }),
      await allowedOfEight({ maxRepeats: 3 }),
    ]).toEqual([8, 8, 3]);
  });
});

describe('reported events', () => {
  it('become a conversation with its cost, once however often they are sent', async () => {
    const model = unique('model');
    await admin.make('/prices', { model, inputPerMillion: 2, outputPerMillion: 10 });
    const agent = await outside();
    const { actionId } = await agent.check('look', { order: 17 }, { callId: 'c' });
    const events = [
      { id: '1', type: 'message', role: 'user', text: 'Where is my parcel?' },
      {
        id: '2',
        type: 'model',
        model,
        text: 'On its way.',
        usage: { inputTokens: 1000, outputTokens: 100 },
      },
      { id: '3', type: 'tool', tool: 'look', callId: 'c', output: 'shipped', durationMs: 3.4 },
      { id: '4', type: 'tool', tool: 'note', input: { a: 1 }, error: 'Disk full' },
      { id: '5', type: 'span', kind: 'agent', name: 'support', span: { id: 'root' } },
    ];

    const receipts = await Promise.all([
      agent.report(...events, events[0]!),
      agent.report(...events),
    ]);

    expect(receipts.map(({ accepted }) => accepted).toSorted((a, b) => a - b)).toEqual([0, 5]);
    expect(receipts[0].duplicates + receipts[1].duplicates).toBe(6);
    expect(await admin.read(agent.session)).toMatchObject({
      title: 'Where is my parcel?',
      modelCalls: 1,
      toolCalls: 2,
      toolErrors: 1,
      inputTokens: 1000,
      costUsd: 0.003,
    });
    expect((await eventsOf(admin, agent.sessionId, 'tool.finished'))[0]).toMatchObject({
      actionId,
      output: 'shipped',
      latencyMs: 3,
    });
    expect(await admin.readAll('/sessions?q=parcel')).toMatchObject([{ id: agent.sessionId }]);
  });

  it('are refused one by one, with the cause', async () => {
    const agent = await outside();
    const good = { id: 'good', type: 'message', role: 'user', text: 'Half \uD83D and \0' };
    const events = [null, { ...modelCall(-1), id: 'negative' }, good, { id: 'odd', type: 'dance' }];

    const receipt = await agent.api.make(`/gateway/sessions/${agent.sessionId}/events`, { events });

    expect(receipt).toMatchObject({
      accepted: 1,
      refused: [
        { index: 0, id: null },
        { index: 1, id: 'negative', reason: expect.stringContaining('usage.inputTokens') },
        { index: 3, id: 'odd', reason: expect.stringContaining('type') },
      ],
    });
  });

  it('are kept after a termination, which the receipt tells', async () => {
    const agent = await outside();
    await agent.check('look');
    await admin.make(`${agent.session}/terminate`);

    const receipt = await agent.report(modelCall(7), {
      type: 'message',
      role: 'user',
      text: 'Go on',
    });

    expect(receipt.session.status).toBe('TERMINATED');
    expect(await admin.read(agent.session)).toMatchObject({ status: 'TERMINATED', inputTokens: 7 });
  });

  it('show a call that ran although it was blocked', async () => {
    await givenRule(admin, 'BLOCK');
    const agent = await outside();
    const { actionId } = await agent.check('drop');

    await agent.report({ type: 'tool', tool: 'drop', actionId, output: 'dropped' });

    expect(await eventsOf(admin, agent.sessionId, 'tool.finished')).toMatchObject([
      { status: 'BLOCKED' },
      { status: 'SUCCESS' },
    ]);
  });
});

describe('a session', () => {
  it('ends as its agent says, and goes on only for a new turn', async () => {
    const agent = await outside();
    expect((await agent.api.post('/gateway/sessions', { id: agent.sessionId })).status).toBe(201);

    expect((await agent.end({ error: 'Out of ideas' })).status).toBe('FAILED');
    expect((await agent.end()).status).toBe('FAILED');
    expect((await agent.report(modelCall(1))).session.status).toBe('FAILED');
    expect(
      (await agent.report({ type: 'message', role: 'user', text: 'Again' })).session.status,
    ).toBe('RUNNING');
  });

  it('times out when it is silent, but not while it is watched or waits for a person', async () => {
    const { agent: waiting } = await escalated();
    const [silent, watched] = [await outside(), await outside()];
    const patient = await outside({ limits: { timeoutSeconds: 7200 } });
    for (const agent of [silent, watched, patient]) await agent.check('look');

    clock.advance(20 * MINUTE);
    await watched.api.make(`/gateway/sessions/${watched.sessionId}/watch`);
    clock.advance(20 * MINUTE);
    await sweep();

    const statuses = [silent, watched, patient, waiting].map(
      async ({ session }) => (await admin.read(session)).status,
    );
    expect(await Promise.all(statuses)).toEqual([
      'TIMEOUT',
      'RUNNING',
      'RUNNING',
      'PENDING_APPROVAL',
    ]);
    clock.advance(2 * HOUR);
    await sweep();
    expect((await admin.read(patient.session)).status).toBe('TIMEOUT');
    expect((await silent.report(modelCall(1))).session.status).toBe('RUNNING');
  });

  it("and its approvals are out of reach of another agent's key", async () => {
    const { agent, approvalId } = await escalated();
    const { api } = await outside();
    const path = `/gateway/sessions/${agent.sessionId}`;
    const before = await admin.read(agent.session);

    const answers = await Promise.all([
      api.post('/gateway/check', { tool: 'look', sessionId: agent.sessionId }),
      api.post('/gateway/evaluate', { tool: 'look', sessionId: agent.sessionId }),
      api.post('/gateway/check', { tool: 'refund', input: { amount: 900 }, approvalId }),
      api.post('/gateway/sessions', { id: agent.sessionId }),
      api.post(`${path}/events`, { events: [] }),
      api.post(`${path}/watch`),
      api.post(`${path}/end`),
      api.get(agent.session),
      api.get(`/approvals/${approvalId}`),
    ]);

    for (const answer of answers) expectProblem(answer, 404);
    expectProblem(await agent.api.post(`/approvals/${approvalId}/approve`), 403);
    expect(await admin.read(agent.session)).toEqual(before);
  });

  it('that Signalbox runs cannot be written to with the key of its agent', async () => {
    const { agent, run } = await given.pausedRun();
    const { api } = await OutsideAgent.of(admin, agent.id);

    expectProblem(await api.post(`/gateway/sessions/${run.sessionId}/end`), 409, 'WRONG_ORIGIN');
  });
});

it('leaves a valid ledger', async () => {
  expect((await admin.read('/ledger/verify')).errors).toEqual([]);
});
