import { setTimeout as delay } from 'node:timers/promises';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Deadlines } from '../../src/approvals/lifecycle/deadlines.ts';
import { eventsOf, onPostgres, signalboxForFile } from '../support/signalbox.ts';

const { admin, given, clock, server } = await signalboxForFile();
const group = await given.reviewers(3);
const TIMEOUT_SECONDS = 3600;

const gates = fc.record({
  requiredApprovals: fc.integer({ min: 1, max: 2 }),
  timeoutAction: fc.constantFrom('AUTO_APPROVE', 'AUTO_REJECT', 'ESCALATE'),
});
const moves = fc.array(
  fc.record({
    kind: fc.constantFrom('approve', 'approve', 'edit', 'edit', 'reject', 'time out', 'terminate'),
    reviewer: fc.nat(2),
    afterMs: fc.nat(15),
  }),
  { minLength: 2, maxLength: 7 },
);

/** Moves past the deadline and does what its job would, at this very moment. */
async function timeOut(approvalId: string) {
  clock.advance(TIMEOUT_SECONDS * 1000);
  await server.app.get(Deadlines).run({ approvalId });
  return { status: 200 };
}

it('gives each request one outcome, and runs its tool once if approved and otherwise never', async () => {
  const outcomes = new Set<string>();

  const property = fc.property(gates, moves, async (gate, planned) => {
    const escalation = gate.timeoutAction === 'ESCALATE' && {
      escalationGroupId: group.id,
      escalationTimeoutSeconds: TIMEOUT_SECONDS,
    };
    const { tool, run, approval, session } = await given.pausedRun({
      gate: { ...gate, ...escalation, timeoutSeconds: TIMEOUT_SECONDS },
    });
    const [approvalId] = run.approvalIds;

    const answers = await Promise.all(
      planned.map(async ({ kind, reviewer, afterMs }, index) => {
        await delay(afterMs);
        const { api } = group.members[reviewer]!;
        if (kind === 'time out') return timeOut(approvalId);
        if (kind === 'terminate') return admin.post(`${session}/terminate`);
        if (kind === 'edit')
          return api.post(`${approval}/approve`, { arguments: { amount: index } });
        return api.post(`${approval}/${kind}`);
      }),
    );
    // Two deadlines end whatever is left.
    await timeOut(approvalId);
    await timeOut(approvalId);
    await expect
      .poll(async () => (await admin.read(session)).endedAt, { interval: 10 })
      .not.toBeNull();

    const final = await admin.read(approval);
    const results = await eventsOf(admin, run.sessionId, 'tool.finished');
    outcomes.add(final.status);
    expect(answers.filter(({ status }) => status !== 200 && status !== 409)).toEqual([]);
    expect(await eventsOf(admin, run.sessionId, 'approval.decided')).toMatchObject([
      { status: final.status },
    ]);
    expect(results).toHaveLength(1);

    // A termination can still stop a call between its approval and its answer.
    const wasStopped = results[0].status === 'CANCELLED';
    const approvedCalls = final.status === 'APPROVED' ? [JSON.stringify(final.arguments)] : [];
    const calls = tool.requests.map(({ body }) => body);
    expect(calls).toEqual(wasStopped ? approvedCalls.slice(0, calls.length) : approvedCalls);

    const standing = final.votes.filter(
      (vote: any) => vote.revision === final.revision && vote.verdict === 'APPROVED',
    );
    const isQuorate =
      new Set(standing.map((vote: any) => vote.userId)).size === gate.requiredApprovals;
    expect(isQuorate).toBe(final.status === 'APPROVED' && final.decidedBy !== null);
  });
  await fc.assert(property, { seed: 18, numRuns: onPostgres ? 80 : 25, endOnFailure: true });

  expect(outcomes.size).toBeGreaterThanOrEqual(3);
  expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
}, 180_000);
