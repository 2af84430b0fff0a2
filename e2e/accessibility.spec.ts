import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

// A channel would go on sending the requests of later tests.
test.afterEach(({ given }) => given.noChannels());

test('the ways in have no serious violation in either theme', async ({ page, given }) => {
  await given.user('admin');
  for (const path of ['/sign-in', '/setup#token=unused']) {
    await page.goto(path);
    await page.getByLabel('Email').press('Enter');
    await expect(page.getByText('Must be an email address')).toBeVisible();
    await expectAccessibleInBothThemes(page, path);
  }
});

test('no page has a serious violation in either theme', async ({
  page,
  given,
  signInAs,
  toolServer,
}) => {
  test.slow();
  const admin = await signInAs('admin');
  await given.api('POST', '/channels', {
    name: unique('Pager'),
    kind: 'WEBHOOK',
    webhook: { url: `${toolServer.url}/hooks` },
  });
  const inputSchema = {
    type: 'object',
    properties: { items: { type: 'array', items: { type: 'string' } } },
  };
  const rejected = await given.pausedRun('{}');
  await given.api('POST', `/approvals/${rejected.approvalId}/reject`, { reason: 'Too late' });
  await expect
    .poll(() => given.api('GET', `/sessions/${rejected.sessionId}`))
    .toMatchObject({ status: 'COMPLETED' });
  const { sessionId, tool } = await given.pausedRun('{"items":["A-1"]}', { inputSchema });
  const { agentId } = await given.api<{ agentId: string }>('GET', `/sessions/${sessionId}`);

  const pages: [path: string, readyText: string, button?: string][] = [
    ['/', 'Failures', 'Emergency stop'],
    ['/approvals', 'Earlier decisions', 'Reject'],
    ['/approvals?view=decided', 'Reason: Too late'],
    [`/sessions?agentId=${agentId}&q=refund`, 'Needs approval', 'Status'],
    [`/sessions/${sessionId}`, 'Open in the queue', 'Terminate'],
    [`/sessions/${rejected.sessionId}?tab=timeline`, 'In the ledger'],
    [`/sessions/${rejected.sessionId}?tab=tools`, 'In the ledger'],
    [`/sessions/${sessionId}?tab=cost`, 'Set a price'],
    ['/agents', agentId, `Account: ${admin.name}`],
    [`/agents/${agentId}?session=${sessionId}`, 'Open in the queue'],
    [`/agents/${agentId}/edit`, 'Limits'],
    [`/tools?q=${tool.name}`, tool.name, 'Jump to…'],
    [`/tools/${tool.id}?tab=settings`, 'Turns of context'],
    ['/providers', 'Test connection', 'New provider'],
    ['/prices', 'US dollars', 'New price'],
    ['/users', admin.email, 'New user'],
    ['/groups', 'New group', 'New group'],
    ['/api-keys', 'New key', 'New key'],
    ['/notifications', 'Always on', 'New channel'],
    ['/notifications?tab=deliveries', 'Delivered', 'Inbox'],
    [`/audit?actorId=${admin.id}`, 'User signed in', 'User signed in'],
  ];
  for (const [path, readyText, button] of pages) {
    await page.goto(path);
    await expect(page.getByRole('main').getByText(readyText).first()).toBeVisible();
    await expectAccessibleInBothThemes(page, path);
    if (button === undefined) continue;

    await page.getByRole('button', { name: button }).first().click();
    await expect(
      page.locator('[role="dialog"], [role="menu"], [role="listbox"]').filter({ visible: true }),
    ).toHaveCSS('opacity', '1');
    await expectAccessibleInBothThemes(page, `${path}, after "${button}"`);
  }
});
