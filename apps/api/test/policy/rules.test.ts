import { describe, expect, it } from 'vitest';
import { DAY } from '../../src/platform/index.ts';
import { calling, importingAgent, result, user } from '../support/conversations.ts';
import { unique } from '../support/given.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenRule } from '../support/rules.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, recordedConversations } from '../support/test-data.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given, clock } = await signalboxForFile();
const rule = (action: string, fields?: object) => givenRule(admin, action, fields);
const outside = (fields?: object) => OutsideAgent.create(admin, fields);
const check = async (input: object, tool = 'refund') => (await outside()).check(tool, input);

const ENDLESS = `[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].all(a, ${'input.items.all(b, '.repeat(12)}true${')'.repeat(13)}`;
const TEN_ITEMS = { items: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] };

/** A hosted agent's one call. `told` gives what its model was told of it. */
async function hostedCall(input: object, toolFields: object = {}) {
  const tool = await given.tool({ ...toolFields });
  const agent = await given.agentCalling(tool, input);
  const run = await admin.make(agent.runs, { message: 'Go' });
  return {
    run,
    session: `/sessions/${run.sessionId}`,
    approval: `/approvals/${run.approvalIds[0]}`,
    sent: () => tool.requests.map(({ body }) => JSON.parse(body)),
    told: () => JSON.stringify(agent.requests.at(-1)?.messages.at(-1)),
  };
}

describe('the rules for a call', () => {
  it('all give their result, and the strictest wins', async () => {
    const cap = { type: 'cap', field: 'amount', max: 50 };
    const rules = [
      await rule('allow'),
      await rule('AUDIT', { when: 'input.amount > 10' }),
      await rule('MODIFY', { changes: [cap] }),
      await rule('ESCALATE', { tools: ['ref*'], when: 'input.amount > 100' }),
      await rule('BLOCK', { tools: ['r?fund'], when: 'input.amount > 1000', reason: 'Too much' }),
    ];
    await rule('BLOCK', { tools: ['refunds', 'Refund'] });
    await rule('BLOCK', { enabled: false });

    const answers = [];
    for (const amount of [5, 20, 60, 200, 2000]) answers.push(await check({ amount }));

    expect(answers).toMatchObject([
      { action: 'ALLOW', reason: '' },
      { action: 'ALLOW', reason: '' },
      {
        action: 'MODIFY',
        modifiedInput: { amount: 50 },
        modifications: [{ field: 'amount', reason: 'Capped at 50' }],
      },
      { action: 'ESCALATE', ruleName: rules[3].name, modifiedInput: { amount: 50 } },
      {
        action: 'BLOCK',
        ruleName: rules[4].name,
        reason: 'Too much',
        severity: 'HIGH',
        modifiedInput: null,
      },
    ]);
    expect(
      answers.map(({ results }) => results.filter(({ passed }: any) => !passed).length),
    ).toEqual([0, 1, 2, 3, 4]);
    expect(answers[0].results.map(({ ruleId }: any) => ruleId).toSorted()).toEqual(
      rules.map(({ id }): string => id).toSorted(),
    );
  });

  it('see the agent, and the session as it was before the call', async () => {
    const group = await given.group();
    const agent = await outside({ groupId: group.id });
    const when = `agent.groupId == "${group.id}" && "read_mail" in session.tools && session.toolCalls == 2`;
    await rule('BLOCK', { tools: ['send'], when });

    const actions = [];
    for (const tool of ['send', 'read_mail', 'send'])
      actions.push((await agent.check(tool)).action);

    expect(actions).toEqual(['ALLOW', 'ALLOW', 'BLOCK']);
  });

  it.each(['ALLOW', 'MODIFY', 'ESCALATE', 'BLOCK'])(
    'block if one that would %s fails, and say why',
    async (action) => {
      const { name } = await rule(action, { when: 'input.amount > 5' });

      expect(await check({})).toMatchObject({
        action: 'BLOCK',
        ruleName: name,
        reason: expect.stringContaining('amount'),
      });
      expect((await check({ amount: '9' })).action).toBe('BLOCK');
    },
  );

  it('block if a condition gives no truth value, or a cap meets text', async () => {
    await rule('ALLOW', { tools: ['a'], when: 'input.flag' });
    await rule('MODIFY', { tools: ['b'], changes: [{ type: 'CAP', field: 'amount', max: 5 }] });

    expect((await check({ flag: 'yes' }, 'a')).reason).toContain('neither true nor false');
    expect(await check({ amount: '5000' }, 'b')).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('not a number'),
    });
  });

  it('record the failure of an audit, which changes nothing', async () => {
    await rule('AUDIT', { when: 'input.amount > 5' });
    await rule('AUDIT', { when: ENDLESS });
    await rule('BLOCK', { when: 'input.items.exists(item, item > 99)' });

    const { action, results } = await check(TEN_ITEMS);

    expect(action).toBe('ALLOW');
    expect(results.filter(({ error }: any) => error).map((each: any) => each.action)).toEqual([
      'AUDIT',
      'AUDIT',
    ]);
  });

  it('cannot stall the server with loops or patterns', async () => {
    await rule('ALLOW', { tools: ['loops'], when: ENDLESS });
    await rule('BLOCK', {
      tools: [`${'*a'.repeat(60)}b`, 'pattern'],
      when: 'input.text.matches("^(a+)+$")',
    });

    expect(await check(TEN_ITEMS, 'loops')).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('did not finish'),
    });
    expect((await check({ text: `${'a'.repeat(64)}!` }, 'pattern')).action).toBe('ALLOW');
    expect((await check({}, 'a'.repeat(200))).action).toBe('ALLOW');
  });

  it('keep what they redact from the tool and from the ledger', async () => {
    await rule('MODIFY');

    const answer = await check({ body: 'SSN: 123-45-6789', password: 'open sesame' });

    expect(answer.modifiedInput).toEqual({ body: 'SSN: ***-**-****', password: '[redacted]' });
    expect(JSON.stringify(await eventsOf(admin, answer.sessionId))).not.toContain('123-45-6789');
  });
});

