import { describe, expect, it } from 'vitest';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();
const { api: reviewer } = await given.user('reviewer');

const inputSchema = {
  properties: { amount: { type: 'number', maximum: 100 }, card: { $ref: '#/$defs/card' } },
  $defs: { card: { properties: { number: { type: 'integer', writeOnly: true } } } },
};

describe('edit and approve', () => {
  it('runs the new arguments, keeps both versions, and tells the model what ran', async () => {
    const { tool, agent, run, approval, session } = await given.pausedRun({ inputSchema });
    const edited = '{"amount":25,"order":1234567890123456789}';

    const decided = await reviewer.make(`${approval}/approve`, `{"arguments":${edited}}`);
    await reaches(admin, session, 'COMPLETED');

    expect(decided).toMatchObject({
      status: 'APPROVED',
      arguments: { amount: 25 },
      proposedArguments: { amount: 40 },
    });
    expect(tool.requests).toMatchObject([{ body: edited }]);
    expect(await eventsOf(admin, run.sessionId, 'tool.requested')).toMatchObject([
      { arguments: { amount: 40 } },
    ]);
    expect(await eventsOf(admin, run.sessionId, 'approval.edited')).toMatchObject([
      { arguments: { amount: 25 } },
    ]);
    const [call, result] = agent.requests[1]!.messages.slice(-2);
    expect(call!.tool_calls![0]!.function.arguments).toBe('{"amount":40}');
    expect(result!.content).toMatch(/reviewer edited.*do not repeat/);
    expect(result!.content).toContain(`${edited}\n{"ok":true}`);
  });

  it.each([
    ['break the schema', { inputSchema }, { amount: 101 }, 'must be <= 100'],
    ['leave their path', { path: '/{amount}' }, { amount: '..' }, 'part of the path'],
    [
      'meet a gate that allows none',
      { gate: { allowModify: false } },
      { amount: 1 },
      'does not allow',
    ],
  ])(
    'is refused for arguments that %s, and nothing changes',
    async (_why, fields, edited, fault) => {
      const { approval } = await given.pausedRun(fields);

      const answer = await reviewer.post(`${approval}/approve`, { arguments: edited });

      expect(answer.body).toMatchObject({
        status: 400,
        errors: [{ path: 'arguments', message: expect.stringContaining(fault) }],
      });
      expect(await admin.read(approval)).toMatchObject({
        status: 'PENDING',
        arguments: { amount: 40 },
        votes: [],
      });
    },
  );

  it('cannot switch to another tool', async () => {
    const other = await given.tool({ requireApproval: true });
    const { tool, approval, session } = await given.pausedRun();

    await reviewer.make(`${approval}/approve`, {
      tool: other.name,
      name: other.name,
      arguments: { tool: other.name },
    });
    await reaches(admin, session, 'COMPLETED');

    expect([tool.requests.length, other.requests.length]).toEqual([1, 0]);
  });

  it('never takes a misspelt edit for an approval of the original', async () => {
    const { approval } = await given.pausedRun();
    const answer = await admin.post(`${approval}/approve`, { argument: { amount: 1 } });
    expect(answer.body).toMatchObject({ status: 400, errors: [{ path: 'argument' }] });

    const stray = { approver: 'somebody@example.com', status: 'REJECTED', replacement: 'x' };
    expect(await admin.make(`${approval}/approve`, stray)).toMatchObject({
      status: 'APPROVED',
      decidedByName: 'Admin key',
    });
  });

  it('takes unchanged arguments for no edit', async () => {
    const { approval } = await given.pausedRun({ gate: { allowModify: false } });

    expect(await reviewer.make(`${approval}/approve`, { arguments: { amount: 40 } })).toMatchObject(
      { status: 'APPROVED', revision: 0 },
    );
  });
});

describe('sensitive arguments', () => {
  const exact = {
    amount: 40,
    card: { number: 4_242_424_242, holder: 'Shop' },
    password: 'hunter2',
  };
  const shown = { amount: 40, card: { number: '[masked]', holder: 'Shop' }, password: '[masked]' };

  it('are masked without approvals:reveal, and an edit never writes the mask back', async () => {
    const { tool, agent, approval, session } = await given.pausedRun({ inputSchema }, exact);
    expect((await reviewer.read(approval)).arguments).toEqual(shown);
    expect((await admin.read(approval)).arguments).toEqual(exact);

    const decided = await reviewer.post(`${approval}/approve`, {
      arguments: { ...shown, card: { ...shown.card, holder: 'Other' } },
    });
    await reaches(admin, session, 'COMPLETED');

    expect(JSON.parse(tool.requests[0]!.body)).toEqual({
      ...exact,
      card: { ...exact.card, holder: 'Other' },
    });
    expect(JSON.parse(agent.requests[1]!.messages[1]!.tool_calls![0]!.function.arguments)).toEqual(
      exact,
    );
    expect(decided.text + (await admin.get(`${session}/export`)).text).not.toMatch(
      /hunter2|4242424242/,
    );
  });

  it('stay with their own item when another is removed', async () => {
    const logins = [
      { user: 'a', password: 'of a' },
      { user: 'b', password: 'of b' },
    ];
    const { tool, approval, session } = await given.pausedRun({}, { logins });

    await reviewer.make(`${approval}/approve`, {
      arguments: { logins: [{ user: 'b', password: '[masked]' }] },
    });
    await reaches(admin, session, 'COMPLETED');

    expect(JSON.parse(tool.requests[0]!.body)).toEqual({ logins: [logins[1]] });
  });

  it.each([
    { copied: '[masked]' },
    { password: 'half [masked]' },
    { logins: [{ user: 'renamed', password: '[masked]' }] },
  ])('refuse a mask that stands for nothing certain: %j', async (edited) => {
    const logins = [
      { user: 'a', password: 'of a' },
      { user: 'b', password: 'of b' },
    ];
    const { approval } = await given.pausedRun({}, { password: 'hunter2', logins });

    expect((await reviewer.post(`${approval}/approve`, { arguments: edited })).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining('holds a mask'),
    });
  });
});

describe("a request's risks", () => {
  it('say what kind of tool it is and what the deadline will do', async () => {
    const gate = { timeoutSeconds: 3600, timeoutAction: 'AUTO_APPROVE' };
    const { approval } = await given.pausedRun({
      inputSchema,
      gate,
      permission: 'admin',
      http: { method: 'DELETE' },
    });

    const context = await reviewer.read(`${approval}/context`);

    expect(context.inputSchema).toEqual(inputSchema);
    expect(context.risks.map(({ text }: { text: string }) => text).join(' ')).toMatch(
      /administrative.*deletes data.*approved automatically/,
    );
  });
});
