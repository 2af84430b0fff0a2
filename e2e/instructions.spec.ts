import { readFile } from 'node:fs/promises';
import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';

test('instructions are composed past a conflict, applied and taken back', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('admin');
  const agent = await given.agent({ instructions: 'Answer politely.' });
  const [brief, thorough] = [`Brief ${agent.id}`, `Thorough ${agent.id}`];
  const write = (name: string, fields: object) =>
    given.api('POST', '/guidelines', { name, section: 'Tone', ...fields });
  await write(brief, { lines: ['Use at most {words} words.'], variables: { words: 80 } });
  await write(thorough, { lines: ['Explain every step.'], conflictsWith: [brief] });
  const preview = page.getByRole('region', { name: 'Preview' });
  const changes = page.getByRole('figure', { name: 'Changes' });

  await page.goto('/agents/_composer?pick=gone&stack=unknown');
  await page.getByRole('checkbox', { name: brief }).click();
  await page.getByLabel('words', { exact: true }).fill('25');
  await expect(preview).toContainText('Use at most 25 words.');
  await page.getByRole('checkbox', { name: thorough }).click();
  await expect(preview.getByRole('alert')).toContainText(`“${thorough}” conflicts with “${brief}”`);
  await expectAccessible(page, 'the composer');

  await page.reload();
  await preview.getByRole('button', { name: `Drop “${thorough}”` }).click();
  await expect(preview.getByRole('alert')).toHaveCount(0);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download AGENTS.md' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('AGENTS.md');
  expect(await readFile(await download.path(), 'utf8')).toBe(
    '# Guidelines\n\n## Tone\n\n- Use at most 25 words.\n',
  );

  await page.getByRole('button', { name: 'Apply to an agent' }).click();
  await page.getByRole('combobox', { name: 'Agent' }).fill(agent.name);
  await page.getByRole('option', { name: agent.name }).click();
  await expect(changes.getByRole('deletion')).toHaveText('Answer politely.');
  await submitDialog(page, 'Apply');
  await expect(page.getByRole('heading', { name: 'Version 2' })).toBeVisible();

  await page.getByRole('button', { name: /^Version 1/ }).click();
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await submitDialog(page, 'Restore');
  await expect(page.getByRole('heading', { name: 'Version 3' })).toBeVisible();
  await expect(changes.getByRole('insertion')).toHaveText('Answer politely.');
});
