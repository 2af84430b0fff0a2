import { describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

const low = await given.pausedRun({ gate: { priority: 'low' } });
const older = await given.pausedRun();
const critical = await given.pausedRun({
  gate: { priority: 'CRITICAL', name: 'Payments', contextTurns: 2 },
});
const newer = await given.pausedRun();
const rejected = await given.pausedRun();
const approved = await given.pausedRun();
await admin.make(`${rejected.approval}/reject`, { reason: 'No' });
await admin.make(`${approved.approval}/approve`);

async function listed(path: string, api = admin) {
  return (await api.readAll(path)).map(({ id }) => `/approvals/${id}`);
}

describe('the queue', () => {
  it('lists what is pending by priority and then by age, across pages', async () => {
    const first = await admin.read('/approvals?size=3');
    const second = await admin.read(`/approvals?size=3&cursor=${first.nextCursor}`);

    expect(first).toMatchObject({ totalElements: 4, totalPages: 2 });
    expect([...first.content, ...second.content].map(({ id }) => `/approvals/${id}`)).toEqual(
      [critical, older, newer, low].map(({ approval }) => approval),
    );
  });

  it('filters', async () => {
    expect(await listed('/approvals?priority=low')).toEqual([low.approval]);
    expect(await listed(`/approvals?agentId=${older.agent.id}`)).toEqual([older.approval]);
    expect(await listed(`/approvals?sessionId=${newer.run.sessionId}`)).toEqual([newer.approval]);
    expect(await listed('/approvals?status=rejected')).toEqual([rejected.approval]);
  });

  it('refuses a misspelt filter, which would otherwise list everything', async () => {
    for (const path of ['/approvals/audit/export', '/sessions/export', '/sessions']) {
      expect((await admin.get(`${path}?agent_id=x`)).body).toMatchObject({
        status: 400,
        detail: expect.stringContaining('agentId'),
      });
    }
  });

  it('lists decisions for an audit, newest first', async () => {
    expect(await listed('/approvals/audit')).toEqual([approved.approval, rejected.approval]);
    expect(await listed('/approvals/audit?status=APPROVED')).toEqual([approved.approval]);
    expect(await listed('/approvals/audit?to=2020-01-01')).toEqual([]);
    expect(await listed('/approvals/audit?from=2020-01-01')).toHaveLength(2);
  });

  it("shows an agent's key only that agent's requests", async () => {
    const { key } = await admin.make('/api-keys', { name: 'Agent', agentId: low.agent.id });
    const agent = admin.withKey(key);

    expect(await listed('/approvals', agent)).toEqual([low.approval]);
    expect((await agent.get(older.approval)).status).toBe(404);
    expect((await agent.get(`${older.approval}/context`)).status).toBe(404);
  });
});

describe("a request's context", () => {
  it('gives a reviewer the conversation, but not someone who may neither decide nor read it', async () => {
    const [reviewer, viewer] = [await given.user('reviewer'), await given.user('viewer')];

    expect(await reviewer.api.read(`${critical.approval}/context`)).toMatchObject({
      conversation: [{ role: 'user', text: 'Refund the order' }],
    });
    expect(await viewer.api.read(`${critical.approval}/context`)).toMatchObject({
      conversation: [],
    });
  });

  it('has the earlier decisions about the same tool', async () => {
    const { approvalIds, sessionId } = await admin.make(rejected.agent.runs, {
      message: 'Try again',
    });

    const { earlierDecisions } = await admin.read(`/approvals/${approvalIds[0]}/context`);

    expect(earlierDecisions).toMatchObject([{ status: 'REJECTED', reason: 'No' }]);
    expect(earlierDecisions[0].sessionId).not.toBe(sessionId);
  });
});
