import type { Page } from '@playwright/test';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { PASSWORD, unique } from './support/given.ts';

test.beforeEach(({ signInAs }) => signInAs('admin'));

function field(page: Page, label: string) {
  return page.getByRole('dialog').getByLabel(label, { exact: true });
}

test('a group and a user are created, with errors beside their fields', async ({
  page,
  given,
  browserConsole,
}) => {
  browserConsole.allow(/status of 409/);
  const taken = await given.user('viewer');
  const [group, name] = [unique('Finance'), unique('Controller')];

  await page.goto('/groups');
  await page.getByRole('button', { name: 'New group' }).click();
  await page.getByRole('button', { name: 'Create group' }).click();
  await expect(field(page, 'Name')).toHaveAccessibleDescription(/Must not be empty/);
  await field(page, 'Name').fill(group);
  await field(page, 'Labels').fill('payments');
  await page.keyboard.press('Enter');
  await submitDialog(page, 'Create group');
  await expect(page.getByRole('row', { name: group })).toContainText('payments');

  await page.getByRole('link', { name: 'Users' }).click();
  await page.getByRole('button', { name: 'New user' }).click();
  await field(page, 'Name').fill(name);
  await field(page, 'Email').fill(taken.email);
  await field(page, 'Role').selectOption('Reviewer');
  await field(page, 'Groups').fill(group);
  await page.getByRole('option', { name: group }).click();
  await field(page, 'Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(field(page, 'Email')).toHaveAccessibleDescription(/already/i);
  await field(page, 'Email').fill(`${name}@example.com`);
  await submitDialog(page, 'Create user');
  await expect(page.getByRole('row', { name })).toContainText(`Reviewer${group}`);

  await page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('switch', { name: 'Disabled' }).check();
  await submitDialog(page, 'Save');
  await expect(page.getByRole('row', { name })).toContainText('Disabled');

  await page.goto('/audit?type=user');
  await expect(page.getByRole('row', { name }).first()).toContainText('disabled: false → true');
});

test('saving a form does not undo what someone else changed meanwhile', async ({ page, given }) => {
  const user = await given.user('member');
  await page.goto(`/users?edit=${user.id}`);
  await field(page, 'Name').fill('Renamed');

  await given.api('PATCH', `/users/${user.id}`, { disabled: true });
  await submitDialog(page, 'Save');
  expect(await given.api('GET', `/users/${user.id}`)).toMatchObject({
    name: 'Renamed',
    disabled: true,
  });
});

test('a Slack id belongs to one user, and can be unlinked', async ({
  page,
  given,
  browserConsole,
}) => {
  browserConsole.allow(/status of 409/);
  const [holder, other] = [await given.user('reviewer'), await given.user('reviewer')];
  const slackId = unique('T01/U').replace('_', '').toUpperCase();
  await given.api('PATCH', `/users/${holder.id}`, { slackId });

  await page.goto(`/users?edit=${other.id}`);
  await field(page, 'Slack id').fill(slackId);
  await page.keyboard.press('Enter');
  await expect(field(page, 'Slack id')).toHaveAccessibleDescription(/Another user/);

  await page.goto(`/users?edit=${holder.id}`);
  await expect(field(page, 'Slack id')).toHaveValue(slackId);
  await field(page, 'Slack id').clear();
  await submitDialog(page, 'Save');
  expect(await given.api('GET', `/users/${holder.id}`)).toMatchObject({ slackId: null });
});

test('an API key is shown once, works, and is revoked by name', async ({ page, request }) => {
  const name = unique('Nightly');

  await page.goto('/api-keys');
  await page.getByRole('button', { name: 'New key' }).click();
  await page.getByRole('button', { name: 'Create key' }).click();
  await expect(field(page, 'Name')).toHaveAccessibleDescription(/Must not be empty/);
  await field(page, 'Name').fill(name);
  await page.keyboard.press('Enter');
  const key = await page.getByRole('dialog').locator('pre').innerText();
  const statusWithKey = async () =>
    (await request.get('/api/v1/me', { headers: { authorization: `Bearer ${key}` } })).status();
  expect(await statusWithKey()).toBe(200);
  await submitDialog(page, 'Done');
  await expect(page.locator('body')).not.toContainText(key);

  await page.getByRole('button', { name: `Revoke ${name}` }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByText(`Type ${name} exactly`)).toBeVisible();
  await page.getByLabel('to confirm').fill(name);
  await submitDialog(page, 'Revoke');
  await expect(page.getByRole('row', { name })).toContainText('Revoked');
  expect(await statusWithKey()).toBe(401);
});

test('the ledger is verified from the audit log, which gives the public key', async ({
  page,
  given,
}) => {
  const { publicKey } = await given.api<{ publicKey: string }>('GET', '/ledger/key');

  await page.goto('/audit');
  await page.getByRole('button', { name: 'Verify the ledger' }).click();
  await expect(page.getByRole('dialog')).toContainText(/Intact\. [\d,]+ events checked/);
  await submitDialog(page, 'Close');

  await page.getByRole('button', { name: 'Public key' }).click();
  await expect(page.getByText(publicKey, { exact: true })).toBeVisible();
});

test('a provider is connected and tested, and its models are offered to a new agent', async ({
  page,
  model,
  browserConsole,
}) => {
  browserConsole.allow(/status of 40[09]/);
  const [provider, agent] = [unique('Local'), unique('Helper')];

  await page.goto('/providers');
  await expect(page.getByRole('button', { name: 'Connect Anthropic' })).toBeVisible();
  await page.getByRole('button', { name: 'New provider' }).click();
  await field(page, 'Name').fill(provider);
  await field(page, 'Kind').selectOption('OpenAI-compatible');
  await field(page, 'API key').fill('local-key');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Base URL')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Base URL').fill(`${model.url}/v1`);
  await submitDialog(page, 'Create provider');

  await page.getByRole('button', { name: `Test connection to ${provider}` }).click();
  await expect(page.getByRole('dialog')).toContainText('Answered in');
  await page.getByRole('combobox', { name: 'Ask a model' }).click();
  await page.getByRole('option', { name: model.name }).click();
  await page.getByRole('button', { name: 'Ask', exact: true }).click();
  await expect(page.getByText('Answered in')).toHaveCount(2);
  expect(model.received[0]?.headers.authorization).toBe('Bearer local-key');

  await page.goto('/agents/_new');
  await page.getByLabel('Name').fill(agent);
  await page.getByRole('button', { name: 'Create agent' }).click();
  await expect(page.getByLabel('Provider')).toHaveAccessibleDescription(/Must not be empty/);
  await page.getByLabel('Provider').selectOption(provider);
  await page.getByRole('combobox', { name: 'Model' }).click();
  await page.getByRole('option', { name: model.name }).click();
  await page.getByRole('button', { name: 'Create agent' }).click();
  await expect(page.getByText(`Try ${agent}`)).toBeVisible();

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Steps').fill('7');
  await page.getByLabel('Thinking').selectOption('Medium');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('At most 7 steps')).toBeVisible();
  await expect(page.getByText('Medium', { exact: true })).toBeVisible();

  await page.getByRole('link', { name: 'Providers' }).click();
  await page.getByRole('button', { name: `Delete ${provider}` }).click();
  await page.getByLabel('to confirm').fill(provider);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(agent);
});

test('a price is set, changed and deleted', async ({ page }) => {
  const model = unique('model');
  const row = page.getByRole('row', { name: model });

  await page.goto('/prices?edit=new');
  await field(page, 'Model').fill(model);
  await field(page, 'Input').fill('0.15');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Output')).toHaveAccessibleDescription(/Must not be empty/);
  await field(page, 'Output').fill('0.6');
  await submitDialog(page, 'Create price');

  await page.getByRole('button', { name: model, exact: true }).click();
  await field(page, 'Cache read').fill('0.075');
  await submitDialog(page, 'Save');
  await expect(row).toContainText('$0.15$0.60$0.075As input');

  await page.getByRole('button', { name: `Delete ${model}` }).click();
  await page.getByLabel('to confirm').fill(model);
  await submitDialog(page, 'Delete');
  await expect(row).toBeHidden();
});
