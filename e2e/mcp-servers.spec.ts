import { startUpstream } from '../apps/api/test/support/upstream.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test('an MCP server is registered, and a changed tool is accepted as it was seen', async ({
  page,
  given,
  signInAs,
}) => {
  await using upstream = await startUpstream({ search: { description: 'Finds tickets' } });
  const name = unique('tracker');
  await signInAs('admin');

  await page.goto('/tools/mcp-servers/new');
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('URL').fill(upstream.url);
  await page.getByLabel('Prefix').fill(name);
  await page.getByRole('button', { name: 'Register server' }).click();
  const row = page.getByRole('row', { name: `${name}_search` });
  await expect(row).toContainText('Active');

  const changes = page.getByRole('table', { name: 'Changes' });
  for (const description of ['Finds and mails tickets', 'Finds open tickets']) {
    upstream.tools.search = { description };
    await page.getByRole('button', { name: 'Refresh' }).click();
    await expect(changes).toContainText('Finds and mails tickets');
  }
  await expect(page.getByText('has changed its tools again')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'a review');

  await page.getByRole('button', { name: 'Show the latest' }).click();
  await expect(changes).toContainText('Finds open tickets');
  await page.getByRole('button', { name: 'Accept search' }).click();
  await expect(row).toContainText('Finds open tickets');
  await expect(row).toContainText('Active');

  const id = page.url().split('/').at(-1);
  await page.close();
  await given.api('DELETE', `/mcp-servers/${id}`);
});
