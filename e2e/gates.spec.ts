import type { Page } from '@playwright/test';
import { expect, submitDialog, test } from './support/fixtures.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

const inputSchema = {
  type: 'object',
  properties: {
    account: { type: 'integer' },
    amt: { type: 'number', title: 'Amount in euros', maximum: 1000 },
    pin: { type: 'string', writeOnly: true },
    memo: { type: 'string' },
  },
  required: ['account', 'amt', 'pin'],
};

test('an edit reaches the tool with its long id exact and its secret intact', async ({
  page,
  given,
  signInAs,
  toolServer,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  const admin = await signInAs('admin');
  const { approvalId, sessionId, tool } = await given.pausedRun(
    '{"account":9007199254740993123,"amt":900,"pin":"tulip-4711"}',
    { inputSchema },
  );
  const dialog = page.getByRole('dialog');
  const amount = dialog.getByLabel('Amount in euros');

  await page.goto(`/approvals?id=${approvalId}`);
  await expect(region(page, 'Arguments')).toContainText('Amount in euros900');
  await button(page, 'Edit').click();
  await expect(dialog.getByLabel('Pin', { exact: true })).toHaveValue('[masked]');
  await amount.fill('ninety');
  await expect(amount).toHaveAccessibleDescription(/Must be a number/);
  await button(page, 'Reset').click();
  await expect(amount).toHaveValue('900');

  await amount.fill('5000');
  await button(page, 'Review changes').click();
  await button(page, 'Approve with changes').click();
  await expect(dialog.getByRole('alert')).toContainText('1000');

  await button(page, 'Back').click();
  await amount.fill('90');
  await dialog.getByLabel('Account').fill('9007199254740993124');
  await button(page, 'Add Memo').click();
  await dialog.getByLabel('Memo', { exact: true }).fill('Part refund');
  await dialog.getByText('JSON', { exact: true }).click();
  await expect(dialog.getByLabel('Arguments as JSON')).toContainText('9007199254740993124');
  await button(page, 'Review changes').click();
  await expect(dialog.locator('tbody tr')).toHaveText([
    /^Account.*993123.*993124$/,
    /^Amount in euros\s*900\s*90$/,
    /^Memo\s*Not set\s*Part refund$/,
  ]);
  await submitDialog(page, 'Approve with changes');
  await expect
    .poll(() => toolServer.received.map(({ body }) => body))
    .toEqual(['{"account":9007199254740993124,"amt":90,"pin":"tulip-4711","memo":"Part refund"}']);

  await page.goto(`/approvals?id=${approvalId}`);
  await expect(region(page, 'Edits')).toContainText('Amount in euros90090');

  await page.goto(`/sessions/${sessionId}`);
  const call = page.getByRole('article', { name: `Call to ${tool.name}` });
  await expect(call).toContainText(`${admin.name} edited the arguments.`);
  await call.getByRole('button', { name: tool.name }).click();
  await expect(call).toContainText(
    /Proposed arguments.*"amt": 900.*Arguments that ran.*"amt": 90,/s,
  );
});

test('two people must approve the same arguments', async ({
  page,
  given,
  signInAs,
  toolServer,
}) => {
  const first = await signInAs('reviewer');
  const gate = { requiredApprovals: 2 };
  const { approvalId } = await given.pausedRun('{"amount":900}', { gate });
  const address = `/approvals?id=${approvalId}`;

  await page.goto(address);
  await button(page, 'Approve').click();
  await expect(page.getByRole('dialog')).toContainText('when 1 more person approves');
  await submitDialog(page, 'Approve');
  await expect(region(page, 'Votes')).toContainText('1 of 2 approvals');
  await expect(button(page, 'Reject')).toBeVisible();
  await expect(button(page, 'Approve')).toHaveCount(0);

  await page.goto('about:blank');
  const second = await signInAs('reviewer');
  await page.goto(address);
  await button(page, 'Edit').click();
  await page.getByLabel('Amount', { exact: true }).fill('450');
  await button(page, 'Review changes').click();
  await expect(page.getByRole('dialog')).toContainText('voids 1 earlier approval');
  await submitDialog(page, 'Approve with changes');
  await expect(region(page, 'Votes')).toContainText(`Voided${first.name}`);
  await expect(region(page, 'Votes')).toContainText(`Approved${second.name}`);
  await expect(region(page, 'Votes')).toContainText('1 of 2 approvals');
  expect(toolServer.received).toEqual([]);

  await given.api('POST', `/approvals/${approvalId}/approve`, {});
  await expect(region(page, 'Votes')).toContainText('2 of 2 approvals');
  await expect.poll(() => toolServer.received).toMatchObject([{ body: '{"amount":450}' }]);
});

test('an approval does not cover an edit made while it was being confirmed', async ({
  page,
  given,
  signInAs,
  toolServer,
  browserConsole,
}) => {
  browserConsole.allow(/status of 409/);
  await signInAs('reviewer');
  const { approvalId } = await given.pausedRun('{"amount":9}', { gate: { requiredApprovals: 2 } });
  const dialog = page.getByRole('dialog');

  await page.goto(`/approvals?id=${approvalId}`);
  await button(page, 'Approve').click();
  await given.api('POST', `/approvals/${approvalId}/approve`, { arguments: { amount: 9000 } });
  await expect(dialog).toContainText('Someone has just edited the request');
  await dialog.getByRole('button', { name: 'Approve' }).click();

  await expect(dialog.getByRole('alert')).toContainText('edited after you saw them');
  expect(toolServer.received).toEqual([]);
});

test('an escalation lets the second group decide', async ({
  page,
  given,
  signInAs,
  toolServer,
}) => {
  const finance = await given.group(await signInAs('admin'));
  const support = await given.group(await given.user('reviewer'));
  await given.pausedRun('{"order":"calm"}');

  await page.goto('/approvals');
  await expect(region(page, 'Arguments')).toContainText('calm');
  await button(page, 'Escalated').click();
  await expect(page.getByText('No requests match')).toBeVisible();
  const { sessionId } = await given.pausedRun('{"order":"late"}', {
    gate: {
      reviewerGroupId: support.id,
      timeoutSeconds: 1,
      timeoutAction: 'ESCALATE',
      escalationGroupId: finance.id,
      escalationTimeoutSeconds: 3600,
    },
  });

  await expect(region(page, 'Requests').getByRole('link')).toHaveText([/Escalated.*Expires in/]);
  await expect(region(page, 'Why it was held')).toContainText(`Escalated to${finance.name}`);
  await button(page, 'Approve').click();
  await submitDialog(page, 'Approve');
  await expect.poll(() => toolServer.received).toMatchObject([{ body: '{"order":"late"}' }]);

  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByText(`escalated to ${finance.name}`)).toBeVisible();
});

