import type { Page, Request } from '@playwright/test';
import { expect, test } from './support/fixtures.ts';

/** The live streams that a tab holds open, as their query strings. */
function trackStreams(page: Page): () => string[] {
  const open = new Set<Request>();
  page.on('request', (request) => {
    if (request.url().includes('/api/v1/live')) open.add(request);
  });
  page.on('requestfinished', (request) => open.delete(request));
  page.on('requestfailed', (request) => open.delete(request));
  return () => [...open].map((request) => new URL(request.url()).search);
}

/** A headless browser calls every tab visible, so the test says which one is. */
async function setVisibility(page: Page, state: DocumentVisibilityState): Promise<void> {
  await page.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, state);
}

test('a tab holds one stream, whichever page it shows', async ({ page, given, signInAs }) => {
  await signInAs('admin');
  const { sessionId } = await given.pausedRun('{}');
  const streams = trackStreams(page);

  await page.goto('/approvals');
  await expect.poll(streams).toEqual(['']);
  await page.getByRole('link', { name: 'Open the session' }).click();
  await expect.poll(streams).toEqual([expect.stringContaining(sessionId)]);
  await page.getByRole('link', { name: 'Tools' }).click();
  await expect.poll(streams).toEqual(['']);
});

test('more tabs work than a browser has connections, and a hidden one catches up', async ({
  context,
  given,
  model,
  signInAs,
}) => {
  await signInAs('admin');
  const { sessionId, approvalId } = await given.pausedRun('{}');

  for (let count = 0; count < 8; count += 1) {
    const tab = await context.newPage();
    const streams = trackStreams(tab);
    await tab.goto(`/sessions/${sessionId}`);
    await expect.poll(streams).toEqual([expect.stringContaining(sessionId)]);
    await setVisibility(tab, 'hidden');
    await expect.poll(streams).toEqual([]);
  }

  model.script({ text: 'Written while the tab was hidden.' });
  await given.api('POST', `/approvals/${approvalId}/approve`, {});
  const first = context.pages()[0]!;
  await setVisibility(first, 'visible');
  await expect(first.getByText('Written while the tab was hidden.')).toHaveCount(1);
  await expect(first.getByText('Completed', { exact: true })).toBeVisible();
});