describe('saving a rule', () => {
  it.each([
    ['when', { when: 'input.amount >' }],
    ['when', { when: 'user.name == "a"' }],
    ['when', { when: 'session.cost > 1' }],
    ['when', { when: '1 + 1' }],
    ['when', { when: 'tool.matches("(?=a)")' }],
    ['name', { name: 'Manifest' }],
    ['tools', { tools: [] }],
    ['gate', { gate: { priority: 'HIGH' } }],
    ['changes', { changes: [{ type: 'REDACT' }] }],
    ['changes.0.field', { action: 'MODIFY', changes: [{ type: 'CAP', field: 'a..b', max: 1 }] }],
    ['gate.timeoutSeconds', { action: 'ESCALATE', gate: { timeoutAction: 'AUTO_APPROVE' } }],
  ])('refuses a bad %s: %j', async (path, fields) => {
    expectInvalid(
      await admin.post('/rules', { name: 'Bad', tools: ['*'], action: 'BLOCK', ...fields }),
      path,
    );
  });

  it('makes a version, and each decision leads to those that it used', async () => {
    const quiet = await rule('BLOCK', { when: 'false' });
    const { id, name } = await rule('ESCALATE', { gate: { priority: 'HIGH' } });
    const first = await check({});
    await admin.patch(`/rules/${id}`, { action: 'BLOCK' });
    await admin.patch(`/rules/${id}`, { action: 'BLOCK' });
    await admin.delete(`/rules/${quiet.id}`);

    expect(await check({})).toMatchObject({
      action: 'BLOCK',
      results: [{ ruleId: id, version: 2 }],
    });
    expect(await admin.readAll(`/rules/${id}/versions`)).toMatchObject([
      { version: 2, gate: null },
      { version: 1, gate: { priority: 'HIGH' } },
    ]);
    const [{ decision }] = await eventsOf(admin, first.sessionId, 'tool.requested');
    expect(decision.results).toMatchObject([{ ruleId: id, version: 1 }]);
    const inForce = await admin.readAll(`/rules?revision=${decision.revision}`);
    expect(inForce.map((each) => `${each.name} ${each.version}`).toSorted()).toEqual(
      [`${quiet.name} 1`, `${name} 1`].toSorted(),
    );
    expectProblem(
      await admin.post('/rules', { name, tools: ['*'], action: 'AUDIT' }),
      409,
      'ALREADY_EXISTS',
    );
  });

  it("holds on to its gate's group", async () => {
    const group = await given.reviewers(1);
    const { name } = await rule('ESCALATE', { gate: { reviewerGroupId: group.id } });

    expect(
      expectProblem(await admin.delete(`/groups/${group.id}`), 409, 'IN_USE').detail,
    ).toContain(name);
  });
});

