import type { Collection } from '../packages/contracts/src/index.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test('an administrator has a collection follow a folder', async ({ page, given, signInAs }) => {
  await signInAs('admin');
  const { id } = await given.api<Collection>('POST', '/knowledge/collections', {
    name: unique('Code'),
  });
  await page.goto(`/knowledge?collection=${id}&tab=sources&source=new`);
  const panel = page.getByRole('dialog');

  await panel.getByLabel('Name', { exact: true }).fill('Agents');
  await panel.getByLabel('Type').selectOption('Git repository');
  await panel.getByLabel('Repository', { exact: true }).fill('git@localhost:team/agents.git');
  await panel.getByRole('button', { name: 'Add source' }).click();
  await expect(panel.getByText('SSH and other transports are not used')).toBeVisible();

  await panel.getByLabel('Type').selectOption('Folder');
  await panel.getByLabel('Folder', { exact: true }).fill('outside-agents');
  await panel.getByLabel('Paths').fill('refunds.py');
  await submitDialog(page, 'Add source');
  await expect(page.getByRole('row', { name: 'Agents' })).toContainText('1 added');

  await page.getByRole('button', { name: 'Agents', exact: true }).click();
  await panel.getByRole('button', { name: 'Sync now' }).click();
  await expect(panel.getByRole('region', { name: 'Last sync' })).toContainText('1 unchanged');
  await expectAccessible(page, 'a source');

  await panel.getByRole('link', { name: 'refunds.py' }).click();
  await expect(page.getByRole('link', { name: 'Agents', exact: true }).last()).toHaveAttribute(
    'href',
    /source=/,
  );
  await expect(page.getByRole('button', { name: 'Delete refunds.py' })).toBeHidden();
});
