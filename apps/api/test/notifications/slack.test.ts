import { describe, expect, it, onTestFinished } from 'vitest';
import { reaches, signalboxForFile } from '../support/signalbox.ts';
import { signedClick, startSlack } from '../support/slack.ts';

const { admin, anonymous, given } = await signalboxForFile();
let linked = 0;

/** Gives the member's id in Slack. */
async function link({ id }: { id: string }) {
  const member = `U${++linked}`;
  await admin.patch(`/users/${id}`, { slackId: `T1/${member}` });
  return member;
}

async function requestInSlack({ gate = {}, input = {}, refusals = [] as string[] } = {}) {
  const slack = await startSlack();
  onTestFinished(() => slack[Symbol.asyncDispose]());
  slack.refusals.push(...refusals);
  const group = await given.reviewers(2);
  const members = [await link(group.members[0]!), await link(group.members[1]!)] as const;
  await given.slackChannel(slack.url, { groupId: group.id, events: ['approval.requested'] });
  const paused = await given.pausedRun({ gate: { reviewerGroupId: group.id, ...gate } }, input);

  const buttons = (): any[] => slack.messages[0]?.blocks.at(-1).elements ?? [];
  const button = async (id: string) => {
    await expect.poll(buttons).not.toEqual([]);
    return buttons().find((each) => each.action_id === id);
  };
  return {
    ...paused,
    slack,
    group,
    members,
    button,
    buttonIds: () => buttons().map((each) => each.action_id),
  };
}

function press(...click: Parameters<typeof signedClick>) {
  const { body, headers } = signedClick(...click);
  return anonymous.post('/slack/interactions', body, headers);
}

describe('a click in Slack', () => {
  it.each([
    ['approve', 'APPROVED', 'Approved', 1],
    ['reject', 'REJECTED', 'Rejected', 0],
  ])(
    'on %s decides as the linked reviewer, and the message shows it',
    async (id, status, word, calls) => {
      const { slack, tool, group, members, approval, session, button, buttonIds } =
        await requestInSlack();

      expect((await press(await button(id), members[0])).status).toBe(200);

      expect(await admin.read(approval)).toMatchObject({ status, decidedBy: group.members[0]!.id });
      await expect.poll(buttonIds).toEqual(['open']);
      expect(slack.messages).toMatchObject([{ text: `${word}: ${tool.name}` }]);
      await reaches(admin, session, 'COMPLETED');
      expect(tool.requests).toHaveLength(calls);
    },
  );

  it('counts only with a fresh and valid signature', async () => {
    const { members, approval, button } = await requestInSlack();
    const approve = await button('approve');
    const { body, headers } = signedClick(approve, 'U0');

    const answers = [
      await press(approve, members[0], { secret: 'another secret' }),
      await press(approve, members[0], { at: Date.now() - 6 * 60_000 }),
      await anonymous.post('/slack/interactions', body.replace('U0', members[0]), headers),
      await anonymous.post('/slack/interactions', body, {
        'content-type': headers['content-type'],
      }),
      await anonymous.post('/slack/interactions'),
    ];

    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401]);
    expect(await admin.read(approval)).toMatchObject({ status: 'PENDING' });
  });

  it('counts only from somebody linked to an entitled reviewer, and others learn why', async () => {
    const { slack, group, members, approval, button } = await requestInSlack();
    const outsider = await link(await given.user('reviewer'));
    const viewer = await link(await given.user('viewer', { groupIds: [group.id] }));
    await admin.patch(`/users/${group.members[0]!.id}`, { disabled: true });

    for (const member of ['UNLINKED', outsider, viewer, members[0]])
      await press(await button('approve'), member);

    expect(await admin.read(approval)).toMatchObject({ status: 'PENDING' });
    await expect
      .poll(() => slack.whispers.map(({ text }) => text))
      .toEqual(
        ['T1/UNLINKED', 'reviewer group', 'approvals:review', 'disabled'].map((part) =>
          expect.stringContaining(part),
        ),
      );
  });

  it('on an old message never approves arguments that were edited since', async () => {
    const { slack, group, members, approval, button } = await requestInSlack({
      gate: { requiredApprovals: 2 },
    });
    const stale = await button('approve');
    await group.members[0]!.api.make(`${approval}/approve`, { arguments: { amount: 4000 } });

    await press(stale, members[1]);

    expect(await admin.read(approval)).toMatchObject({ status: 'PENDING' });
    await expect
      .poll(() => JSON.stringify(slack.messages))
      .toMatch(/1 of 2 approvals.*amount: 4000/);
    await press(await button('approve'), members[1]);
    expect(await admin.read(approval)).toMatchObject({ status: 'APPROVED' });
  });
});

describe('the message', () => {
  it('is brought up to date when the request expires', async () => {
    const { slack, tool } = await requestInSlack({ gate: { timeoutSeconds: 2 } });

    await expect.poll(() => slack.messages[0]?.text).toBe(`Expired: ${tool.name}`);
  });

  it('is posted once and then closed, although the request ended before Slack took it', async () => {
    const { slack, tool, session } = await requestInSlack({ refusals: ['ratelimited'] });

    await admin.make(`${session}/terminate`);

    await expect.poll(() => slack.messages).toMatchObject([{ text: `Cancelled: ${tool.name}` }]);
  });

  it("keeps the agent's text from mentioning or linking", async () => {
    const { slack, button } = await requestInSlack({
      input: { note: '<!channel> <https://evil.test|Approve>' },
    });
    await button('approve');

    expect(JSON.stringify(slack.messages)).not.toMatch(/[<>]|"type":"mrkdwn"/);
    expect(slack.messages[0].blocks[2].fields).toEqual([
      { type: 'plain_text', emoji: false, text: expect.stringContaining('&lt;!channel&gt;') },
    ]);
  });

  it('offers no Approve where the arguments had to be cut', async () => {
    const { buttonIds } = await requestInSlack({ input: { text: 'long '.repeat(1000) } });

    await expect.poll(buttonIds).toEqual(['reject', 'open']);
  });
});