describe('a hosted agent', () => {
  it('is told that a blocked call did not run, and goes on', async () => {
    await rule('BLOCK', { reason: 'Not on Sundays' });

    const { run, sent, told } = await hostedCall({ amount: 1 });

    expect(run.status).toBe('COMPLETED');
    expect(sent()).toEqual([]);
    expect(told()).toMatch(/was not run.*Not on Sundays/);
  });

  it('runs the modified call, and is told so', async () => {
    await rule('MODIFY', { changes: [{ type: 'SET', field: 'options.dryRun', value: true }] });

    const { sent, told } = await hostedCall({ amount: 1 });

    expect(sent()).toEqual([{ amount: 1, options: { dryRun: true } }]);
    expect(told()).toMatch(/A rule changed this call.*dryRun/);
  });

  it('does not run an approved call that has been forbidden meanwhile', async () => {
    await rule('ESCALATE');
    await rule('BLOCK', { when: 'session.toolCalls >= 1' });
    const [allowed, forbidden] = [await hostedCall({ amount: 1 }), await hostedCall({ amount: 2 })];
    await rule('BLOCK', { when: 'input.amount == 2' });

    for (const { approval, session } of [allowed, forbidden]) {
      await admin.make(`${approval}/approve`);
      await reaches(admin, session, 'COMPLETED');
    }

    expect([allowed.sent(), forbidden.sent()]).toEqual([[{ amount: 1 }], []]);
  });

  it('needs the approval of each group that has a say, for the same arguments', async () => {
    const [security, finance] = [await given.reviewers(1), await given.reviewers(1)];
    await rule('ESCALATE', { gate: { reviewerGroupId: security.id } });
    await rule('ESCALATE', {
      gate: { priority: 'CRITICAL', timeoutSeconds: 60, timeoutAction: 'AUTO_APPROVE' },
    });
    const { run, approval, session, sent } = await hostedCall(
      { amount: 9 },
      { gate: { reviewerGroupId: finance.id } },
    );

    expect(await admin.read(approval)).toMatchObject({ priority: 'CRITICAL', expiresAt: null });
    await security.members[0]!.api.make(`${approval}/approve`, { arguments: { amount: 8 } });
    const [second] = await admin.readAll(`/approvals?sessionId=${run.sessionId}`);
    expect(second).toMatchObject({
      arguments: { amount: 8 },
      gate: { reviewerGroupId: finance.id, allowModify: false },
    });
    expect(sent()).toEqual([]);

    await finance.members[0]!.api.make(`/approvals/${second.id}/approve`);
    await reaches(admin, session, 'COMPLETED');
    expect(sent()).toEqual([{ amount: 8 }]);
  });

  it("is governed in a workflow's tool step too", async () => {
    const tool = await given.tool();
    await rule('BLOCK', { reason: 'Closed for stocktaking' });

    const { run } = await runUntil(
      admin,
      await givenWorkflow(admin, [{ type: 'TOOL', tool: tool.name }]),
      'FAILED',
    );

    expect(run.error).toContain('Closed for stocktaking');
    expect(tool.requests).toEqual([]);
  });
});

describe("a reviewer's edit", () => {
  it('passes the rules again, for a hosted agent and an outside one', async () => {
    await rule('ESCALATE', { when: 'input.amount > 100' });
    await rule('BLOCK', { when: 'input.amount == 666', reason: 'Unlucky' });
    await rule('ESCALATE', { when: 'input.amount == 777', reason: 'Ask the board' });
    await rule('MODIFY', { changes: [{ type: 'CAP', field: 'amount', max: 1000 }] });
    const hosted = await hostedCall({ amount: 200 });

    for (const approval of [
      hosted.approval,
      `/approvals/${(await check({ amount: 200 })).approvalId}`,
    ]) {
      const edit = (edited: object) => admin.post(`${approval}/approve`, { arguments: edited });
      const refusalOf = async (edited: object) =>
        expectInvalid(await edit(edited), 'arguments').detail;

      expect(await refusalOf({ amount: 666 })).toContain('Unlucky');
      expect(await refusalOf({ amount: 777 })).toContain('Ask the board');
      expect(await refusalOf({ amount: 5000 })).toContain('Capped at 1000');
      expect(await refusalOf({ sum: 5 })).toContain('could not be evaluated');
      expect(await admin.read(approval)).toMatchObject({
        status: 'PENDING',
        arguments: { amount: 200 },
      });
      expect((await edit({ amount: 150 })).body.status).toBe('APPROVED');
    }
    await reaches(admin, hosted.session, 'COMPLETED');
    expect(hosted.sent()).toEqual([{ amount: 150 }]);
  });
});

