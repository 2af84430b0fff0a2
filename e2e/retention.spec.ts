import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';
import { startReceiver } from './support/receivers.ts';

test.beforeEach(({ signInAs }) => signInAs('admin'));

test('a session is put on legal hold, found by that, and released', async ({ page, given }) => {
  const title = unique('Disputed refund');
  const { id } = await given.importedSession(await given.agent(), [
    { role: 'user', content: title },
  ]);
  await page.goto(`/sessions/${id}`);
  await expect(page.getByText('Kept until')).toBeVisible();

  await page.getByRole('button', { name: 'Hold', exact: true }).click();
  await page.getByLabel('Reason').fill('Case 17');
  await submitDialog(page, 'Place hold');
  await expect(page.getByText(/On legal hold.*Case 17/)).toBeVisible();
  await expect(page.getByText('Kept until')).toBeHidden();

  await page.getByRole('link', { name: 'Sessions' }).first().click();
  await page.getByRole('button', { name: 'Legal hold' }).click();
  await page.getByRole('option', { name: 'On hold', exact: true }).click();
  const titles = page.getByRole('table', { name: 'Sessions' }).locator('td:first-child a');
  await expect(titles).toHaveText([title]);

  await titles.click();
  await page.getByRole('button', { name: 'Release hold' }).click();
  await submitDialog(page, 'Release hold');
  await expect(page.getByText('On legal hold')).toBeHidden();
});

test('the settings show the retention period, and how a SIEM stream fares', async ({
  page,
  given,
}) => {
  await using receiver = await startReceiver();
  await page.goto('/settings');
  await expect(page.getByText('Sessions are purged 90 days after their last event.')).toBeVisible();

  await page.getByRole('button', { name: 'Change the period' }).click();
  const preview = page.waitForResponse('**/retention/preview?days=30');
  await page.getByLabel('Days after the last event').fill('30');
  await preview;
  await expect(page.getByText('No session would be purged now.')).toBeVisible();
  await submitDialog(page, 'Save');
  await expect(page.getByText('Sessions are purged 30 days after their last event.')).toBeVisible();

  receiver.setStatus(503);
  await page.getByRole('button', { name: 'Add a stream' }).click();
  await page.getByLabel('Name').fill('Archive');
  await page.getByLabel('URL').fill(receiver.url);
  await page.getByRole('button', { name: 'Create stream' }).click();
  await expect(page.getByText(/^whsec_/)).toBeVisible();
  await submitDialog(page, 'Done');

  const stream = page.getByRole('article', { name: 'Archive' });
  await expect(stream).toContainText(/Failing.*The receiver answered 503/);
  await expectAccessible(page, 'the settings with a failing stream');
  receiver.setStatus(200);
  await expect(stream).toContainText('Up to date');

  await stream.getByRole('button', { name: 'Delete Archive' }).click();
  await page.getByLabel('Type “Archive” to confirm').fill('Archive');
  await submitDialog(page, 'Delete');
  await given.api('PATCH', '/retention', { days: 90 });
});
