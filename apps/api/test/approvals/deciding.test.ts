import { describe, expect, it } from 'vitest';
import { sendJson } from '../support/loopback.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

describe('a tool that requires approval', () => {
  it('pauses the run, and runs once after approval with what was approved', async () => {
    const { tool, agent, run, session, approval, status } = await given.pausedRun();

    expect(run.status).toBe('PAUSED');
    expect(await admin.read(session)).toMatchObject({
      status: 'PENDING_APPROVAL',
      pendingApprovals: 1,
    });
    expect(await admin.read(approval)).toMatchObject({
      status: 'PENDING',
      sessionId: run.sessionId,
      agentId: agent.id,
      tool: tool.name,
      arguments: { amount: 40 },
      priority: 'MEDIUM',
      decidedBy: null,
    });
    expect(tool.requests).toHaveLength(0);

    const reviewer = await given.user('reviewer');
    const decided = await reviewer.api.post(`${approval}/approve`, {
      note: 'Checked',
      approver: 'someone else',
    });

    expect(decided.status).toBe(200);
    expect(decided.body).toMatchObject({
      status: 'APPROVED',
      decidedBy: reviewer.id,
      note: 'Checked',
    });
    expect(await reaches(admin, status, 'COMPLETED')).toMatchObject({
      content: 'Done.',
      approvalIds: [],
    });
    expect(tool.requests.map((request) => request.body)).toEqual(['{"amount":40}']);
    expect((await eventsOf(admin, run.sessionId)).map((event) => event.type)).toEqual([
      'session.opened',
      'run.started',
      'message.user',
      'message.assistant',
      'tool.requested',
      'approval.requested',
      'approval.decided',
      'tool.started',
      'tool.finished',
      'message.assistant',
      'run.finished',
    ]);
  });

  it('gives twenty simultaneous approvals one 200, nineteen 409s and one tool call', async () => {
    const { tool, run, approval, status } = await given.pausedRun();

    const answers = await Promise.all(
      Array.from({ length: 20 }, () => admin.post(`${approval}/approve`)),
    );

    expect(answers.filter((answer) => answer.status === 200)).toHaveLength(1);
    expect(
      answers.filter((answer) => answer.status === 409 && answer.body.code === 'ALREADY_DECIDED'),
    ).toHaveLength(19);
    await reaches(admin, status, 'COMPLETED');
    expect(tool.requests).toHaveLength(1);
    expect(await eventsOf(admin, run.sessionId, 'approval.decided')).toHaveLength(1);
  });

  it('gives one outcome when approvals, rejections and a termination race', async () => {
    for (let round = 0; round < 8; round++) {
      const { tool, run, session, approval } = await given.pausedRun();
      const moves = [
        `${approval}/approve`,
        `${approval}/reject`,
        `${session}/terminate`,
        `${approval}/approve`,
      ];
      const order = [...moves.slice(round % 4), ...moves.slice(0, round % 4)];

      const answers = await Promise.all(order.map((path) => admin.post(path)));

      expect(answers.filter(({ status }) => status !== 200 && status !== 409)).toEqual([]);
      await expect.poll(async () => (await admin.read(session)).endedAt).not.toBeNull();
      const { status } = await admin.read(approval);
      expect(await eventsOf(admin, run.sessionId, 'approval.decided')).toMatchObject([{ status }]);
      expect(await eventsOf(admin, run.sessionId, 'tool.finished')).toHaveLength(1);
      expect(tool.requests.length).toBeLessThanOrEqual(status === 'APPROVED' ? 1 : 0);
    }
  });

  it.each(['reject', 'deny'])(
    'tells the model plainly that nothing ran after /%s',
    async (verb) => {
      const { tool, agent, run, approval, status } = await given.pausedRun();

      const decided = await admin.make(`${approval}/${verb}`, {
        reason: 'Wrong customer',
        note: 'Internal remark',
      });

      expect(decided).toMatchObject({ status: 'REJECTED', reason: 'Wrong customer' });
      await reaches(admin, status, 'COMPLETED');
      expect(tool.requests).toHaveLength(0);
      expect(agent.requests[1]!.messages.at(-1)).toEqual({
        role: 'tool',
        tool_call_id: 'call_1',
        content: expect.stringMatching(/rejected.*was not run.*Wrong customer/),
      });
      expect(agent.requests[1]!.body).not.toContain('Internal remark');
      expect(await eventsOf(admin, run.sessionId, 'tool.finished')).toMatchObject([
        { status: 'REJECTED' },
      ]);
    },
  );

  it('can be approved the moment it is announced, however large its arguments', async () => {
    const tool = await given.tool({ requireApproval: true });
    const agent = await given.agentCalling(tool, { text: 'large '.repeat(100_000) });
    using stream = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Go' } });
    const announced = () => stream.frames.find((frame) => frame.data.type === 'approval.requested');
    await expect.poll(announced, { interval: 1 }).toBeDefined();

    const answer = await admin.post(`/approvals/${announced()!.data.data.approvalId}/approve`);

    expect(answer.status).toBe(200);
    await expect.poll(() => tool.requests).toHaveLength(1);
  });

  it('keeps a 19-digit id exact for the reviewer, the tool, the ledger and the model', async () => {
    const exact = '{"id":1234567890123456789,"rate":0.12345678901234567891}';
    const { tool, agent, session, approval, status } = await given.pausedRun(
      {
        inputSchema: { type: 'object', properties: { id: { type: 'integer' } } },
        handle: (_request, response) => sendJson(response, '{"receipt":9223372036854775807}'),
      },
      exact,
    );

    expect((await admin.get(approval)).text).toContain(exact);
    await admin.make(`${approval}/approve`);
    await reaches(admin, status, 'COMPLETED');

    expect(tool.requests[0]!.body).toBe(exact);
    const { text: events } = await admin.get(`${session}/events`);
    expect(events).toContain(exact);
    expect(events).toContain('{"receipt":9223372036854775807}');
    const [call, result] = agent.requests[1]!.messages.slice(-2);
    expect(call!.tool_calls![0]!.function.arguments).toBe(exact);
    expect(result!.content).toBe('{"receipt":9223372036854775807}');
    expect(await admin.read(`${session}/verify`)).toMatchObject({ valid: true });
  });

  it('holds the answer of ?wait until the decision', async () => {
    const { approval } = await given.pausedRun();
    expect(await admin.read(`${approval}?wait=0.05`)).toMatchObject({ status: 'PENDING' });

    const waiting = admin.read(`${approval}?wait=300`);
    await admin.read(approval);
    await admin.make(`${approval}/approve`);

    expect(await waiting).toMatchObject({ status: 'APPROVED' });
  });
});
