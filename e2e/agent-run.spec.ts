import { expect, fillSignIn, submitDialog, test } from './support/fixtures.ts';
import { FOREVER } from './support/stand-ins.ts';

test('an agent is run, watched, approved, and then terminated', async ({
  page,
  given,
  model,
  toolServer,
}) => {
  const admin = await given.user('admin');
  const tool = await given.tool({ requireApproval: true });
  const agent = await given.agent({ tools: [tool.name] });
  const conversation = page.getByRole('region', { name: 'Conversation' });
  const composer = page.getByLabel(`Message ${agent.name}`);

  await page.goto(`/agents/${agent.id}`);
  await fillSignIn(page, admin.email);

  await test.step('tokens stream in', async () => {
    const held = Promise.withResolvers<void>();
    const calls = [{ name: tool.name, arguments: { order: 'A-1042' } }];
    // It ends in a full stop, because a last letter that could begin a secret is held back.
    model.script(
      { text: ['Let me ', 'look.'], holdUntil: held.promise, calls },
      { text: 'It is **refunded**.' },
    );

    await composer.fill('Refund order A-1042');
    await composer.press('Enter');
    await expect(conversation.getByText('Let me look.', { exact: true })).toBeVisible();
    await expect(conversation).toContainText('Writing…');
    await page.reload();
    await expect(conversation.getByText('Let me look.', { exact: true })).toBeVisible();

    held.resolve();
    await expect(conversation).toContainText('1,200 in · 80 out · unpriced');
    await expect(conversation.getByText('Let me look.')).toHaveCount(1);
  });

  await test.step('the tool runs only once it is approved', async () => {
    const marker = conversation.getByRole('article', { name: `Call to ${tool.name}` });
    await expect(page).toHaveTitle(/^\(1\) /);
    await marker.getByRole('button', { name: 'Approve', exact: true }).click();
    expect(toolServer.received).toEqual([]);
    await submitDialog(page, 'Approve');

    await expect(conversation.locator('strong')).toHaveText('refunded');
    await marker.getByRole('button', { name: /Succeeded/ }).click();
    await expect(marker).toContainText('RF-2041');
    await expect(marker).toContainText(`Approved by ${admin.name}`);
    expect(toolServer.received).toMatchObject([{ body: '{"order":"A-1042"}' }]);
  });

  await test.step('a second run of the session is terminated, and its partial answer kept', async () => {
    model.script({ text: 'Going round in circles.', holdUntil: FOREVER });
    await composer.fill('And the next one');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(conversation).toContainText('Going round in circles.');
    expect(model.received.at(-1)?.body).toContain('Refund order A-1042');

    await page.getByRole('button', { name: 'Terminate' }).click();
    await page.getByLabel('Reason').fill('It loops');
    await submitDialog(page, 'Terminate session');
    await expect(composer).toBeDisabled();

    await page.getByRole('link', { name: 'Open the session' }).click();
    await expect(page.getByRole('button', { name: 'Verified' })).toBeVisible();
    await expect(conversation).toContainText(`Terminated by ${admin.name}: It loops`);
    const partial = conversation
      .getByRole('article')
      .filter({ hasText: 'Going round in circles.' });
    await expect(partial).toContainText('Cut short');
    await expect(partial).toContainText('estimated');
  });
});

test('the chat follows a long answer as it streams', async ({ page, given, model, signInAs }) => {
  await signInAs('member');
  const agent = await given.agent();
  const held = Promise.withResolvers<void>();
  const paragraphs = Array.from({ length: 80 }, () => 'A paragraph of the answer.\n\n');
  model.script({ text: [...paragraphs, 'The end.'], holdUntil: held.promise });

  await page.goto(`/agents/${agent.id}`);
  await page.getByLabel(`Message ${agent.name}`).fill('Tell me everything');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The end.')).toBeInViewport();

  held.resolve();
  await expect(page.getByRole('button', { name: 'Show less' })).toBeVisible();
  await expect(page.getByText('The end.')).toBeInViewport();
});
