import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';

test('a user adds, merges, searches and deletes their memories', async ({ page, signInAs }) => {
  await signInAs('member');
  const rows = page.getByRole('table', { name: 'Memories' }).locator('tbody tr');

  await page.goto('/memories');
  for (const fact of ['My dog is a beagle', 'I cycle to work', 'The user cycles to work.']) {
    await page.getByRole('button', { name: 'Add a memory' }).first().click();
    await page.getByLabel('Fact').fill(fact);
    await submitDialog(page, 'Add');
  }
  await expectAccessibleInBothThemes(page, '/memories');
  await page.getByRole('button', { name: 'Merge' }).click();
  await expect(rows).toHaveText([/cycles/, /beagle/]);

  await page.getByLabel('Search by meaning').fill('Which pet?');
  await expect(rows).toHaveText([/beagle/, /cycles/]);
  await page.getByRole('button', { name: 'Delete My dog' }).click();
  await submitDialog(page, 'Delete');
  await expect(rows).toHaveText([/cycles/]);
});
