import type { Schedule } from '../packages/contracts/src/index.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';
import { deleteSchedules, givenSchedule, runRows } from './support/schedules.ts';
import { givenWorkflow } from './support/workflows.ts';

// A schedule would go on starting sessions during later tests.
test.afterEach(({ given }) => deleteSchedules(given));

test('a schedule is made in the form, fires, and leaves its history when deleted', async ({
  page,
  given,
  model,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 40[04].*\/api\/v1\/schedules/);
  await signInAs('operator');
  const agent = await given.agent();
  const name = unique('Digest');
  const expression = page.getByRole('textbox', { name: 'Expression' });
  const message = page.getByLabel('Message as text');
  const preview = page.getByRole('region', { name: 'Preview' });
  const create = page.getByRole('button', { name: 'Create schedule' });
  const completed = runRows(page).filter({ hasText: 'Completed' }).first();

  await test.step('the builder writes the expression, which is previewed in its zone', async () => {
    await page.goto('/schedules/new');
    await page.getByLabel('Repeat').selectOption('Every week');
    await page.getByLabel('At', { exact: true }).fill('07:30');
    await page.getByRole('combobox', { name: 'Time zone' }).fill('tokyo');
    await page.getByRole('option', { name: 'Asia/Tokyo' }).click();

    await expect(expression).toHaveValue('30 7 * * 1-5');
    await expect(preview).toContainText('At 07:30, Monday through Friday');
    await expect(preview.getByRole('listitem')).toContainText(Array(5).fill('07:30:00 GMT+9'));
  });

  await test.step('errors appear beside their fields', async () => {
    await expression.fill('30 25 * * *');
    await expect(expression).toHaveAccessibleDescription(/The hour cannot be "25"/);
    await expression.fill('@every 1s');
    await expect(preview).toContainText('Every second');

    await page.getByLabel('Name', { exact: true }).fill(name);
    await page.getByLabel('Agent', { exact: true }).selectOption(agent.name);
    await message.fill('Brief {{team}} on ');
    await page.getByRole('button', { name: '{{date}}' }).click();
    await create.click();
    await expect(message).toHaveAccessibleDescription(/There is no variable "team"/);
    await expectAccessible(page, 'the form');
  });

  await test.step('it fires', async () => {
    await page.getByRole('button', { name: 'Add variable' }).click();
    await page.getByLabel('Name of variable 1').fill('team');
    await page.getByLabel('Value of variable 1').fill('Sales');
    await create.click();
    // Under the mouse, a list holds back its new rows.
    await page.mouse.move(0, 0);

    await expect(completed).toBeVisible();
    expect(model.received[0]?.messages.at(-1)?.content).toMatch(/^Brief Sales on \d{4}-\d\d-\d\d$/);
  });

  await test.step('it is paused and deleted', async () => {
    await page.getByRole('button', { name: 'Pause' }).click();
    await expect(page.getByText('None while it is paused')).toBeVisible();

    await page.getByRole('button', { name: `Delete ${name}` }).click();
    await page.getByLabel(/to confirm/).fill(name);
    await submitDialog(page, 'Delete');
    await expect(page.getByText('This schedule was deleted')).toBeVisible();
    await expect(page.getByRole('heading', { name })).toBeVisible();
    await expect(completed).toBeVisible();
  });
});

test('a failing run is followed through its retries to its sessions', async ({
  page,
  given,
  model,
  signInAs,
}) => {
  await signInAs('operator');
  const schedule = await givenSchedule(given, await given.agent(), {
    maxRetries: 2,
    retryDelaySeconds: 0,
  });
  model.script({ status: 400 }, { status: 400 }, { status: 400 });
  const row = page.getByRole('row', { name: schedule.name });

  await page.goto('/schedules');
  await row.getByRole('button', { name: `Run ${schedule.name} now` }).click();
  await expect(row.getByRole('img')).toHaveAccessibleName(/1 failed for good, 2 failed$/);
  await expect(row).toContainText('Failing');
  await row
    .locator('label')
    .filter({ has: page.getByRole('switch') })
    .click();
  await expect(row).toContainText('Paused');
  await expectAccessible(page, 'the list');

  await row.getByRole('link', { name: schedule.name }).click();
  await expect(page.getByRole('region', { name: 'Statistics' })).toContainText(
    '1 failed · 2 retries',
  );
  await expect(runRows(page)).toContainText([
    /Failed for good/,
    /Earlier attempt/,
    /Earlier attempt/,
  ]);
  await expectAccessible(page, 'the schedule');

  await page.getByRole('link', { name: /^Attempt 3/ }).click();
  await expect(page).toHaveURL(/\/schedule-runs\?.*scheduleRunId=/);
  const sessions = new Set<string>();
  for (const index of [0, 1, 2]) {
    await runRows(page)
      .nth(index)
      .getByRole('link', { name: /^Session/ })
      .click();
    await expect(page.getByRole('main')).toContainText('This is the scheduled run for');
    sessions.add(page.url());
    await page.goBack();
  }
  expect(sessions.size).toBe(3);
});

test('a skipped run links to the session that blocked it', async ({
  page,
  given,
  model,
  signInAs,
}) => {
  await signInAs('operator');
  const tool = await given.tool({ requireApproval: true });
  const schedule = await givenSchedule(given, await given.agent({ tools: [tool.name] }));
  model.script({ calls: [{ name: tool.name, arguments: {} }] });

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`/schedules/${schedule.id}`);
  await page.getByRole('button', { name: 'Run now' }).click();
  await expect(runRows(page)).toContainText(['Needs approval']);
  const blocker = await runRows(page)
    .getByRole('link', { name: /^Session/ })
    .getAttribute('href');

  await page.getByRole('button', { name: 'Run now' }).click();
  await expect(page.getByText(`Skipped ${schedule.name}`)).toBeVisible();
  await page.getByRole('link', { name: 'Schedule history' }).click();
  const skipped = runRows(page).filter({ hasText: schedule.name }).filter({ hasText: 'Skipped' });
  await expect(page.getByRole('heading', { name: 'Schedule history' })).toBeVisible();
  await expectAccessible(page, 'the history');

  await skipped.getByRole('link', { name: 'Open the blocking session' }).click();
  await expect(page).toHaveURL(blocker!);
});

test('an operator retimes a schedule that runs as somebody else, and changes nothing more', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('operator');
  const owner = await given.user('operator');
  const workflow = await givenWorkflow(given, [{ type: 'APPROVAL', name: 'Review', gate: {} }]);
  const { id } = await givenSchedule(given, workflow, { userId: owner.id, inputTemplate: {} });

  await page.goto(`/schedules/${id}/edit`);
  await expect(page.getByText(`It runs ${workflow.name} as ${owner.name}`)).toBeVisible();
  await given.api('PATCH', `/schedules/${id}`, { enabled: false });
  await page.getByLabel('Repeat').selectOption('Every month');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveURL(`/schedules/${id}`);

  expect(await given.api<Schedule>('GET', `/schedules/${id}`)).toMatchObject({
    cronExpression: '0 9 1 * *',
    enabled: false,
    userId: owner.id,
  });
});
