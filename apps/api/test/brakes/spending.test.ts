import { afterEach, describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../src/platform/index.ts';
import { listeningChannel } from '../support/alerts.ts';
import { unique } from '../support/given.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenSchedule } from '../support/schedules.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given, clock, tools } = await signalboxForFile();
const tool = await given.tool();
const GO = { message: 'Go' };

/** Each of its model calls takes 110 tokens and costs ten cents. */
async function pricedAgent(kind: 'answers' | 'never ends', fields: object = {}) {
  const model = unique('model');
  await admin.make('/prices', { model, inputPerMillion: 1000, outputPerMillion: 0 });
  const calls = kind === 'answers' ? [] : [{ name: tool.name, arguments: {} }];
  const { limits, ...others } = fields as { limits?: object };
  return given.agent([{ text: 'Text', calls }], {
    model,
    tools: [tool],
    limits: { maxRepeats: 0, ...limits },
    ...others,
  });
}

/** Every test has a month to itself, and starts at noon UTC on its tenth day. */
function moveToNextMonth() {
  const now = clock.now();
  clock.advance(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1, 10, 12) - now.getTime());
}
moveToNextMonth();

afterEach(async () => {
  for (const { id } of await admin.readAll('/budgets')) await admin.delete(`/budgets/${id}`);
  await admin.patch('/settings', { timezone: 'UTC' });
  moveToNextMonth();
});

describe("a session's limit", () => {
  it.each([
    ['MAX_TOKENS', { maxTokens: 300 }, '330 tokens, and its limit is 300 tokens'],
    ['MAX_COST', { maxCostUsd: 0.3 }, '$0.3, and its limit is $0.3'],
  ])(
    '%s ends it at the call that reaches it, before that call runs its tools',
    async (brake, limits, reason) => {
      const agent = await pricedAgent('never ends', { limits });
      const { sessionId } = await admin.make(agent.runs, GO);

      expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({
        status: 'TERMINATED',
        modelCalls: 3,
        toolCalls: 2,
      });
      expect(await eventsOf(admin, sessionId, 'session.terminated')).toEqual([
        { brake, reason: expect.stringContaining(reason) },
      ]);
    },
  );

  it('counts all its runs, and lets a finished answer stand', async () => {
    const agent = await pricedAgent('answers', { limits: { maxTokens: 200 } });
    const statuses = [];
    while (statuses.length < 3)
      statuses.push((await admin.make(agent.runs, { ...GO, sessionId: agent.id })).status);

    expect(statuses).toEqual(['COMPLETED', 'COMPLETED', 'CANCELLED']);
    expect(agent.requests).toHaveLength(2);
  });
});

