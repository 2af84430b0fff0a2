import { parseJson } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { StepLauncher } from '../../src/workflows/engine/step-launcher.ts';
import { sendJson } from '../support/loopback.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil, trailOf } from '../support/workflows.ts';

const { admin, given, server } = await signalboxForFile();
const transform = (key: string, template: unknown = key) => ({ type: 'TRANSFORM', key, template });

describe('tools, conditions and transforms', () => {
  it('need no model, and pass values on with their types and digits', async () => {
    const lookup = await given.tool({
      handle: (_request, response) => sendJson(response, { total: 40 }),
    });
    const refund = await given.tool();
    const workflow = await givenWorkflow(admin, [
      { type: 'TOOL', key: 'order', tool: lookup.name, arguments: { id: '{{ input.id }}' } },
      transform('half', { amount: '{{ previous.total / 2 }}' }),
      { type: 'CONDITION', expression: 'previous.amount < steps.order.total' },
      {
        type: 'TOOL',
        tool: refund.name,
        arguments: { amount: '{{ previous.amount }}', note: 'For {{ input.name }}' },
      },
    ]);
    const input = parseJson('{"id": 1234567890123456789, "name": "\\", \\"amount\\": 9 {{ 1 }}"}');
    const { session } = await runUntil(admin, workflow, 'COMPLETED', { input });

    expect(lookup.requests).toMatchObject([{ body: '{"id":1234567890123456789}' }]);
    expect(JSON.parse(refund.requests[0]!.body)).toEqual({
      amount: 20,
      note: 'For ", "amount": 9 {{ 1 }}',
    });
    expect(await admin.read(session)).toMatchObject({
      status: 'COMPLETED',
      modelCalls: 0,
      toolCalls: 2,
    });
  });

  it.each([
    [500, 'COMPLETED', ['valid', 'large', 'slow', 'last']],
    [50, 'COMPLETED', ['valid', 'large', 'quick', 'last']],
    [-1, 'FAILED', ['valid']],
  ])('branch: an amount of %i ends %s after %j', async (amount, status, keys) => {
    const workflow = await givenWorkflow(admin, [
      { type: 'CONDITION', key: 'valid', expression: 'input.amount > 0', otherwise: 'FAIL' },
      { type: 'CONDITION', key: 'large', expression: 'input.amount > 100', otherwise: 'quick' },
      { ...transform('slow'), next: 'last' },
      transform('quick'),
      { ...transform('last', '{{ previous }}'), next: 'END' },
      transform('never'),
    ]);
    const { run } = await runUntil(admin, workflow, status, { input: { amount } });

    expect(trailOf(run)).toEqual(keys.map((key) => `${key}: COMPLETED`));
    expect(run.output).toBe(keys[2] ?? null);
  });
});

describe('a step that fails', async () => {
  const broken = await given.tool({ handle: (_request, response) => sendJson(response, {}, 500) });
  const strict = await given.tool({ inputSchema: { properties: { id: { type: 'number' } } } });
  const refused = await given.agent([{ status: 400 }]);

  it.each([
    ['a tool', { type: 'TOOL', tool: broken.name }, '500'],
    [
      'arguments',
      { type: 'TOOL', tool: strict.name, arguments: { id: '{{ input }}' } },
      'id must be number',
    ],
    ['a model', { agentId: refused.id, action: 'Go' }, '400'],
    ['a template', transform('x', '{{ input.missing }}'), 'input.missing'],
    ['a condition', { type: 'CONDITION', expression: 'input.text' }, 'neither true nor false'],
    ['its size', transform('x', '{{ input.text }}'.repeat(50)), 'larger than 4 MiB'],
  ])('because of %s ends the run and names the cause', async (_what, step, cause) => {
    const workflow = await givenWorkflow(admin, [
      { ...step, name: 'Weak', key: 'weak' },
      transform('never'),
    ]);
    const { run, session } = await runUntil(admin, workflow, 'FAILED', {
      input: { text: 'x'.repeat(100_000) },
    });

    expect(run.error).toContain('The step "Weak" failed.');
    expect(run.error).toContain(cause);
    expect(trailOf(run)).toEqual(['weak: FAILED']);
    expect(await admin.read(session)).toMatchObject({ status: 'FAILED' });
  });
});