describe('trying', () => {
  it('shows a draft alone, or the policy in force', async () => {
    await rule('BLOCK');
    const call = { tool: 'refund', input: { amount: 9 } };
    const draft = {
      tools: ['refund'],
      action: 'MODIFY',
      changes: [{ type: 'CAP', field: 'amount', max: 5 }],
    };

    expect(await admin.make('/rules/try', { ...call, rule: draft })).toMatchObject({
      modifiedInput: { amount: 5 },
    });
    expect((await admin.make('/rules/try', call)).action).toBe('BLOCK');
    expectInvalid(
      await admin.post('/rules/try', { ...call, rule: { ...draft, when: '(' } }),
      'rule.when',
    );
  });
});

describe('a backtest', () => {
  const backtest = (draft: object, period: object = {}, api = admin) =>
    api.make('/rules/backtest', { rule: { action: 'BLOCK', ...draft }, ...period });

  /** Leaves all earlier calls outside the period that it gives. */
  function fromNowOn() {
    clock.advance(DAY);
    return { from: clock.fromNow(-1000).toISOString() };
  }

  it('counts what a draft would have stopped, in the period and for the caller', async () => {
    const period = fromNowOn();
    const agent = await importingAgent(admin);
    const call = (name: string, input: object | string) => [
      calling({ name, arguments: input }),
      result('ok'),
    ];
    const session = await agent.import([
      user('Go'),
      ...call('pay', { amount: 5 }),
      ...call('pay', { amount: 500 }),
      ...call('pay', {}),
      ...call('look', 'not JSON'),
    ]);
    const draft = { tools: ['pay'], when: 'input.amount > 100' };

    expect(await backtest(draft, period)).toMatchObject({
      total: 4,
      applicable: 3,
      matched: 2,
      errors: 1,
      sessions: 1,
      byTool: [{ tool: 'pay', matched: 2 }],
      samples: [
        {
          sessionId: session.id,
          agentId: agent.id,
          input: {},
          error: expect.stringContaining('amount'),
        },
        { input: { amount: 500 }, action: 'BLOCK', error: null },
      ],
    });
    expect(
      (await backtest({ tools: ['pay'], when: 'session.toolCalls == 1' }, period)).samples,
    ).toMatchObject([{ input: { amount: 500 } }]);
    expect((await backtest(draft, { to: period.from })).byTool).toEqual([]);
    expect((await backtest(draft, period, (await given.user('viewer')).api)).total).toBe(0);
    expect((await backtest(draft, fromNowOn())).total).toBe(0);
  });

  it('reads every call of a long session', async () => {
    const period = fromNowOn();
    const calls = Array.from({ length: 1200 }, (_unused, n) => ({
      id: unique('call'),
      name: 'count',
      arguments: { n },
    }));
    await (await importingAgent(admin)).import(calls.map((call) => calling(call)));

    const found = await backtest({ tools: ['count'], when: 'input.n % 2 == 0' }, period);

    expect(found).toMatchObject({ total: 1200, matched: 600 });
    expect(found.samples).toHaveLength(50);
  });

  it.skipIf(!hasTestData('the backtest over recorded conversations'))(
    'matches a count made from the recorded conversations',
    async () => {
      const period = fromNowOn();
      const agent = await importingAgent(admin);
      const conversations = recordedConversations();
      for (const { messages } of conversations) await agent.import(messages);
      const calls = conversations
        .flatMap(({ messages }) => messages.flatMap((message) => message.tool_calls ?? []))
        .map((call) => ({ name: call.function.name, input: JSON.parse(call.function.arguments) }));
      const costly = calls.filter(
        ({ name, input }) =>
          /^(book_reservation|update_reservation_.*)$/.test(name) &&
          (input.cabin === 'business' || input.flights?.length > 2),
      );

      const found = await backtest(
        {
          tools: ['book_reservation', 'update_reservation_*'],
          when: 'has(input.cabin) && (input.cabin == "business" || size(input.flights) > 2)',
        },
        period,
      );

      expect(costly.length).toBeGreaterThan(10);
      expect(found).toMatchObject({ total: calls.length, matched: costly.length, errors: 0 });
    },
  );
});
