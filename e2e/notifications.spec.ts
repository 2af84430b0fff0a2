import type { Locator, Page } from '@playwright/test';
import { Webhook } from 'standardwebhooks';
import { disposing, expect, submitDialog, test as base } from './support/fixtures.ts';
import {
  startMailServer,
  startReceiver,
  type MailServer,
  type Receiver,
} from './support/receivers.ts';
import { setVisibility } from './support/visibility.ts';

const test = base.extend<{ mailServer: MailServer; receiver: Receiver }>({
  mailServer: disposing(startMailServer),
  receiver: disposing(startReceiver),
});

// A retry must not reach whichever server gets a receiver's port next.
test.afterEach(({ given }) => given.noChannels());

function rowOf(page: Page, group: string, channel: string): Locator {
  return page.getByRole('region', { name: group }).getByRole('listitem', { name: channel });
}

async function startChannel(page: Page, group: string, kind: string): Promise<void> {
  const section = page.getByRole('region', { name: group });
  await section.getByRole('button', { name: 'Add a channel' }).click();
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill(`${kind} of ${group}`);
  await page.getByRole('radio', { name: kind }).check();
}

async function sendTest(
  row: Locator,
  outcome = /The test (was delivered|is in the list)/,
): Promise<void> {
  await row.getByRole('button', { name: 'Send a test' }).click();
  await row.getByRole('status').getByText(outcome).waitFor();
  await row.getByRole('button', { name: 'Dismiss' }).click();
}

/** Opens a page with nothing unread, although earlier tests notified every reviewer. */
async function openCaughtUp(page: Page, path: string): Promise<void> {
  const loaded = page.waitForResponse(/notifications\?unread/);
  await page.goto(path);
  const answer = await page.request.post('/api/v1/notifications/read', {
    headers: { origin: new URL(page.url()).origin },
    data: { through: 1_000_000 },
  });
  await expect(answer).toBeOK();
  await loaded;
}

async function takeSecret(page: Page): Promise<string> {
  const secret = await page
    .getByRole('dialog')
    .getByText(/^whsec_/)
    .innerText();
  await submitDialog(page, 'Done');
  return secret;
}

test('email, Slack and in-app each send a test', async ({
  page,
  given,
  signInAs,
  mailServer,
  receiver,
}) => {
  const admin = await signInAs('admin');
  const { name: group } = await given.group(admin);
  const form = page.getByRole('dialog');
  await openCaughtUp(page, '/notifications');

  await startChannel(page, group, 'Email');
  await form.getByLabel('SMTP server').fill('127.0.0.1');
  await form.getByLabel('Port').fill(String(mailServer.port));
  await form.getByLabel('Encryption').selectOption('None');
  await form.getByLabel('Username').fill('signalbox');
  await form.getByLabel('Password', { exact: true }).fill('for the relay');
  await form.getByLabel('From').fill('signalbox@example.com');
  await submitDialog(page, 'Create channel');
  const email = rowOf(page, group, 'Email of');
  await sendTest(email);

  await email.getByRole('button', { name: /^Email of/ }).click();
  await form.getByLabel('To', { exact: true }).fill('desk@example.com');
  await submitDialog(page, 'Save');
  await sendTest(email);
  expect(mailServer.received).toMatchObject([
    { to: [admin.email], password: 'for the relay' },
    { to: ['desk@example.com'], password: 'for the relay' },
  ]);

  await startChannel(page, group, 'Slack');
  await expect(form).toContainText(`${new URL(page.url()).origin}/api/v1/slack/interactions`);
  await form.getByLabel('API URL').fill(receiver.url);
  await form.getByLabel('Channel id').fill('C0123456789');
  await form.getByLabel('Bot token').fill('xoxb-for-tests');
  await form.getByRole('button', { name: 'Create channel' }).click();
  await expect(form.getByText('Must not be empty')).toBeVisible();
  await form.getByLabel('Signing secret').fill('signing-for-tests');
  await submitDialog(page, 'Create channel');
  await sendTest(rowOf(page, group, 'Slack of'));
  expect(receiver.received).toMatchObject([
    { url: '/chat.postMessage', headers: { authorization: 'Bearer xoxb-for-tests' } },
  ]);

  await sendTest(rowOf(page, group, 'In-app'));
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole('button', { name: 'Inbox, 1 unread' })).toBeVisible();
});

