import { describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

describe('continuing a run', () => {
  it.each([
    ['APPROVE', 1],
    ['reject', 0],
  ])('with %s decides its approval and gives the outcome', async (action, calls) => {
    const { tool, agent, run } = await given.pausedRun();

    const answer = await admin.post(`${agent.runs}/${run.runId}/continue`, { action });

    expect(answer).toMatchObject({ status: 200, body: { status: 'COMPLETED', content: 'Done.' } });
    expect(tool.requests).toHaveLength(calls);
  });

  it('twice never approves the next call', async () => {
    const tool = await given.tool({ requireApproval: true });
    const refund = (amount: number) => ({ calls: [{ name: tool.name, arguments: { amount } }] });
    const agent = await given.agent([refund(5), refund(5000), { text: 'Done.' }], {
      tools: [tool],
    });
    const run = await admin.make(agent.runs, { message: 'Go' });
    const path = `${agent.runs}/${run.runId}/continue`;
    const pausedAgain = await admin.make(path, { action: 'APPROVE' });

    const repeated = await admin.post(path, { action: 'APPROVE' });
    const stale = await admin.post(path, { action: 'APPROVE', approvalId: run.approvalIds[0] });

    expect(repeated.body).toMatchObject({ status: 409, code: 'APPROVAL_ID_REQUIRED' });
    expect(stale.body).toMatchObject({ status: 409, code: 'ALREADY_DECIDED' });
    expect(tool.requests.map(({ body }) => body)).toEqual(['{"amount":5}']);
    expect(
      await admin.make(path, { action: 'APPROVE', approvalId: pausedAgain.approvalIds[0] }),
    ).toMatchObject({ status: 'COMPLETED' });
  });

  it("cannot decide another run's approval, or one that was never raised", async () => {
    const [mine, other] = [await given.pausedRun(), await given.pausedRun()];
    const plain = await given.agent([{ text: 'Hi.' }]);
    const finished = await admin.make(plain.runs, { message: 'Hi' });

    const crossed = await admin.post(`${mine.agent.runs}/${mine.run.runId}/continue`, {
      action: 'APPROVE',
      approvalId: other.run.approvalIds[0],
    });
    const needless = await admin.post(`${plain.runs}/${finished.runId}/continue`, {
      action: 'APPROVE',
    });

    expect([crossed.status, needless.status]).toEqual([404, 409]);
    expect(await admin.read(other.approval)).toMatchObject({ status: 'PENDING' });
  });
});

describe('who may decide', () => {
  it('is the same on every route', async () => {
    const group = await given.reviewers(1);
    const { tool, agent, run, approval } = await given.pausedRun({
      gate: { reviewerGroupId: group.id },
    });
    const agentKey = await admin.make('/api-keys', { name: 'Its own', agentId: agent.id });
    const outsiders = [
      admin,
      admin.withKey(agentKey.key),
      (await given.user('reviewer')).api,
      (await given.user('operator', { groupIds: [group.id] })).api,
    ];

    for (const api of outsiders) {
      expect((await api.post(`${approval}/approve`)).status).toBe(403);
      expect((await api.post(`${approval}/reject`)).status).toBe(403);
      expect(
        (await api.post(`${agent.runs}/${run.runId}/continue`, { action: 'APPROVE' })).status,
      ).toBe(403);
      expect(await api.read(approval)).toMatchObject({ status: 'PENDING', canDecide: false });
    }
    expect(tool.requests).toHaveLength(0);

    const { api: entitled } = await given.user('reviewer', { groupIds: [group.id] });
    const outcome = await entitled.make(`${agent.runs}/${run.runId}/continue`, {
      action: 'APPROVE',
    });
    // A reviewer cannot read this session, so they do not get its answer this way either.
    expect(outcome).toMatchObject({ status: 'COMPLETED', content: '' });
  });
});
