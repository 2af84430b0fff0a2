import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

function titles(page: Page) {
  return page.getByRole('table', { name: 'Sessions' }).locator('td:first-child a');
}

async function pick(page: Page, filter: string, option: string): Promise<void> {
  await page.getByRole('button', { name: filter, exact: true }).click();
  await page.getByRole('option', { name: option }).click();
}

test('filters and search live in the address, and bound the export', async ({
  page,
  given,
  model,
  signInAs,
}) => {
  await signInAs('operator');
  const agent = await given.agent();
  model.script({ text: 'Parcel 9007199254740993123 is in Lisbon.' });
  const found = await given.run(agent, 'Where is my parcel?');
  const other = await given.importedSession(agent, [
    { role: 'user', content: 'Change my address' },
  ]);

  await page.goto('/sessions?status=nonsense&page=0');
  await pick(page, 'Agent', agent.name);
  await expect(titles(page)).toHaveText(['Change my address', 'Where is my parcel?']);
  await pick(page, 'Origin', 'Import');
  await expect(titles(page)).toHaveText(['Change my address']);
  await page.goBack();
  await expect(titles(page)).toHaveCount(2);

  await page.getByRole('searchbox').fill('9007199254740993123');
  await expect(page).toHaveURL(/q=9007199254740993123/);
  await page.reload();
  await expect(page.locator('mark')).toHaveText('9007199254740993123');
  await expect(page.getByRole('button', { name: `Agent ${agent.name}` })).toBeVisible();

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export matches' }).click();
  const exported = await readFile(await (await download).path(), 'utf8');
  expect(exported).toContain(found.sessionId);
  expect(exported).not.toContain(other.id);

  await page.getByRole('button', { name: 'Cost', exact: true }).click();
  await page.getByLabel('At least').fill('0.5');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No sessions match')).toBeVisible();
  await page.getByRole('button', { name: 'Clear Cost filter' }).click();

  await page.getByRole('button', { name: 'Started', exact: true }).click();
  await page.getByLabel('To', { exact: true }).fill('2020-01-31');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page).toHaveURL(/to=2020-01-31/);
  await expect(page.getByText('No sessions match')).toBeVisible();
  await page.getByRole('button', { name: 'Clear Started filter' }).click();

  await titles(page).click();
  await expect(page.locator('[data-selected="true"]')).toContainText('Lisbon');
});

test('the list updates live, but not under the pointer', async ({ page, given, signInAs }) => {
  await signInAs('operator');
  const agent = await given.agent();
  await given.run(agent, 'First');
  await page.goto(`/sessions?agentId=${agent.id}`);
  await expect(titles(page)).toHaveText(['First']);

  await given.run(agent, 'Second');
  await expect(titles(page)).toHaveText(['Second', 'First']);

  await titles(page).first().hover();
  await given.run(agent, 'Third');
  await expect(page.getByRole('button', { name: 'Show 1 new' })).toBeVisible();
  await expect(titles(page)).toHaveText(['Second', 'First']);

  await page.getByRole('heading', { name: 'Sessions' }).hover();
  await expect(titles(page)).toHaveText(['Third', 'Second', 'First']);
});

test('a conversation is imported from a file', async ({ page, given, signInAs }) => {
  await signInAs('admin');
  const agent = await given.agent();
  const question = unique('question');

  await page.goto('/sessions');
  await page.getByRole('button', { name: 'Import' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Messages').fill('not JSON');
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(dialog.getByLabel('Messages')).toHaveAccessibleDescription(/Must be JSON/);

  await dialog.getByLabel('Agent').fill(agent.name);
  await page.getByRole('option', { name: agent.name }).click();
  await dialog.locator('input[type="file"]').setInputFiles({
    name: 'chat.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify({ messages: [{ role: 'user', content: question }] })),
  });
  await expect(dialog.getByLabel('Messages')).toHaveValue('From chat.json');
  await submitDialog(page, 'Import');
  await expect(page.getByRole('heading', { name: question })).toBeVisible();
});
