import { describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();
const pair = await given.reviewers(2);
await given.user('viewer', { groupIds: [pair.id] });

describe('a gate', () => {
  it.each([
    ['escalationGroupId', { timeoutSeconds: 60, timeoutAction: 'ESCALATE' }],
    ['escalationGroupId', { timeoutSeconds: 60, escalationGroupId: pair.id }],
    [
      'escalationGroupId',
      {
        timeoutSeconds: 60,
        timeoutAction: 'ESCALATE',
        escalationGroupId: '11111111-1111-4111-8111-111111111111',
      },
    ],
    ['escalationTimeoutSeconds', { timeoutSeconds: 60, escalationTimeoutSeconds: 60 }],
    ['timeoutSeconds', { timeoutAction: 'AUTO_APPROVE' }],
    ['timeoutSeconds', { timeoutSeconds: 0 }],
    ['requiredApprovals', { reviewerGroupId: pair.id, requiredApprovals: 3 }],
  ])('that cannot work is refused with %s named (%#)', async (field, gate) => {
    const { id } = await given.tool();

    expect((await admin.patch(`/tools/${id}`, { gate })).body).toMatchObject({
      status: 400,
      errors: [{ path: `gate.${field}` }],
    });
    await expect(given.tool({ gate })).rejects.toThrow(`gate.${field}`);
  });

  it('is refused until somebody in its group may review, even with a quorum of one', async () => {
    const { id: groupId } = await given.group();
    await given.user('viewer', { groupIds: [groupId] });
    const disabled = await given.user('reviewer', { groupIds: [groupId] });
    await admin.patch(`/users/${disabled.id}`, { disabled: true });
    const { id } = await given.tool();
    const gate = { reviewerGroupId: groupId };

    expect((await admin.patch(`/tools/${id}`, { gate })).body).toMatchObject({
      status: 400,
      errors: [
        {
          path: 'gate.reviewerGroupId',
          message: 'Nobody in this group may review. Add a reviewer to the group first',
        },
      ],
    });
    await expect(given.tool({ gate })).rejects.toThrow('gate.reviewerGroupId');

    await given.user('reviewer', { groupIds: [groupId] });
    expect((await admin.patch(`/tools/${id}`, { gate })).body.gate).toMatchObject(gate);
  });

  it('has its defaults, and can be saved again as it was read', async () => {
    const { id } = await given.tool({ gate: { timeoutSeconds: 60 } });
    const { gate } = await admin.read(`/tools/${id}`);

    expect(gate).toMatchObject({
      timeoutAction: 'AUTO_REJECT',
      priority: 'MEDIUM',
      allowModify: true,
      contextTurns: 10,
      requiredApprovals: 1,
      excludeRequester: false,
    });
    expect((await admin.patch(`/tools/${id}`, { gate })).body.gate).toEqual(gate);
  });

  it('changes only in the fields given, and drops what served a removed timeout', async () => {
    const escalating = {
      timeoutSeconds: 60,
      timeoutAction: 'ESCALATE',
      escalationGroupId: pair.id,
    };
    const { id } = await given.tool({ gate: { reviewerGroupId: pair.id, ...escalating } });
    const gateAfter = async (gate: object) =>
      (await admin.patch(`/tools/${id}`, { gate })).body.gate;

    expect(await gateAfter({ priority: 'LOW' })).toMatchObject({
      priority: 'LOW',
      reviewerGroupId: pair.id,
      ...escalating,
    });
    expect(await gateAfter({ timeoutSeconds: null })).toMatchObject({
      reviewerGroupId: pair.id,
      timeoutAction: null,
      escalationGroupId: null,
    });
  });

  it('keeps its escalation group from being deleted', async () => {
    const { id } = await given.group();
    const tool = await given.tool({
      gate: { timeoutSeconds: 60, timeoutAction: 'ESCALATE', escalationGroupId: id },
    });

    expect((await admin.delete(`/groups/${id}`)).body).toMatchObject({
      code: 'IN_USE',
      detail: expect.stringContaining(tool.name),
    });
  });
});
