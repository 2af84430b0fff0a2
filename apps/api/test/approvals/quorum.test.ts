import { describe, expect, it } from 'vitest';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();
const group = await given.reviewers(3);
const [first, second, third] = group.members.map(({ api }) => api);
const ofTwo = { gate: { reviewerGroupId: group.id, requiredApprovals: 2 } };

describe('a quorum', () => {
  it('takes distinct people', async () => {
    const { tool, run, approval, session } = await given.pausedRun(ofTwo);
    const awaits = async (api = first!) =>
      (await api.readAll(`/approvals?mine=true&sessionId=${run.sessionId}`)).length;
    expect([await awaits(), await awaits(admin)]).toEqual([1, 0]);

    expect(await first!.make(`${approval}/approve`, { note: 'Fine' })).toMatchObject({
      status: 'PENDING',
      hasVoted: true,
      canDecide: false,
    });
    expect((await first!.post(`${approval}/approve`)).body).toMatchObject({
      status: 409,
      code: 'ALREADY_VOTED',
    });
    expect([await awaits(), await awaits(second), tool.requests.length]).toEqual([0, 1, 0]);
    const decided = await second!.make(`${approval}/approve`);

    expect(decided).toMatchObject({
      status: 'APPROVED',
      decidedBy: group.members[1]!.id,
      votes: [{ note: 'Fine' }, { note: null }],
    });
    await reaches(admin, session, 'COMPLETED');
    expect(await eventsOf(admin, run.sessionId, 'approval.voted')).toMatchObject([
      { votes: 1, required: 2 },
    ]);
    expect(tool.requests).toHaveLength(1);
  });

  it('is undone by one rejection', async () => {
    const { approval } = await given.pausedRun(ofTwo);
    await first!.make(`${approval}/approve`);

    expect(await second!.make(`${approval}/reject`)).toMatchObject({ status: 'REJECTED' });
  });

  it('starts afresh after an edit, and takes no vote on arguments that are gone', async () => {
    const { tool, run, approval, session } = await given.pausedRun(ofTwo);
    await first!.make(`${approval}/approve`);

    expect(await second!.make(`${approval}/approve`, { arguments: { amount: 4 } })).toMatchObject({
      status: 'PENDING',
      revision: 1,
    });
    expect((await third!.post(`${approval}/approve`, { revision: 0 })).body).toMatchObject({
      status: 409,
      code: 'STALE_REVISION',
    });
    await first!.make(`${approval}/approve`, { revision: 1 });

    await reaches(admin, session, 'COMPLETED');
    expect(tool.requests).toMatchObject([{ body: '{"amount":4}' }]);
    expect(await eventsOf(admin, run.sessionId, 'approval.edited')).toMatchObject([
      { voidedVotes: 1 },
    ]);
  });
});

describe('excludeRequester', () => {
  it('keeps the requester from deciding on any route', async () => {
    const { agent, run, approval } = await given.pausedRun({ gate: { excludeRequester: true } });

    expect((await admin.post(`${approval}/approve`)).status).toBe(403);
    expect(
      (await admin.post(`${agent.runs}/${run.runId}/continue`, { action: 'APPROVE' })).status,
    ).toBe(403);
    expect(await admin.read(approval)).toMatchObject({
      canDecide: false,
      whyNot: expect.stringContaining('your own'),
    });
    expect(await admin.readAll(`/approvals?mine=true&sessionId=${run.sessionId}`)).toEqual([]);
    expect(await first!.make(`${approval}/approve`)).toMatchObject({ status: 'APPROVED' });
  });
});

describe('reassigning', () => {
  it('hands a request to another group, on the record', async () => {
    const other = await given.reviewers(1);
    const { run, approval } = await given.pausedRun({ gate: { reviewerGroupId: group.id } });
    const body = { reviewerGroupId: other.id, note: 'On leave' };
    expect((await first!.post(`${approval}/reassign`, body)).status).toBe(403);

    await admin.make(`${approval}/reassign`, body);

    expect((await first!.post(`${approval}/approve`)).status).toBe(403);
    expect(await admin.readAll(`/approvals?groupId=${other.id}`)).toMatchObject([
      { id: run.approvalIds[0] },
    ]);
    expect(await other.members[0]!.api.make(`${approval}/approve`)).toMatchObject({
      status: 'APPROVED',
    });
    expect(await eventsOf(admin, run.sessionId, 'approval.reassigned')).toMatchObject([
      { groupId: other.id, note: 'On leave' },
    ]);
  });

  it('is refused to a group that cannot make the quorum', async () => {
    const { approval } = await given.pausedRun(ofTwo);

    const answer = await admin.post(`${approval}/reassign`, {
      reviewerGroupId: (await given.reviewers(1)).id,
    });

    expect(answer.body).toMatchObject({ status: 400, errors: [{ path: 'reviewerGroupId' }] });
  });

  it('is refused to a group in which nobody may review', async () => {
    const { approval } = await given.pausedRun();
    const answer = await admin.post(`${approval}/reassign`, {
      reviewerGroupId: (await given.group()).id,
    });
    expect(answer.body).toMatchObject({ status: 400, errors: [{ path: 'reviewerGroupId' }] });
  });
});

describe('a bulk decision', () => {
  it('reports on each request, and one that fails stops no other', async () => {
    const runs = [
      await given.pausedRun({ gate: { reviewerGroupId: (await given.reviewers(1)).id } }),
      await given.pausedRun(),
      await given.pausedRun(ofTwo),
    ];
    const requests = [...runs, runs[1]!].map(({ run }) => ({ id: run.approvalIds[0] }));

    const { results } = await first!.make('/approvals/bulk', { action: 'approve', requests });

    expect(results).toMatchObject([
      { error: { code: 'FORBIDDEN' } },
      { status: 'APPROVED' },
      { status: 'PENDING' },
      { error: { code: 'ALREADY_DECIDED' } },
    ]);
  });
});
