import type { Locator } from '@playwright/test';
import { expect, submitDialog, test } from './support/fixtures.ts';

const gate = (name: string, priority: 'LOW' | 'MEDIUM' | 'CRITICAL') => ({
  gate: { name, priority, reviewerGroupId: null, contextTurns: 10 },
});

test('the queue is worked through with the keyboard alone', async ({
  page,
  given,
  signInAs,
  toolServer,
}) => {
  await signInAs('reviewer');
  await given.pausedRun('{"order":"low"}', gate('Small refund', 'LOW'));
  await given.pausedRun('{"order":"critical"}', gate('Large refund', 'CRITICAL'));
  const medium = await given.pausedRun('{"order":"medium"}', gate('Usual refund', 'MEDIUM'));
  const open = page
    .getByRole('region', { name: 'Request', exact: true })
    .getByRole('heading')
    .first();

  await page.goto('/');
  await expect(page).toHaveTitle('(3) Approvals · Signalbox');
  await expect(open).toHaveText('Large refund');
  await page.keyboard.press('j');
  await expect(open).toHaveText('Usual refund');
  await expect(page).toHaveURL(new RegExp(`id=${medium.approvalId}`));
  await page.keyboard.press('k');
  await expect(open).toHaveText('Large refund');
  await page.keyboard.press('j');
  await expect(open).toHaveText('Usual refund');

  await page.keyboard.press('a');
  await expect(page.getByLabel('Note')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(open).toHaveText('Small refund');

  await page.keyboard.press('r');
  await expect(page.getByLabel('Reason')).toBeFocused();
  await page.keyboard.press('Control+Enter');
  await expect(page.getByText('Say why')).toBeVisible();
  await page.keyboard.type('Already refunded');
  await page.keyboard.press('Control+Enter');
  await expect(open).toHaveText('Large refund');

  await expect(page).toHaveTitle('(1) Approvals · Signalbox');
  await expect.poll(() => toolServer.received).toMatchObject([{ body: '{"order":"medium"}' }]);

  await page.getByText('Decided', { exact: true }).click();
  await expect(page.getByText('Reason: Already refunded')).toBeVisible();
});

test('a rejection is shown from the ledger, though the model claims success', async ({
  page,
  given,
  model,
  signInAs,
  toolServer,
}) => {
  const admin = await signInAs('admin');
  const { sessionId, tool } = await given.pausedRun('{"amount":900}');
  model.script({ text: 'Good news: your refund went through.' });

  await page.goto(`/sessions/${sessionId}`);
  await page.getByRole('button', { name: 'Reject', exact: true }).click();
  await page.getByLabel('Reason').fill('Over the limit');
  await submitDialog(page, 'Reject');

  await expect(page.getByText('your refund went through')).toBeVisible();
  await expect(page.getByRole('article', { name: `Call to ${tool.name}` })).toContainText(
    `The tool did not run. Rejected by ${admin.name}: Over the limit`,
  );
  expect(toolServer.received).toEqual([]);
});

test('a 19-digit id is exact in the queue, at the tool and in the ledger', async ({
  page,
  given,
  signInAs,
  toolServer,
}) => {
  await signInAs('admin');
  const [first, second] = ['9007199254740993123', '9007199254740993124'];
  const { sessionId } = await given.pausedRun(`{"account_id":${first}}`);
  await given.pausedRun(`{"account_id":${second}}`);
  const request = page.getByRole('region', { name: 'Request', exact: true });

  await page.goto('/approvals');
  await expect(request.getByText(first, { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Approve', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText(first);
  await submitDialog(page, 'Approve');
  await expect(page.getByRole('region', { name: 'Requests' })).toContainText(
    `account_id: ${second}`,
  );
  await expect.poll(() => toolServer.received).toMatchObject([{ body: `{"account_id":${first}}` }]);

  await page.goto(`/sessions/${sessionId}?tab=tools`);
  const payloads = page.getByRole('region', { name: 'Inspector' }).locator('pre');
  await expect(payloads).toContainText([`"account_id": ${first}`, `"account_id": ${first}`]);
});

test('a decision stays with its request when another reviewer is quicker', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 409/);
  await signInAs('reviewer');
  const taken = await given.pausedRun('{"order":"first"}');
  const other = await given.pausedRun('{"order":"second"}');

  await page.goto('/approvals');
  await page.getByRole('button', { name: 'Approve', exact: true }).click();
  await given.api('POST', `/approvals/${taken.approvalId}/reject`, { reason: 'No' });
  await expect(page).toHaveTitle(/^\(1\) /);

  await page.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/already/i);
  expect(await given.api('GET', `/approvals/${other.approvalId}`)).toMatchObject({
    status: 'PENDING',
  });
});

test('only an administrator can reveal a masked argument', async ({ page, given, signInAs }) => {
  const secret = `sk-${'Ab1'.repeat(16)}`;
  const { approvalId } = await given.pausedRun(`{"api_key":"${secret}"}`);
  const args = page.getByRole('region', { name: 'Arguments' });

  await signInAs('reviewer');
  await page.goto(`/approvals?id=${approvalId}`);
  await expect(args).toContainText('[masked]');
  await expect(args.getByRole('button', { name: 'Reveal' })).toHaveCount(0);

  await page.goto('about:blank');
  await signInAs('admin');
  await page.goto(`/approvals?id=${approvalId}`);
  await args.getByRole('button', { name: 'Reveal' }).click();
  await expect(args).toContainText(secret);
});

test('a request is decided on a phone', async ({ page, given, signInAs }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await signInAs('reviewer');
  await given.pausedRun(`{"note":"${'unbroken'.repeat(30)}"}`, gate('Customer refund', 'MEDIUM'));

  await page.goto('/approvals');
  await page.getByRole('link', { name: /Customer refund/ }).click();
  const approve = page.getByRole('button', { name: 'Approve', exact: true });
  await expect(approve).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('definition').filter({ hasText: 'unbroken' })).toBeInViewport({
    ratio: 1,
  });

  await approve.click();
  await submitDialog(page, 'Approve');
  await expect(page.getByText('Nothing needs your decision')).toBeVisible();
});

test('long arguments leave the fields and buttons of a decision in view on a phone', async ({
  page,
  given,
  signInAs,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await signInAs('reviewer');
  const lines = Array.from({ length: 20 }, (_, index) => [`line_${index}`, 'Returned. '.repeat(9)]);
  const { approvalId } = await given.pausedRun(JSON.stringify(Object.fromEntries(lines)));
  const dialog = page.getByRole('dialog');
  const button = (name: string) => dialog.getByRole('button', { name, exact: true });
  async function expectInView(...controls: Locator[]): Promise<void> {
    for (const control of controls) await expect(control).toBeInViewport({ ratio: 1 });
  }

  await page.goto(`/approvals?id=${approvalId}`);
  await page.getByRole('button', { name: 'Reject', exact: true }).click();
  await expectInView(dialog.getByText('Line 0'), dialog.getByLabel('Reason'), button('Reject'));
  await submitDialog(page, 'Cancel');

  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await dialog.getByRole('textbox').first().fill('Kept. '.repeat(300));
  await expectInView(button('Review changes'));
  await button('Review changes').click();
  await expectInView(dialog.getByLabel('Note'), button('Approve with changes'));
  await submitDialog(page, 'Close');

  await page.getByRole('button', { name: 'All requests' }).click();
  await page.getByRole('checkbox').last().check();
  await page.getByRole('button', { name: /^Reject/ }).click();
  await expectInView(dialog.getByLabel('Reason'), button('Reject 1 request'));
});