test('a webhook signs with its latest secret, and its failures are listed', async ({
  page,
  given,
  signInAs,
  receiver,
}) => {
  const group = await given.group(await signInAs('admin'));
  const row = rowOf(page, group.name, 'Webhook of');
  function verifyLatest(secret: string): void {
    const { body, headers } = receiver.received.at(-1)!;
    new Webhook(secret).verify(body, headers as Record<string, string>);
  }

  await page.goto('/notifications');
  await startChannel(page, group.name, 'Webhook');
  await page.getByLabel('URL').fill(receiver.url);
  await page.getByRole('button', { name: 'Create channel' }).click();
  const first = await takeSecret(page);
  await sendTest(row);
  expect(() => verifyLatest(first)).not.toThrow();

  await row.getByRole('button', { name: /^Webhook of/ }).click();
  await page.getByLabel('Replace the signing secret').check();
  await page.getByRole('button', { name: 'Save' }).click();
  const second = await takeSecret(page);
  receiver.setStatus(503);
  await sendTest(row, /The test failed/);
  expect(() => verifyLatest(second)).not.toThrow();
  expect(() => verifyLatest(first)).toThrow(/signature/);

  const { approvalId } = await given.pausedRun('{}', { gate: { reviewerGroupId: group.id } });
  await page.getByRole('tab', { name: 'Deliveries' }).click();
  const delivery = page.getByRole('row').filter({ hasText: group.name });
  await expect(delivery).toContainText(/503.*Retrying/);

  await page.getByRole('button', { name: 'Outcome' }).click();
  await page.getByRole('option', { name: 'Delivered' }).click();
  await expect(page).toHaveURL('/notifications?tab=deliveries&status=DELIVERED');
  await expect(delivery).toBeHidden();
  await page.goBack();
  await delivery.getByRole('link').click();
  await expect(page).toHaveURL(`/approvals?id=${approvalId}`);
});

test('a request does not wait unnoticed: badge, tab title, bell, toast and reminder', async ({
  page,
  given,
  signInAs,
}) => {
  const reviewer = await signInAs('reviewer');
  const [group, next] = [await given.group(reviewer), await given.group(reviewer)];
  const bell = page.getByRole('button', { name: /^Inbox/ });
  const entries = page.getByRole('dialog').getByRole('link');
  await openCaughtUp(page, '/tools');

  // It escalates, so that it still waits however slowly the test runs.
  const { approvalId, tool } = await given.pausedRun('{}', {
    gate: {
      reviewerGroupId: group.id,
      timeoutSeconds: 12,
      timeoutAction: 'ESCALATE',
      escalationGroupId: next.id,
    },
  });
  await expect(page.getByRole('status').getByRole('link')).toContainText(tool.name);
  await expect(page).toHaveTitle('(1) Tools · Signalbox');
  await expect(page.getByRole('link', { name: 'Approvals 1 waiting' })).toBeVisible();
  await expect(bell).toHaveAccessibleName(/\d unread/);

  await bell.click();
  await expect(entries.filter({ hasText: tool.name }).last()).toContainText('New: ');
  await expect(bell).toHaveAccessibleName('Inbox');
  await entries.filter({ hasText: 'Still waiting' }).click();
  await expect(page).toHaveURL(`/approvals?id=${approvalId}`);
});

test('a hidden tab shows a desktop notification to those who asked', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('reviewer');
  const shown: string[] = [];
  await page.exposeFunction('recordNotification', (title: string) => shown.push(title));
  await page.addInitScript(standInForDesktop);
  await page.clock.install();

  await openCaughtUp(page, '/tools');
  await page.getByRole('button', { name: 'Inbox' }).click();
  await page.getByRole('switch', { name: 'Desktop notifications' }).click();
  await expect(page.getByRole('switch')).toBeChecked();
  await page.keyboard.press('Escape');
  await setVisibility(page, 'hidden');

  const { tool } = await given.pausedRun('{}');
  await expect
    .poll(async () => {
      await page.clock.fastForward(30_000);
      return shown;
    })
    .toEqual([expect.stringContaining(tool.name)]);
});

/** Runs in the browser, which has no desktop to show anything on. */
function standInForDesktop(): void {
  class RecordedNotification extends EventTarget {
    static permission = 'default';

    static requestPermission(): Promise<string> {
      RecordedNotification.permission = 'granted';
      return Promise.resolve('granted');
    }

    constructor(title: string) {
      super();
      Reflect.get(window, 'recordNotification')(title);
    }
  }
  Object.assign(window, { Notification: RecordedNotification });
}
