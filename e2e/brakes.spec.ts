import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';

// Later tests share the server, and expect it to run agents and to count days in UTC.
test.afterEach(async ({ given }) => {
  await given.noBrakes();
  await given.api('PATCH', '/settings', { timezone: 'UTC' });
});

test('the emergency stop ends what is live, and refuses runs until it is lifted', async ({
  page,
  given,
  signInAs,
}) => {
  const operator = await signInAs('operator');
  const { agent, sessionId } = await given.endlessRun('Reconcile the invoices');
  await given.pausedRun('{}');
  const banner = page.getByRole('alert').filter({ hasText: 'Emergency stop: nothing runs.' });

  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByRole('button', { name: 'Terminate' })).toBeVisible();
  await page.keyboard.press('Control+k');
  await page.getByRole('button', { name: 'Emergency stop…' }).click();
  await expect(page.getByText('This terminates 2 live sessions.')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Jump to' })).toBeHidden();
  await page.getByLabel('Reason').fill('A key has <b>leaked</b>');
  await submitDialog(page, 'Stop everything');
  await expect(page.getByText('Stopped by the emergency stop.')).toBeVisible();
  await expect(given.run(agent, 'Hello')).rejects.toThrow('EMERGENCY_STOP');

  await page.goto(`/agents/${agent.id}`);
  await expect(banner).toContainText(`${operator.name} pulled it`);
  await expect(banner).toContainText('A key has <b>leaked</b>');
  await expect(page.getByLabel(`Message ${agent.name}`)).toBeDisabled();
  await expectAccessible(page, 'a page under the stop');

  await banner.getByRole('button', { name: 'Lift' }).click();
  await submitDialog(page, 'Lift the stop');
  await expect(banner).toBeHidden();
  await expect(page.getByLabel(`Message ${agent.name}`)).toBeEnabled();
  expect(await given.run(agent, 'Hello')).toMatchObject({ status: 'COMPLETED' });
});

test('sessions are terminated from the overview, and by a filter', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('operator');
  const first = await given.endlessRun('Reconcile the invoices');
  const second = await given.endlessRun('Summarise the tickets');
  const waiting = await given.pausedRun('{}');
  const running = page.getByRole('region', { name: 'Running now' }).getByRole('listitem');

  await page.goto('/?running=longest');
  await expect(running).toContainText([first.agent.name, second.agent.name]);
  await page.getByRole('radiogroup', { name: 'Split by' }).getByText('Origin').click();
  await expect(page).toHaveURL('/?running=longest&by=ORIGIN');
  await expect(page.getByRole('table', { name: 'Usage by origin' })).toContainText('API');
  await page.locator('[aria-hidden] i').first().hover();
  await expect(page.getByRole('tooltip')).toContainText(': ');
  await expectAccessible(page, 'the overview');

  await page.getByRole('button', { name: 'Terminate Reconcile the invoices' }).click();
  await submitDialog(page, 'Terminate session');
  // A list holds still under the pointer.
  await page.mouse.move(0, 0);
  await expect(running).toHaveText([/Summarise the tickets/]);

  await page.getByRole('link', { name: 'View all' }).click();
  await page.getByRole('button', { name: 'Terminate all that match' }).click();
  await submitDialog(page, 'Terminate 1 session');
  expect(await given.api('GET', `/sessions/${second.sessionId}`)).toMatchObject({
    status: 'TERMINATED',
  });
  expect(await given.api('GET', `/sessions/${waiting.sessionId}`)).toMatchObject({
    status: 'PENDING_APPROVAL',
  });
});

test('a budget that is used up refuses a run, until it is raised', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 409/);
  await signInAs('admin');
  const agent = await given.agent();
  await given.run(agent, 'Hello');
  const row = page.getByRole('row', { name: agent.name });

  await page.goto('/budgets?edit=new');
  await page.getByLabel('Covers').selectOption('One agent');
  await page.getByLabel('Agent', { exact: true }).selectOption(agent.name);
  await page.getByLabel('Limit in tokens').fill('1000');
  await expectAccessible(page, 'the form of a budget');
  await submitDialog(page, 'Create budget');
  await expect(row).toContainText('Used up');
  await expect(row).toContainText('1,280 of 1,000 tokens');

  await page.goto(`/agents/${agent.id}`);
  await page.getByLabel(`Message ${agent.name}`).fill('Once more');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText(/Not sent\..*budget/);

  await page.getByRole('link', { name: 'Open budgets' }).click();
  await row.getByRole('button', { name: agent.name, exact: true }).click();
  await page.getByLabel('Limit in tokens').fill('1500');
  await submitDialog(page, 'Save');
  await expect(row).toContainText('Near limit');
  await expectAccessible(page, 'the budgets');

  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByRole('region', { name: 'Budgets near their limit' })).toContainText('85%');
});

test('pausing an agent ends its sessions, and it runs again once resumed', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('operator');
  const { agent, sessionId } = await given.endlessRun('Reconcile the invoices');

  await page.goto(`/agents/${agent.id}`);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByLabel('Reason').fill('Wrong prompt');
  await submitDialog(page, 'Pause agent');
  await expect(page.getByText(/paused it .*: Wrong prompt/)).toBeVisible();
  await expect(page.getByLabel(`Message ${agent.name}`)).toBeDisabled();
  expect(await given.api('GET', `/sessions/${sessionId}`)).toMatchObject({ status: 'TERMINATED' });

  await page.getByRole('button', { name: 'Resume' }).click();
  await page.getByLabel(`Message ${agent.name}`).fill('Hello');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Done.')).toBeVisible();
});

test('the time zone is chosen in the settings', async ({ page, given, signInAs }) => {
  await signInAs('admin');
  await page.goto('/settings');
  await page.getByRole('combobox', { name: 'Time zone' }).fill('new york');
  await page.getByRole('option', { name: 'America/New_York' }).click();
  await expectAccessible(page, 'the settings');
  await page.getByRole('button', { name: 'Save' }).click();

  await expect(page.getByText('Saved the settings')).toBeVisible();
  expect(await given.api('GET', '/settings')).toEqual({ timezone: 'America/New_York' });
});
