import { describe, expect, it } from 'vitest';
import { startCluster } from '../support/cluster.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given, clock } = await signalboxForFile();

describe('a request that nobody answers', () => {
  it('expires, and the model is told that nothing ran', async () => {
    const { tool, agent, approval, session } = await given.pausedRun({
      gate: { timeoutSeconds: 2 },
    });

    const expired = await reaches(admin, approval, 'EXPIRED');
    await reaches(admin, session, 'COMPLETED');

    expect(expired.decidedBy).toBeNull();
    expect(Date.parse(expired.expiresAt) - Date.parse(expired.requestedAt)).toBe(2000);
    expect(Date.parse(expired.decidedAt)).toBeGreaterThanOrEqual(Date.parse(expired.expiresAt));
    expect(agent.requests[1]!.messages.at(-1)!.content).toMatch(/expired.*was not run/);
    expect(tool.requests).toHaveLength(0);
  });

  it('is approved automatically if its gate says so', async () => {
    const { tool, run, approval, session } = await given.pausedRun({
      gate: { timeoutSeconds: 2, timeoutAction: 'auto_approve' },
    });

    await reaches(admin, session, 'COMPLETED');

    expect(await admin.read(approval)).toMatchObject({ status: 'APPROVED', decidedBy: null });
    expect(await eventsOf(admin, run.sessionId)).toContainEqual(
      expect.objectContaining({
        type: 'approval.decided',
        actor: expect.objectContaining({ type: 'SYSTEM' }),
      }),
    );
    expect(tool.requests).toHaveLength(1);
  });

  it('is escalated and then expires, with a reminder before each deadline', async () => {
    const [first, second] = [await given.reviewers(1), await given.reviewers(1)];
    const gate = {
      reviewerGroupId: first.id,
      timeoutSeconds: 8,
      timeoutAction: 'ESCALATE',
      escalationGroupId: second.id,
      escalationTimeoutSeconds: 8,
    };
    const { run, approval } = await given.pausedRun({ gate });
    const heardBy = async ({ members }: typeof first) =>
      (await members[0]!.api.readAll('/notifications'))
        .filter(({ path }) => path.endsWith(run.approvalIds[0]))
        .map(({ event }) => event.replace('approval.', ''))
        .toReversed();

    await reaches(admin, approval, 'EXPIRED');

    expect(await heardBy(first)).toEqual([
      'requested',
      'reminder',
      'escalated',
      'reminder',
      'decided',
    ]);
    expect(await heardBy(second)).toEqual(['escalated', 'reminder', 'decided']);
  });
});

// The clock moves on here, but the deadline's job is still an hour away.
describe('a decision after the deadline', () => {
  it.each([
    ['AUTO_REJECT', 'approve', 'EXPIRED', 0],
    ['AUTO_APPROVE', 'reject', 'APPROVED', 1],
  ])('never beats %s', async (timeoutAction, verb, status, calls) => {
    const { tool, approval, session } = await given.pausedRun({
      gate: { timeoutSeconds: 3600, timeoutAction },
    });
    clock.advance(3_600_000);

    const late = await admin.post(`${approval}/${verb}`);

    expect(late.body).toMatchObject({ status: 409, code: 'ALREADY_DECIDED' });
    expect(await admin.read(approval)).toMatchObject({ status });
    await reaches(admin, session, 'COMPLETED');
    expect(tool.requests).toHaveLength(calls);
  });

  it.each([0, 1])(
    'is open to both groups once escalated, and to the second no sooner (%i)',
    async (decider) => {
      const groups = [await given.reviewers(1), await given.reviewers(1)] as const;
      const gate = {
        reviewerGroupId: groups[0].id,
        timeoutSeconds: 3600,
        timeoutAction: 'ESCALATE',
        escalationGroupId: groups[1].id,
      };
      const { run, approval } = await given.pausedRun({ gate });
      expect((await groups[1].members[0]!.api.post(`${approval}/approve`)).status).toBe(403);
      clock.advance(3_600_000);

      const decided = await groups[decider]!.members[0]!.api.make(`${approval}/approve`);

      expect(decided).toMatchObject({
        status: 'APPROVED',
        escalatedAt: expect.any(String),
        expiresAt: null,
      });
      expect(await eventsOf(admin, run.sessionId, 'approval.escalated')).toMatchObject([
        { groupId: groups[1].id },
      ]);
    },
  );
});

describe('a deadline that passes while the server is dead', { timeout: 120_000 }, () => {
  it('has its action once after the restart', async () => {
    await using cluster = await startCluster();
    const { tool, run, approval, session } = await cluster.given.pausedRun({
      gate: { timeoutSeconds: 4, timeoutAction: 'AUTO_APPROVE' },
    });
    const { expiresAt } = await cluster.first.admin.read(approval);

    await cluster.first.kill('SIGKILL');
    expect(tool.requests).toHaveLength(0);
    await expect.poll(Date.now).toBeGreaterThan(Date.parse(expiresAt));
    const restarted = await cluster.addServer();

    await reaches(restarted.admin, session, 'COMPLETED');
    expect(await eventsOf(restarted.admin, run.sessionId, 'approval.decided')).toMatchObject([
      { status: 'APPROVED' },
    ]);
    expect(tool.requests).toHaveLength(1);
  });
});