describe('a run', () => {
  it('keeps the steps that it started with, even if its workflow is deleted', async () => {
    const workflow = await givenWorkflow(admin, [{ type: 'APPROVAL' }, transform('old')]);
    const { path, approval } = await runUntil(admin, workflow, 'PAUSED');

    await admin.patch(`/workflows/${workflow.id}`, { steps: [transform('new')] });
    await admin.delete(`/workflows/${workflow.id}`);
    await admin.make(`${approval}/approve`);

    expect(await reaches(admin, path, 'COMPLETED')).toMatchObject({
      output: 'old',
      workflowVersion: 1,
      steps: workflow.steps,
    });
  });

  it('starts a step once, however often its job is delivered', async () => {
    const workflow = await givenWorkflow(admin, [transform('first'), { type: 'APPROVAL' }]);
    const { run, sessionId } = await runUntil(admin, workflow, 'PAUSED');

    const launcher = server.app.get(StepLauncher);
    await Promise.all(
      [1, 2, 2].map((stepOrder) => launcher.run({ runId: run.id, sessionId, stepOrder })),
    );

    expect(await eventsOf(admin, sessionId, 'step.started')).toHaveLength(2);
  });

  it("is terminated together with its agent's model call", async () => {
    const cut = Promise.withResolvers<void>();
    const agent = await given.agent([
      { text: 'Thinking', holdUntil: FOREVER, onDisconnect: cut.resolve },
    ]);
    const workflow = await givenWorkflow(admin, [
      { agentId: agent.id, action: 'Go', key: 'ask' },
      transform('never'),
    ]);
    const { path, session } = await runUntil(admin, workflow, 'RUNNING');
    await expect.poll(() => agent.requests).toHaveLength(1);

    await admin.make(`${session}/terminate`, { reason: 'Wrong order' });
    await cut.promise;

    const run = await reaches(admin, path, 'CANCELLED');
    expect([trailOf(run), run.error]).toEqual([
      ['ask: CANCELLED'],
      'Terminated by Admin key: Wrong order',
    ]);
    expect(await admin.read(session)).toMatchObject({ status: 'TERMINATED' });
  });

  it('passes secrets on, and shows them nowhere', async () => {
    const tool = await given.tool();
    const agent = await given.agent([{ text: 'Seen.' }]);
    const workflow = await givenWorkflow(admin, [
      { type: 'APPROVAL' },
      { agentId: agent.id, action: 'Read this' },
      { type: 'TOOL', tool: tool.name, arguments: { password: '{{ input.password }}' } },
    ]);
    const input = { user: 'ada', password: 'open sesame' };
    const { path, approval, sessionId } = await runUntil(admin, workflow, 'PAUSED', { input });
    const shown = await admin.read(`${approval}?masked=true`);
    await admin.make(`${approval}/approve`, { arguments: { ...shown.arguments, user: 'bo' } });
    const run = await reaches(admin, path, 'COMPLETED');

    expect(agent.requests[0]!.messages[0]!.content).toContain(
      '{"user":"bo","password":"open sesame"}',
    );
    expect(tool.requests).toMatchObject([{ body: '{"password":"open sesame"}' }]);
    expect(JSON.stringify([shown, run, await eventsOf(admin, sessionId)])).not.toContain('sesame');
  });

  it('is seen only by those who may read its session', async () => {
    const workflow = await givenWorkflow(admin, [transform('only')]);
    const { path } = await runUntil(admin, workflow, 'COMPLETED');
    const { api } = await given.user('member');

    expectProblem(await api.get(path), 404);
    expectProblem(await (await given.user('reviewer')).api.get(path), 404);
    expect(await api.readAll(`/workflows/${workflow.id}/runs`)).toEqual([]);
    expect(await admin.readAll(`/workflows/${workflow.id}/runs?status=completed`)).toHaveLength(1);
    expect(await admin.readAll(`/workflows/${workflow.id}/runs?status=paused`)).toEqual([]);
  });

  it('starts once for one Idempotency-Key, and never without steps or an input', async () => {
    const { id } = await givenWorkflow(admin, []);
    const start = (body: object) =>
      admin.post(`/workflows/${id}/run`, body, { 'idempotency-key': 'once' });

    expectProblem(await start({ input: 'Go' }), 409, 'NO_STEPS');
    await admin.make(`/workflows/${id}/steps`, transform('only'));
    for (const body of [{}, { input: 5 }, { input: [] }]) expectInvalid(await start(body), 'input');
    expect((await start({ input: 'Go' })).body).toEqual((await start({ input: 'Go' })).body);
    expect(await admin.readAll(`/workflows/${id}/runs`)).toHaveLength(1);
  });
});
