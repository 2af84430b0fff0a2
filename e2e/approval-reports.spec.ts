import { readFile } from 'node:fs/promises';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test('decisions are counted in the analytics, and exported as filtered', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('viewer');
  const name = unique('Refunds');
  const rejected = await given.pausedRun('{}', { gate: { name } });
  const approved = await given.pausedRun('{}', { gate: { name } });
  await given.pausedRun('{}', { gate: { name } });
  await given.api('POST', `/approvals/${rejected.approvalId}/reject`, { reason: 'Too late' });
  await given.api('POST', `/approvals/${approved.approvalId}/approve`, {});
  const cellsIn = (table: string) =>
    page.getByRole('table', { name: table }).getByRole('row', { name }).getByRole('cell');

  await page.goto('/approvals?view=analytics');
  await page.getByText('24 hours').click();
  await expect(page).toHaveURL(/period=24h/);
  await expect(cellsIn('Outcomes by gate')).toHaveText([name, '1', '1', '0', '0', '1']);
  await expect(cellsIn('Time to decide')).toHaveText([name, /\d/, /\d/, '0']);
  await expect(page.locator('.recharts-wrapper')).toHaveCount(4);

  await page.goto(`/approvals?view=decided&tool=${rejected.tool.name}`);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export CSV' }).click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(csv).toContain(rejected.approvalId);
  expect(csv).not.toContain(approved.approvalId);
});

test('the screens of a gate have no serious violation in either theme', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('admin');
  const { approvalId, tool } = await given.pausedRun('{"amount":9,"to":["A-1"],"password":"x"}', {
    gate: { requiredApprovals: 2, timeoutSeconds: 3600 },
  });
  await given.api('POST', `/approvals/${approvalId}/approve`, {
    arguments: { amount: 8, to: ['A-1'], password: '[masked]' },
  });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();

  await page.goto(`/approvals?id=${approvalId}`);
  await page.getByLabel('Select all').check();
  await expect(page.getByText('Who was notified')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'an edited request');

  await press('Edit');
  await page.getByLabel('Amount', { exact: true }).fill('7');
  await expectAccessibleInBothThemes(page, 'the edit form');
  await page.keyboard.press('Escape');

  await press('Approve 1');
  await press('Approve 1 request');
  await expect(page.getByText('1 of 1 decision recorded')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'the report of a bulk decision');

  await page.goto('/approvals?view=analytics');
  await press('Show as a table');
  await expectAccessibleInBothThemes(page, 'the analytics');

  await page.goto(`/tools/${tool.id}?tab=settings`);
  await page.getByLabel('If nobody decides').selectOption('ESCALATE');
  await expectAccessibleInBothThemes(page, 'the gate form');
});
