import { test as base, expect, type Page } from '@playwright/test';
import type { Role, User } from '../../packages/contracts/src/index.ts';
import { Given, PASSWORD, unique } from './given.ts';
import { Signalbox } from './signalbox.ts';
import { startModel, startToolServer, type Model, type ToolServer } from './stand-ins.ts';

interface Fixtures {
  model: Model;
  toolServer: ToolServer;
  given: Given;
  /** Gives the browser the cookie of a new user with this role. */
  signInAs: (role: Role) => Promise<User>;
  /** Every test fails on an error or warning in the console, unless it allows that one. */
  browserConsole: { allow: (message: RegExp) => void };
}

export const test = base.extend<Fixtures, { signalbox: Signalbox }>({
  signalbox: [disposing(() => Signalbox.start()), { scope: 'worker', timeout: 120_000 }],

  baseURL: ({ signalbox }, use) => use(signalbox.url),
  model: disposing(() => startModel(unique('model'))),
  toolServer: disposing(startToolServer),

  given: async ({ signalbox, model, toolServer }, use) => {
    const given = new Given(signalbox, model, toolServer);
    await given.nothingLive();
    await use(given);
  },

  signInAs: ({ context, given, signalbox }, use) =>
    use(async (role) => {
      const user = await given.user(role);
      const answer = await context.request.post('/api/v1/auth/sign-in', {
        headers: { origin: signalbox.url },
        data: { email: user.email, password: PASSWORD },
      });
      await expect(answer).toBeOK();
      return user;
    }),

  browserConsole: [
    async ({ context }, use) => {
      const complaints: string[] = [];
      const allowed: RegExp[] = [];
      context.on('weberror', (error) => complaints.push(String(error.error())));
      context.on('console', (message) => {
        if (message.type() !== 'error' && message.type() !== 'warning') return;
        complaints.push(`${message.text()} (${message.location().url})`);
      });
      // A violation that a script catches is not logged.
      await context.addInitScript(() =>
        document.addEventListener('securitypolicyviolation', (event) =>
          console.error(`CSP ${event.violatedDirective} in ${event.sourceFile}`),
        ),
      );

      await use({ allow: (message) => void allowed.push(message) });
      expect(complaints.filter((text) => !allowed.some((each) => each.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** A fixture for something that is started before its tests and disposed of after them. */
export function disposing<Value extends AsyncDisposable>(start: () => Promise<Value>) {
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  return async ({}, use: (value: Value) => Promise<void>) => {
    const value = await start();
    await use(value);
    await value[Symbol.asyncDispose]();
  };
}

/** Presses a button of the open dialog, and waits for the dialog to close. */
export async function submitDialog(page: Page, button: string): Promise<void> {
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: button, exact: true }).click();
  await expect(dialog).toBeHidden();
}

export async function fillSignIn(page: Page, email: string, password = PASSWORD): Promise<void> {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

export { expect };
