import type { CheckRun, Suite } from '../packages/contracts/src/index.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test("a suite's grid shows a regression as it happens, with its reason and session", async ({
  page,
  given,
  model,
  signInAs,
}) => {
  const agent = await given.agent();
  const suite = await given.api<Suite>('POST', '/checks/suites', {
    name: unique('Refund answers'),
    targets: [{ name: 'support', agentId: agent.id }],
    matrix: { targets: ['support'], sources: ['agent', 'none'] },
    scenarios: [
      {
        name: 'Refund window',
        prompt: 'How long do I have?',
        expected: ['days'],
        matrix: { targets: ['support'] },
        traps: [{ phrase: '14 days', reason: 'The window is now 30 days' }],
      },
    ],
  });
  const right = { text: 'You have 30 days.' };
  model.script(right, right);
  const first = await given.api<CheckRun>('POST', `/checks/suites/${suite.id}/runs`);
  await signInAs('admin');

  await page.goto('/checks');
  await page.getByRole('link', { name: suite.name }).click();
  const grid = page.getByRole('table', { name: 'Results' });
  const cells = grid.getByRole('row', { name: 'Refund window' }).getByRole('button');
  await expect(grid.getByRole('columnheader')).toHaveText([
    'Scenario',
    'support',
    'support no source',
  ]);
  await expect(cells).toContainText(['Passed', 'Passed']);

  model.script(right, { text: 'You have 14 days.' });
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const regressed = cells.filter({ hasText: 'Regressed' });
  await expect(regressed).toContainText('Failed');
  await expect(regressed).toContainText('The window is now 30 days');
  await expect(page.getByText('Below threshold')).toBeVisible();
  await expect(page.getByText('1 regressed')).toBeVisible();
  await expectAccessibleInBothThemes(page, "a suite's grid");

  await regressed.click();
  await expect(page).toHaveURL(/cell=/);
  const panel = page.getByRole('dialog', { name: 'Refund window' });
  await expect(panel.getByRole('region', { name: 'Why it failed' })).toContainText('14 days');
  await panel.getByRole('link', { name: 'Open the session' }).click();
  await expect(page.getByRole('region', { name: 'Conversation' })).toContainText('You have 14');

  await page.getByRole('button', { name: 'Save as scenario' }).click();
  const form = page.getByRole('dialog');
  await expect(form.getByLabel('Prompt')).toHaveValue('How long do I have?');
  await form.getByLabel('Excluded phrases').fill('14 days');
  await form.getByRole('button', { name: 'Save scenario' }).click();
  await expect(page.getByRole('table', { name: 'Scenarios' })).toContainText('1 excluded phrase');

  await page.getByRole('tab', { name: 'History' }).click();
  await page.locator(`a[href*="${first.id}"]`).click();
  await expect(page.getByText('This is an earlier run.')).toBeVisible();
  await expect(cells).toContainText(['Passed', 'Passed']);

  await page.goto(`/checks/${suite.id}/edit`);
  await page.getByRole('group', { name: 'Target 1' }).getByLabel('Name').fill('help desk');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(grid).toBeVisible();
  const renamed = await given.api<Suite>('GET', `/checks/suites/${suite.id}`);
  expect(renamed.matrix.targets).toEqual(['help desk']);
  expect(renamed.scenarios[0]?.matrix.targets).toEqual(['help desk']);
});
