import type { ChatMessage } from '../packages/contracts/src/index.ts';
import { expect, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test('a session opens as conversation, timeline, tool calls and cost', async ({
  page,
  given,
  model,
  signInAs,
  signalbox,
}) => {
  await signInAs('admin');
  const tool = await given.tool();
  const agent = await given.agent({ tools: [tool.name] });
  await given.api('POST', '/prices', {
    model: model.name,
    inputPerMillion: 10,
    outputPerMillion: 50,
  });
  model.script(
    {
      thinking: 'The policy allows it.',
      calls: [{ name: tool.name, arguments: { order: 'A-7' } }],
    },
    { text: `${'Some detail. '.repeat(200)}The last word.` },
  );
  const sessionId = `ticket/${unique('ü')} #1?100%`;
  await given.run(agent, 'Refund A-7', sessionId);
  const inspector = page.getByRole('region', { name: 'Inspector' });

  await page.goto(`/sessions?agentId=${agent.id}`);
  await page.getByRole('link', { name: 'Refund A-7' }).click();
  await page.getByRole('button', { name: 'Thinking' }).click();
  await expect(page.getByText('The policy allows it.')).toBeVisible();
  await expect(page.getByText('The last word.')).toBeHidden();
  await page.getByRole('button', { name: 'Show more' }).click();
  await expect(page.getByText('The last word.')).toBeVisible();

  await page.getByRole('tab', { name: 'Timeline' }).click();
  await page.getByRole('button', { name: `${tool.name} Succeeded` }).click();
  await expect(inspector).toContainText('RF-2041');
  await page.reload();
  await expect(inspector).toContainText('RF-2041');

  await page.getByRole('tab', { name: 'Cost' }).click();
  await expect(page.getByRole('row', { name: model.name }).getByRole('cell')).toHaveText([
    model.name,
    '2',
    '2,400',
    '160',
    '$0.0320',
  ]);

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export' }).click();
  expect(await signalbox.run('verify', await (await download).path())).toMatchObject({ code: 0 });

  await page.getByRole('tab', { name: 'Tool calls (1)' }).click();
  await inspector.getByRole('link', { name: tool.name }).click();
  await expect(page).toHaveURL(`/tools/${tool.id}`);
});

test('hostile text from a model or a tool stays text', async ({
  page,
  given,
  model,
  signInAs,
  toolServer,
}) => {
  await signInAs('admin');
  const html = `<img src="${toolServer.url}/leak" onerror="document.title='owned'"><script>document.title='owned'</script>`;
  const markdown = `![chart](${toolServer.url}/leak) [click me](javascript:alert(1)) [docs](https://example.com/docs)`;
  const { approvalId, sessionId } = await given.pausedRun(
    JSON.stringify({ [html]: `${html}\u202Efdp.exe` }),
  );
  const injected = page.locator('main').locator('img, script, a[href^="javascript"]');

  await page.goto(`/approvals?id=${approvalId}`);
  await expect(page.getByRole('region', { name: 'Arguments' })).toContainText(
    `${html}⟨U+202E⟩fdp.exe`,
  );
  await expect(injected).toHaveCount(0);

  model.script({ text: `${html}\n\n${markdown}` });
  await given.api('POST', `/approvals/${approvalId}/approve`, {});
  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByText('[image not loaded: chart]')).toBeVisible();
  await expect(page.getByRole('article').last()).toContainText(html);
  await expect(page.getByRole('link', { name: 'docs' })).toHaveAttribute(
    'rel',
    /noopener noreferrer/,
  );
  await expect(page.getByRole('link', { name: 'click me' })).toHaveCount(0);
  await page.getByRole('button', { name: /Succeeded/ }).click();
  await expect(page.getByText('RF-2041')).toBeVisible();

  await expect(injected).toHaveCount(0);
  await expect(page).not.toHaveTitle(/owned/);
  expect(toolServer.received.map(({ url }) => url)).toEqual(['/refunds']);
});

test('a session of 10,000 events is read in pages and only its visible rows are drawn', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('admin');
  const messages = Array.from({ length: 2500 }, (_, index): ChatMessage[] => [
    { role: 'user', content: `Question ${index + 1}` },
    {
      role: 'assistant',
      content: `Answer ${index + 1}`,
      tool_calls: [{ id: 'call', function: { name: 'look_up' } }],
    },
    { role: 'tool', tool_call_id: 'call', content: 'found' },
  ]).flat();
  const session = await given.importedSession(await given.agent(), messages);
  expect(session.eventCount).toBeGreaterThan(10_000);

  const pages: string[] = [];
  page.on('request', (request) => {
    if (request.url().includes('/events?')) pages.push(request.url());
  });
  await page.goto(`/sessions/${session.id}`);

  for (const [view, rowCount, lastText] of [
    ['Conversation', 7500, 'Answer 2500'],
    ['Timeline', 7501, 'Answer 2500'],
    ['Tool calls', 2500, 'Turn 7499'],
  ] as const) {
    await page.getByRole('tab', { name: view }).click();
    const list = page.getByRole('region', { name: view, exact: true });
    const rows = list.getByRole('listitem');
    await expect(rows.first()).toHaveAttribute('aria-setsize', String(rowCount));

    await expect(async () => {
      await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
      await expect(list.getByText(lastText)).toBeInViewport({ timeout: 1000 });
    }).toPass();
    expect(await rows.count()).toBeLessThan(60);
  }
  expect(pages).toHaveLength(Math.ceil(session.eventCount / 500));
});
