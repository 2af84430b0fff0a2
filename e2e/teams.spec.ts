import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';

test("an agent becomes a team, and its member's work is approved and followed from its session", async ({
  page,
  given,
  model,
  signInAs,
}) => {
  await signInAs('admin');
  const tool = await given.tool({ requireApproval: true });
  const member = await given.agent({ tools: [tool.name], description: 'Pays orders back.' });
  const team = await given.agent();

  await page.goto(`/agents/${team.id}/edit`);
  await page.getByLabel('Strategy').selectOption('Coordinator');
  await page.getByRole('combobox', { name: 'Members' }).fill(member.name);
  await page.getByRole('option', { name: member.name }).click();
  await page.keyboard.press('Tab');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('region', { name: 'Members' })).toContainText('Pays orders back.');

  model.script(
    { calls: [{ name: 'delegate_task', arguments: { member: member.id, task: 'Refund A-1042' } }] },
    { calls: [{ name: tool.name, arguments: { order: 'A-1042' } }] },
    { text: 'It is paid back.' },
    { text: 'Your refund is on its way.' },
  );
  await page.getByLabel(`Message ${team.name}`).fill('I want my money back');
  await page.getByRole('button', { name: 'Send' }).click();
  await page.getByRole('link', { name: 'Open the session' }).click();
  await expect(page.getByRole('tab', { name: 'Delegated (1)' })).toBeVisible();

  const call = page.getByRole('article', { name: 'Call to delegate_task' });
  await expect(call).toContainText(`${member.name} wants to call ${tool.name}`);
  await call.getByRole('button', { name: 'Approve', exact: true }).click();
  await submitDialog(page, 'Approve');
  await expect(page.getByText('Your refund is on its way.')).toBeVisible();

  await page.getByRole('tab', { name: 'Delegated (1)' }).click();
  const row = page.getByRole('row', { name: member.name });
  await expect(row).toContainText('Completed');
  await expect(row).toContainText('2,560');
  await expect(page.getByText('5,120', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await row.getByRole('link').click();
  await expect(page.getByRole('heading', { name: 'Refund A-1042' })).toBeVisible();
  await page.getByRole('main').getByRole('link', { name: team.name }).click();
  await expect(page.getByRole('heading', { name: 'I want my money back' })).toBeVisible();
});
