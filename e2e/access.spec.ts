import type { Page } from '@playwright/test';
import { CLIENT, startIdentityProvider } from '../apps/api/test/support/identity-provider.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, fillSignIn, submitDialog, test } from './support/fixtures.ts';
import { PASSWORD, unique } from './support/given.ts';

function sidebarLinks(page: Page) {
  return page.getByRole('navigation', { name: 'Main' }).getByRole('link');
}

const RESOURCES = ['Agents', 'Workflows', 'Knowledge', 'Tools'];
const POLICY = ['Rules', 'Manifests'];

for (const [role, start, links] of [
  ['reviewer', '/approvals', ['Approvals', 'Agents', 'Workflows', 'Tools', ...POLICY]],
  ['member', '/', ['Overview', 'Sessions', 'Checks', ...RESOURCES]],
  [
    'viewer',
    '/',
    [
      'Overview',
      'Approvals',
      'Sessions',
      'Schedules',
      'Schedule history',
      'Checks',
      ...RESOURCES,
      ...POLICY,
    ],
  ],
] as const) {
  test(`a ${role} is offered only what they may open`, async ({ page, given, signInAs }) => {
    await signInAs(role);
    const tool = await given.tool();

    await page.goto('/');
    await expect(page).toHaveURL(start);
    await expect(sidebarLinks(page)).toHaveText([...links]);

    await page.goto(`/tools/${tool.id}`);
    await expect(page.getByText('Refunds an order.')).toBeVisible();
    await expect(page.getByRole('button', { name: /Save|Delete/ })).toHaveCount(0);

    await page.goto('/users');
    await expect(page.getByText('Your role cannot open this page')).toBeVisible();
  });
}

test('an open tab follows a change of role, and leaves when its user is disabled', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 40[13]/);
  await given.user('admin');
  const user = await signInAs('admin');
  await page.goto('/users');
  await expect(page.getByRole('button', { name: 'New user' })).toBeVisible();

  await given.api('PATCH', `/users/${user.id}`, { role: 'member' });
  await expect(page.getByText('Your role cannot open this page')).toBeVisible();
  await expect(sidebarLinks(page)).toHaveText(['Overview', 'Sessions', 'Checks', ...RESOURCES]);

  await given.api('PATCH', `/users/${user.id}`, { disabled: true });
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('a user changes their password, signs out, and signs in with the new one', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 40[01]/);
  await given.user('admin');
  const user = await signInAs('member');
  const account = page.getByRole('button', { name: `Account: ${user.name}` });

  await page.goto('/agents');
  await account.click();
  await page.getByRole('menuitem', { name: 'Change password' }).click();
  await page.getByLabel('Current password').fill('not the password');
  await page.getByLabel('New password').fill('a newer password');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Current password')).toBeFocused();
  await page.getByLabel('Current password').fill(PASSWORD);
  await submitDialog(page, 'Change password');

  await account.click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await fillSignIn(page, user.email, PASSWORD);
  await expect(page.getByRole('alert')).toBeVisible();
  await fillSignIn(page, user.email, 'a newer password');
  await expect(account).toBeVisible();
});

test('signing in never leads to another site', async ({ page, given, toolServer }) => {
  const admin = await given.user('admin');

  await page.goto(`/sign-in?next=${encodeURIComponent(toolServer.url.replace('http:', ''))}`);
  await fillSignIn(page, admin.email);
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeVisible();
  expect(toolServer.received).toEqual([]);
});

test('a custom role is made, and reaches someone through single sign-on', async ({
  page,
  context,
  given,
  signalbox,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 403 .*sso\/finish/);
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => given.api('PATCH', '/sso', { enabled: false }));
  const provider = cleanUp.use(await startIdentityProvider(`${signalbox.url}/sign-in/callback`));
  const [role, name] = [unique('Auditor'), unique('colleague')];
  provider.people.set('outsider', { email: 'outsider@example.com' });
  provider.people.set(name, { name, email: `${name}@example.com`, groups: ['audit'] });
  await signInAs('admin');

  await page.goto('/users/roles?edit=new');
  await page.getByLabel('Name', { exact: true }).fill(role);
  await page.getByLabel('Read the audit log').check();
  await page.getByLabel('Change budgets').check();
  await expect(page.getByLabel('Read budgets')).toBeChecked();
  await expectAccessible(page, 'a new role');
  await submitDialog(page, 'Create role');

  await page.getByRole('main').getByRole('link', { name: 'Users' }).click();
  await page.getByRole('link', { name: 'Single sign-on' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Example ID');
  await page.getByLabel('Issuer').fill(provider.issuer);
  await page.getByLabel('Client id').fill(CLIENT.clientId);
  await page.getByLabel('Client secret', { exact: true }).fill(CLIENT.clientSecret);
  await page.getByRole('button', { name: 'Add a mapping' }).click();
  await page.getByLabel('Value of mapping 1').fill('audit');
  await page.getByLabel('Role of mapping 1').selectOption(role);
  await page.getByRole('switch', { name: 'Turn single sign-on on' }).check();
  await page.getByRole('switch', { name: 'Turn passwords off' }).check();
  await page.getByRole('button', { name: 'Save and test' }).click();
  await expect(page.getByText('The provider answered')).toBeVisible();
  await expectAccessible(page, 'single sign-on');

  async function signOnAs(account: string) {
    await page.getByRole('button', { name: 'Sign in with Example ID' }).click();
    await page.getByLabel('Account').fill(account);
    await page.getByRole('button', { name: 'Continue' }).click();
  }

  await page.goto('about:blank');
  await context.clearCookies();
  await page.goto('/sign-in');
  await signOnAs('outsider');
  await expect(page.getByRole('alert')).toContainText('outsider@example.com has not been given');
  await expect(page.getByLabel('Email')).toBeHidden();

  await context.clearCookies();
  await signOnAs(name);
  await expect(page).toHaveURL('/budgets');
  await expect(sidebarLinks(page)).toHaveText(['Budgets', 'Audit log']);
  await expect(page.getByRole('button', { name: `Account: ${name}` })).toContainText(role);
});
