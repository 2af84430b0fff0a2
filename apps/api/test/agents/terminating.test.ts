import { describe, expect, it } from 'vitest';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given } = await signalboxForFile();

describe('terminating a session', () => {
  it('hangs up on the provider, and keeps the partial answer with an estimate of its cost', async () => {
    const agent = await given.agent([{ text: ['On ', 'and on '], holdUntil: FOREVER }]);
    await admin.make('/prices', { model: agent.model, inputPerMillion: 1, outputPerMillion: 1 });
    const operator = await given.user('operator');
    using stream = await admin.stream(`${agent.runs}/stream`, { body: { message: 'Ramble' } });
    await stream.until(({ data }) => data.text?.endsWith('and on '));
    const { sessionId } = stream.frames[0]!.data;

    const answer = await operator.api.post(`/sessions/${sessionId}/terminate`, {
      reason: 'Runaway',
    });

    expect(answer).toMatchObject({ status: 200, body: { status: 'TERMINATED' } });
    await expect.poll(() => agent.requests).toMatchObject([{ disconnected: true }]);
    await expect
      .poll(() => eventsOf(admin, sessionId, 'message.assistant'))
      .toMatchObject([
        { text: 'On and on ', partial: true, usage: { estimated: true, outputTokens: 3 } },
      ]);
    const session = await admin.read(`/sessions/${sessionId}`);
    expect(session).toMatchObject({ status: 'TERMINATED', estimated: true });
    expect(session.costUsd).toBeGreaterThan(0);
    expect(await eventsOf(admin, sessionId)).toContainEqual(
      expect.objectContaining({
        type: 'session.terminated',
        data: { reason: 'Runaway' },
        actor: expect.objectContaining({ id: operator.id }),
      }),
    );
    await stream.closed;
    expect(stream.frames.at(-1)).toMatchObject({ event: 'done', data: { status: 'CANCELLED' } });
  });

  it('hangs up on a tool, and says that the call may have taken effect', async () => {
    const tool = await given.tool({ handle: hang });
    const agent = await given.agentCalling(tool);
    const { sessionId } = await admin.make(`${agent.runs}/background`, { message: 'Go' });
    await expect.poll(() => tool.requests).toHaveLength(1);

    await admin.make(`/sessions/${sessionId}/terminate`);

    await expect.poll(() => tool.requests).toMatchObject([{ disconnected: true }]);
    expect(await eventsOf(admin, sessionId, 'tool.finished')).toMatchObject([
      { status: 'CANCELLED', error: expect.stringContaining('may have taken effect') },
    ]);
    expect(agent.requests).toHaveLength(1);
  });

  it('cancels its approvals, so that a stale click runs nothing', async () => {
    const { tool, agent, run, session, approval, status } = await given.pausedRun();

    await admin.make(`${session}/terminate`);

    expect(await admin.read(approval)).toMatchObject({ status: 'CANCELLED' });
    expect((await admin.post(`${approval}/approve`)).status).toBe(409);
    expect(
      (await admin.post(`${agent.runs}/${run.runId}/continue`, { action: 'APPROVE' })).status,
    ).toBe(409);
    expect(await admin.read(status)).toMatchObject({ status: 'CANCELLED', approvalIds: [] });
    expect(await admin.read(session)).toMatchObject({ status: 'TERMINATED', pendingApprovals: 0 });
    expect(await eventsOf(admin, run.sessionId, 'tool.finished')).toMatchObject([
      { status: 'CANCELLED', error: expect.stringContaining('was not run') },
    ]);
    expect(tool.requests).toHaveLength(0);
  });

  it('is final', async () => {
    const { agent, run, session } = await given.pausedRun();
    await admin.make(`${session}/terminate`);

    const again = await admin.post(`${session}/terminate`);
    const followUp = await admin.post(agent.runs, { message: 'More', sessionId: run.sessionId });

    expect([again.body, followUp.body]).toMatchObject([
      { status: 409, code: 'SESSION_ENDED' },
      { status: 409, code: 'SESSION_ENDED' },
    ]);
  });

  it('is never overwritten by an answer that arrives at the same moment', async () => {
    for (let round = 0; round < 10; round++) {
      const released = Promise.withResolvers<void>();
      const tool = await given.tool({ requireApproval: true });
      const calls = round % 2 === 0 ? [] : [{ name: tool.name, arguments: {} }];
      const agent = await given.agent([{ text: 'Nearly.', holdUntil: released.promise, calls }], {
        tools: [tool],
      });
      const { sessionId } = await admin.make(`${agent.runs}/background`, { message: 'Go' });
      await expect.poll(() => agent.requests, { interval: 5 }).toHaveLength(1);

      setTimeout(released.resolve, round);
      const { status } = await admin.post(`/sessions/${sessionId}/terminate`);

      const expected = status === 200 ? 'TERMINATED' : 'COMPLETED';
      await expect.poll(() => eventsOf(admin, sessionId, 'message.assistant')).toHaveLength(1);
      expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({
        status: expected,
        pendingApprovals: 0,
      });
      expect(await eventsOf(admin, sessionId, 'run.finished')).toMatchObject([
        { status: expected },
      ]);
    }
  });
});