describe('a budget', () => {
  it.each(['AGENT', 'GROUP', 'ORGANISATION'])(
    'of the scope %s warns once, and then refuses model calls',
    async (scope) => {
      const group = await given.group();
      const channel = await listeningChannel(admin, tools);
      const agent = await pricedAgent('never ends', { groupId: group.id });
      const bystander = await pricedAgent('answers');
      const scopeId = { AGENT: agent.id, GROUP: group.id }[scope];
      const { id } = await admin.make('/budgets', {
        scope,
        scopeId,
        period: 'daily',
        limitUsd: 0.5,
        warnAtPercent: 60,
      });
      const { sessionId } = await admin.make(agent.runs, GO);

      expect(agent.requests).toHaveLength(5);
      expect(await eventsOf(admin, sessionId, 'session.terminated')).toMatchObject([
        { brake: 'BUDGET' },
      ]);
      expect(await admin.read(`/budgets/${id}`)).toMatchObject({
        status: 'EXHAUSTED',
        spentUsd: 0.5,
        spentTokens: 550,
        usedPercent: 100,
      });
      expect(await channel.queuedEvents()).toEqual([
        'budget.warning',
        'budget.exhausted',
        'brake.tripped',
      ]);
      expect(
        expectProblem(await admin.post(agent.runs, GO), 409, 'BUDGET_EXHAUSTED').detail,
      ).toContain('$0.5 of $0.5');
      expect((await admin.post(bystander.runs, GO)).status).toBe(
        scope === 'ORGANISATION' ? 409 : 200,
      );
    },
  );

  it('is overshot by no more than the calls in flight', async () => {
    const agent = await pricedAgent('never ends');
    const { id } = await admin.make('/budgets', {
      scope: 'AGENT',
      scopeId: agent.id,
      period: 'MONTHLY',
      limitUsd: 3,
    });
    await Promise.all(Array.from({ length: 8 }, () => admin.post(agent.runs, GO)));

    const calls = agent.requests.length;
    expect(calls).toBeGreaterThanOrEqual(30);
    expect(calls).toBeLessThanOrEqual(30 + 7);
    expect(await admin.read(`/budgets/${id}`)).toMatchObject({
      spentUsd: calls / 10,
      spentTokens: calls * 110,
    });
  });

  it("counts from the start of its period in the organisation's zone, and starts afresh", async () => {
    await admin.patch('/settings', { timezone: 'Asia/Kathmandu' });
    const agent = await pricedAgent('answers');
    await admin.make(agent.runs, GO);
    const budget = (period: string, limitUsd: number) =>
      admin.make('/budgets', { scope: 'AGENT', scopeId: agent.id, period, limitUsd });
    const [daily, monthly] = [await budget('DAILY', 0.1), await budget('MONTHLY', 0.2)];

    expect(daily).toMatchObject({
      status: 'EXHAUSTED',
      resetsAt: expect.stringMatching(/-10T18:15:00/),
    });
    clock.advance(6 * HOUR);
    expectProblem(await admin.post(agent.runs, GO), 409);
    clock.advance(HOUR / 2);
    await admin.make(agent.runs, GO);

    clock.advance(DAY);
    expect(expectProblem(await admin.post(agent.runs, GO), 409).detail).toContain('Monthly');
    await admin.patch(`/budgets/${monthly.id}`, { limitUsd: 1 });
    await admin.make(agent.runs, GO);
    await admin.patch('/settings', { timezone: 'America/Los_Angeles' });
    expect(await admin.read(`/budgets/${daily.id}`)).toMatchObject({
      spentUsd: 0.1,
      resetsAt: expect.stringMatching(/-12T0[78]:00/),
    });
  });

  it('binds an unpriced model by tokens, also in workflows and schedules', async () => {
    const agent = await given.agent([{ text: 'Free' }]);
    const { id } = await admin.make('/budgets', {
      scope: 'AGENT',
      scopeId: agent.id,
      period: 'DAILY',
      limitTokens: 100,
    });
    const step = { agentId: agent.id, action: 'Go' };
    const { run } = await runUntil(admin, await givenWorkflow(admin, [step, step]), 'CANCELLED');
    const { path, showsRuns } = await givenSchedule(admin, agent, { enabled: false });
    await admin.make(`${path}/run`);

    expect(run.error).toContain('110 of 100 tokens');
    expect(await showsRuns('SKIPPED')).toMatchObject([{ reason: run.error }]);
    expect(await admin.read(`/budgets/${id}`)).toMatchObject({ spentUsd: 0, unpricedCalls: 1 });
  });

  it('is refused without a limit or an owner, or a second time', async () => {
    const valid = { scope: 'ORGANISATION', period: 'DAILY', limitUsd: 5 };
    const { id } = await admin.make('/budgets', valid);

    expectProblem(await admin.post('/budgets', valid), 409, 'ALREADY_EXISTS');
    expectInvalid(await admin.patch(`/budgets/${id}`, { limitUsd: null }), 'limitUsd');
    for (const scope of ['AGENT', 'GROUP', 'ORGANISATION']) {
      expectInvalid(
        await admin.post('/budgets', { ...valid, scope, scopeId: 'missing' }),
        'scopeId',
      );
    }
  });
});

it('charts runs, failures and spend by agent, group, model and origin', async () => {
  const group = await given.group();
  const paid = await pricedAgent('answers', { groupId: group.id });
  const failing = await given.agent([{ status: 400 }]);
  const workflow = await givenWorkflow(admin, [{ agentId: paid.id, action: 'Go' }]);
  await admin.make(paid.runs, GO);
  clock.advance(DAY);
  await admin.make(failing.runs, GO);
  const { path, showsRuns } = await givenSchedule(admin, workflow, {
    targetType: 'WORKFLOW',
    enabled: false,
  });
  await admin.make(`${path}/run`);
  await showsRuns('COMPLETED');

  const totalsBy = async (by: string) => {
    const { series } = await admin.read(`/insights/usage?by=${by}&days=2`);
    return Object.fromEntries(
      series.map(({ name, total }: any) => [name, [total.runs, total.failures, total.costUsd]]),
    );
  };
  expect(await totalsBy('agent')).toEqual({
    [paid.id]: [1, 0, 0.2],
    [failing.id]: [1, 1, 0],
    [workflow.name]: [1, 0, 0],
  });
  expect(await totalsBy('group')).toEqual({ [group.name]: [1, 0, 0.2], 'No group': [2, 1, 0] });
  expect(await totalsBy('model')).toEqual({
    [paid.model]: [1, 0, 0.2],
    [failing.model]: [1, 1, 0],
    Workflows: [1, 0, 0],
  });
  expect(await totalsBy('origin')).toEqual({ API: [2, 1, 0.1], Schedule: [1, 0, 0.1] });

  const { buckets, total, series } = await admin.read('/insights/usage?days=1');
  expect([buckets.length, total.runs]).toEqual([24, 2]);
  expect(series.find(({ key }: any) => key === paid.id).points[12]).toMatchObject({
    tokens: 110,
    costUsd: 0.1,
  });
});
