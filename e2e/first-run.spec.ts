import type { Page } from '@playwright/test';
import { disposing, expect, fillSignIn, test as base } from './support/fixtures.ts';
import { Signalbox } from './support/signalbox.ts';

const test = base.extend<{ fresh: Signalbox }>({
  fresh: disposing(() => Signalbox.start()),
  baseURL: ({ fresh }, use) => use(fresh.url),
});

function linkIn(output: string): string {
  return /http\S+\/setup#token=\S+/.exec(output)?.[0] ?? '';
}

async function fillSetup(page: Page, password: string): Promise<void> {
  await page.getByLabel('Name').fill('Administrator');
  await page.getByLabel('Email').fill('admin@example.com');
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

test('a new install is set up, survives a restart, and is recovered', async ({
  page,
  fresh,
  browserConsole,
}) => {
  // It starts the product three times.
  test.slow();
  browserConsole.allow(/status of 403.*auth\/setup/);
  browserConsole.allow(/net::ERR_|status of 503/);
  await expect.poll(() => linkIn(fresh.output())).not.toBe('');
  const firstLink = linkIn(fresh.output());

  await test.step('without the link there is no way in', async () => {
    await page.goto('/');
    await expect(page.getByRole('heading', { name: 'Open your set-up link' })).toBeVisible();
  });

  await test.step('the printed link creates the first administrator', async () => {
    await page.goto(firstLink);
    await fillSetup(page, 'short');
    await expect(page.getByText('Must have at least 8 characters')).toBeVisible();

    await fillSetup(page, 'the first password');
    await expect(page.getByRole('link', { name: 'Connect a provider' })).toBeVisible();
  });

  await test.step('the built-in assistant is at hand, and counts as no agent of their own', async () => {
    await page.getByRole('link', { name: 'Ask the docs' }).click();
    await expect(page.getByText('it answers by quoting the manual')).toBeVisible();
    await page.getByRole('main').getByRole('link', { name: 'Agents' }).click();
    await expect(page.getByRole('row', { name: 'Signalbox assistant' })).toContainText('Built in');
    await expect(page.getByText('No agents of your own yet')).toBeVisible();
  });

  await test.step('the link works once', async () => {
    await page.goto(firstLink);
    await fillSetup(page, 'a second password');
    await expect(page.getByRole('alert')).toContainText('has been used');
  });

  let recoveryLink = '';
  await test.step('a lost connection is shown, and heals itself', async () => {
    const notice = page.getByText('The connection to the server is lost');
    await page.goto('/');
    await expect(page.getByRole('link', { name: 'Connect a provider' })).toBeVisible();

    await fresh.whileStopped(async () => {
      await expect(notice).toBeVisible();
      // Only one process at a time can open the embedded database.
      recoveryLink = linkIn((await fresh.run('admin', 'reset')).output);
    });
    await expect(notice).toBeHidden();
  });

  await test.step('a link from "admin reset" sets a new password', async () => {
    await page.goto('about:blank');
    await page.context().clearCookies();
    await page.goto(recoveryLink);
    await expect(page.getByRole('heading', { name: 'Recover administrator access' })).toBeVisible();
    await fillSetup(page, 'the recovered password');
    await expect(page.getByRole('link', { name: 'Connect a provider' })).toBeVisible();

    await page.goto('about:blank');
    await page.context().clearCookies();
    await page.goto('/sign-in');
    await fillSignIn(page, 'admin@example.com', 'the recovered password');
    await expect(page.getByRole('button', { name: 'Account: Administrator' })).toBeVisible();
  });
});
