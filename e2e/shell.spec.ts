import { expect, test } from './support/fixtures.ts';

const FIRST_LOAD_BYTES = 300_000;

test('Ctrl+K jumps to an agent, and searches the sessions', async ({ page, given, signInAs }) => {
  await signInAs('member');
  const agent = await given.agent();
  const input = page.getByRole('textbox', { name: 'Jump to' });

  await page.goto('/tools');
  await expect(page.getByRole('heading', { name: 'Tools' })).toBeVisible();
  await page.keyboard.press('Control+k');
  await input.fill(agent.name);
  await page.getByRole('button', { name: `${agent.name} Agent` }).click();
  await expect(page).toHaveURL(`/agents/${agent.id}`);
  await expect(input).toBeHidden();

  await page.keyboard.press('Control+k');
  await input.fill('lost parcel');
  await input.press('Enter');
  await expect(page).toHaveURL('/sessions?q=lost+parcel');
});

test('a laptop shows the whole sidebar, and Ctrl+K finds a setting', async ({ page, signInAs }) => {
  await signInAs('admin');
  await page.setViewportSize({ width: 1280, height: 780 });
  await page.goto('/groups');
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link');
  await expect(links.last()).toHaveText('Settings');
  await expect(links.last()).toBeInViewport({ ratio: 0.9 });

  await page.keyboard.press('Control+k');
  await page.getByRole('textbox', { name: 'Jump to' }).fill('retention');
  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  await expect(page).toHaveURL('/settings');
});

test('the chosen theme outlasts a reload', async ({ page, signInAs }) => {
  await signInAs('viewer');
  await page.goto('/agents');
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name: 'Dark' }).click();

  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the first page arrives with less than 300 kB of JavaScript', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('operator');
  await given.pausedRun('{}');
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Spend' })).toBeVisible();
  await expect(page.locator('[data-time]').first()).toBeVisible();

  const bytes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(FIRST_LOAD_BYTES);
});
