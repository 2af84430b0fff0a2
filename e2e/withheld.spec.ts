import { Client } from '../apps/api/test/support/client.ts';
import { startEmbeddingServer } from '../apps/api/test/support/embeddings.ts';
import { ADMIN_KEY } from '../apps/api/test/support/install.ts';
import { Library } from '../apps/api/test/support/knowledge.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test as base } from './support/fixtures.ts';
import { FOREVER } from './support/stand-ins.ts';

const test = base.extend<{ library: Library }>({
  library: async ({ signalbox }, use) => {
    const admin = new Client(signalbox.url).withKey(ADMIN_KEY);
    const embeddings = await startEmbeddingServer();
    const library = await Library.create(admin, await embeddings.settings(admin));
    await library.add({ 'salaries.txt': 'The salary of a signaller is 48,000 a year.' });
    await use(library);
    await embeddings[Symbol.asyncDispose]();
  },
});

test('a watched session is withheld, can be read again, and is terminated while withheld', async ({
  page,
  given,
  library,
  model,
  signInAs,
  browserConsole,
}) => {
  // On a slow machine the stream is tried again before the page has learnt why it was cut.
  browserConsole.allow(/status of 403.*live\?sessionId/);
  const operator = await signInAs('operator');
  const agent = await given.agent();
  await library.assign(agent.id);
  model.script({ text: 'It is 48,000 [1], not `pay[1]` or [7].', holdUntil: FOREVER });
  const { sessionId } = await given.startedRun(agent, 'What is the salary of a signaller?');

  const main = page.getByRole('main');
  const citations = main.getByRole('link', { name: /^\[\d\]$/ });
  const exportLink = main.getByRole('link', { name: 'Export' });
  await page.goto(`/sessions/${sessionId}`);
  await main.getByRole('button', { name: 'Searched knowledge, 1 passage' }).click();
  await expect(main.getByRole('list', { name: 'Passages' })).toContainText('48,000 a year');
  await expect(citations).toHaveText(['[1]']);

  await test.step('a label on its source takes away what was shown', async () => {
    const streamWithoutIt = page.waitForResponse(/\/live$/);
    await given.api('PATCH', library.path, { labels: ['hr'] });
    await expect(main.getByRole('alert')).toContainText('you lack the label “hr”');
    await expect(main).not.toContainText(/48,000|signaller|salaries/);
    await expect(exportLink).toBeHidden();
    expect((await streamWithoutIt).ok()).toBe(true);
  });

  await test.step('being given the label brings it back', async () => {
    await given.api('PATCH', `/users/${operator.id}`, { labels: ['hr'] });
    await expect(main.getByRole('list', { name: 'Sources' })).toContainText('salaries.txt');
    await expect(exportLink).toBeVisible();
  });

  await test.step('without the label it can still be terminated', async () => {
    await given.api('PATCH', `/users/${operator.id}`, { labels: [] });
    await expect(page.getByRole('heading', { name: 'Withheld session' })).toBeVisible();
    await main.getByRole('button', { name: 'Terminate' }).click();
    await submitDialog(page, 'Terminate session');
    await expect(main.getByText('Terminated', { exact: true })).toBeVisible();
    await expectAccessible(page, 'a withheld session');
  });
});

test('a request is withheld from a reviewer until they have its labels', async ({
  page,
  given,
  library,
  model,
  signInAs,
}) => {
  const reviewer = await signInAs('reviewer');
  const tool = await given.tool({ requireApproval: true });
  const agent = await given.agent({ tools: [tool.name] });
  await library.assign(agent.id);
  model.script({ calls: [{ name: tool.name, arguments: { salary: 'forty-eight' } }] });
  const { approvalIds } = await given.run(agent, 'Pay the salary of a signaller.');
  await given.api('PATCH', library.path, { labels: ['hr', 'payroll'] });
  await given.api('PATCH', `/users/${reviewer.id}`, { labels: ['hr'] });

  const main = page.getByRole('main');
  const approve = main.getByRole('button', { name: 'Approve', exact: true });
  await page.goto(`/approvals?id=${approvalIds[0]}`);
  await expect(main.getByRole('link', { name: agent.name })).toContainText(
    'Withheld: needs “payroll”',
  );
  await expect(main.getByText('It is withheld.')).toBeVisible();
  await expect(main).not.toContainText(/forty-eight|signaller/);
  await expect(approve).toBeHidden();
  await expect(main.getByRole('checkbox', { name: /^Select Refund/ })).toBeDisabled();

  await given.api('PATCH', `/users/${reviewer.id}`, { labels: ['hr', 'payroll'] });
  await expect(page.getByRole('region', { name: 'Request', exact: true })).toContainText(
    'forty-eight',
  );
  await expect(approve).toBeVisible();
});
