import { describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

describe('in-app notifications', () => {
  it("reach the gate's group, or every reviewer if it has none, and are read by each for themselves", async () => {
    const { id, members } = await given.reviewers(2);
    const [member, colleague] = [members[0]!.api, members[1]!.api];
    const { api: outsider } = await given.user('reviewer');
    const unread = async (api: typeof member) =>
      (await api.readAll('/notifications?unread=true')).map(({ title }) => title);

    await given.pausedRun({ gate: { name: 'For the group', reviewerGroupId: id } });
    const [seen] = await member.readAll('/notifications');
    await given.pausedRun({ gate: { name: 'For all' } });
    await member.make('/notifications/read', { through: seen.id });

    expect(await unread(colleague)).toEqual([
      'Approval needed: For all',
      'Approval needed: For the group',
    ]);
    expect(await unread(member)).toEqual(['Approval needed: For all']);
    expect(await unread(outsider)).toEqual(['Approval needed: For all']);
  });

  it('tell of a decision, but not as news to whoever made it', async () => {
    const { id, members } = await given.reviewers(2);
    const [decider, colleague] = [members[0]!.api, members[1]!.api];
    const { approval } = await given.pausedRun({ gate: { reviewerGroupId: id } });

    await decider.make(`${approval}/approve`);

    const newest = async (api: typeof decider) => (await api.read('/notifications')).content[0];
    expect(await newest(decider)).toMatchObject({ event: 'approval.decided', read: true });
    expect(await newest(colleague)).toMatchObject({ event: 'approval.decided', read: false });
  });

  it('cannot be marked read before they exist, and can be tested', async () => {
    const { id, members } = await given.reviewers(1);
    const { api } = members[0]!;
    await api.make('/notifications/read', { through: Number.MAX_SAFE_INTEGER });

    await admin.make('/notifications/test', { groupId: id });

    expect(await api.readAll('/notifications?unread=true')).toMatchObject([
      { event: 'test', read: false },
    ]);
  });
});