test('a reassigned request passes to its new reviewers', async ({ page, given, signInAs }) => {
  const admin = await signInAs('admin');
  const own = await given.group(admin);
  const other = await given.group(await given.user('reviewer'));
  const { sessionId } = await given.pausedRun('{}', { gate: { reviewerGroupId: other.id } });

  await page.goto('/approvals');
  await expect(page.getByText('Only members of')).toBeVisible();
  await expect(button(page, 'Approve')).toHaveCount(0);
  await button(page, 'Mine to decide').click();
  await expect(page.getByText('No requests match')).toBeVisible();
  await button(page, 'Mine to decide').click();

  await button(page, 'Reassign').click();
  await page.getByRole('dialog').getByLabel('Reviewers').selectOption(own.name);
  await page.getByLabel('Note').fill('They are away');
  await submitDialog(page, 'Reassign');
  await expect(button(page, 'Approve')).toBeVisible();

  await page.goto(`/sessions/${sessionId}`);
  await expect(
    page.getByText(`${admin.name} reassigned it to ${own.name}: They are away`),
  ).toBeVisible();
});

test('a bulk decision reports on each request', async ({ page, given, signInAs, toolServer }) => {
  await signInAs('reviewer');
  await given.pausedRun('{"order":"plain"}');
  const taken = await given.pausedRun('{"order":"taken"}');
  await given.pausedRun('{"order":"large"}', { gate: { requiredApprovals: 2 } });

  await page.goto('/approvals');
  await page.getByLabel('Select all').check();
  await button(page, 'Approve 3').click();
  await given.api('POST', `/approvals/${taken.approvalId}/reject`, { reason: 'No' });
  await button(page, 'Approve 3 requests').click();

  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /Approved.*plain/,
    /Not recorded.*taken.*already/i,
    /Needs more approvals.*large/,
  ]);
  await submitDialog(page, 'Done');
  await expect.poll(() => toolServer.received).toMatchObject([{ body: '{"order":"plain"}' }]);

  await page.getByRole('checkbox', { name: /^Select Refund/ }).check();
  await button(page, 'Reject 1').click();
  await page.getByLabel('Reason').fill('Too large after all');
  await button(page, 'Reject 1 request').click();
  await submitDialog(page, 'Done');
  await expect(page.getByText('Nothing needs your decision')).toBeVisible();
});
