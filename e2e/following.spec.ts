import { expect, test } from './support/fixtures.ts';

const paragraphs = (name: string) =>
  Array.from({ length: 8 }, (_unused, line) => `${name} line ${line}.`).join('\n\n');

test('a live conversation stays at its end, until the reader scrolls up', async ({
  page,
  given,
  model,
  signInAs,
}) => {
  await signInAs('admin');
  const { sessionId, approvalId } = await given.pausedRun('{}');
  const agent = await given.api<any>(
    'GET',
    `/agents/${(await given.api<any>('GET', `/sessions/${sessionId}`)).agentId}`,
  );
  const conversation = page.getByRole('region', { name: 'Conversation' });
  const say = (name: string) => {
    model.script({ text: paragraphs(name) });
    return given.run(agent, 'Go on', sessionId);
  };

  await page.goto(`/sessions/${sessionId}`);
  await expect(conversation).toContainText('I will refund it.');
  await given.api('POST', `/approvals/${approvalId}/approve`);
  await expect(page.getByText('Completed').first()).toBeVisible();
  for (const name of ['First', 'Second', 'Third', 'Fourth']) {
    await say(name);
    await expect(conversation.getByText(`${name} line 7.`)).toBeInViewport();
  }

  await conversation.hover();
  await page.mouse.wheel(0, -10_000);
  await expect(conversation.getByText('I will refund it.')).toBeInViewport();
  const heightBefore = await conversation.evaluate((element) => element.scrollHeight);
  await say('Fifth');
  await expect
    .poll(() => conversation.evaluate((element) => element.scrollHeight))
    .toBeGreaterThan(heightBefore);
  await expect(conversation.getByText('I will refund it.')).toBeInViewport();
});
