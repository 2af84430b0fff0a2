import type { Page } from '@playwright/test';
import { TEMPLATES } from '../apps/web/src/features/policy/rules/templates/templates.ts';
import type { List, PolicyDecision, Rule } from '../packages/contracts/src/index.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

// A rule would go on deciding the calls of later tests.
test.afterEach(async ({ given }) => {
  const rules = await given.api<List<Rule>>('GET', '/rules');
  for (const { id } of rules.content) await given.api('DELETE', `/rules/${id}`);
});

function button(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true });
}

interface Claims {
  /** Besides the template's own example. */
  fires?: object[];
  passes?: object[];
  /** What becomes of the example. */
  modified?: object;
}

const commands = (...lines: string[]) => lines.map((command) => ({ command }));

const CLAIMS: Record<string, Claims> = {
  'large-refund': {
    fires: [{ amount: 500.01 }, { amount: '600' }],
    passes: [{ amount: 500 }, { order: 'A-1' }],
  },
  'outside-email': {
    fires: [
      { to: 'a@example.com, b@example.org' },
      { to: 'a@example.com.example.org' },
      { to: 'a@notexample.com' },
      { to: 'a@example.com', bcc: ['b@example.org'] },
    ],
    passes: [
      { to: 'Sales <a@EXAMPLE.com>', cc: null },
      { to: ['a@example.com', 'b@example.com'] },
      { to: [] },
    ],
  },
  'destructive-shell': {
    fires: commands(
      'cd /srv && sudo /bin/rm -f -R .',
      'rm build --recursive',
      'mkfs.ext4 /dev/sdb1',
      'dd if=/dev/zero of=/dev/sda',
      'git push origin main --force',
      'git -C app reset --hard HEAD~3',
    ),
    passes: [
      ...commands(
        'rm old-report.txt; ls -R',
        'docker run --rm app ls -r',
        'git push origin hot-fix',
      ),
      {},
    ],
  },
  'destructive-sql': {
    fires: [{ query: 'select 1; delete\nfrom orders' }, { sql: 'Truncate orders' }],
    passes: [{ sql: 'SELECT dropped_at, deleted FROM orders' }, { query: { status: 'open' } }],
  },
  'redact-personal-data': {
    passes: [{ text: 'Order A-1042 has shipped' }],
    modified: { channel: 'support', text: expect.not.stringMatching(/buyer|4111/) },
  },
  'cap-amount': { passes: [{ amount: 100 }, {}], modified: { account: 'C-77', amount: 100 } },
  'force-dry-run': { fires: [{}], modified: { service: 'checkout', dry_run: true } },
  'audit-everything': { fires: [{}] },
};

test('every template can be saved, and does what it says', async ({ given }) => {
  expect(TEMPLATES.map(({ id }) => id)).toEqual(Object.keys(CLAIMS));

  for (const { id, rule, example } of TEMPLATES) {
    const { fires = [], passes = [], modified = null } = CLAIMS[id]!;
    await given.api('POST', '/rules', { ...rule, enabled: false });
    const decide = (input: object) =>
      given.api<PolicyDecision>('POST', '/rules/try', { rule, tool: example.tool, input });

    expect((await decide(JSON.parse(example.input))).modifiedInput, id).toEqual(modified);
    for (const input of [JSON.parse(example.input), ...fires, ...passes]) {
      const { action, results } = await decide(input);
      const passed = passes.includes(input);
      expect
        .soft([action, results[0]?.passed, results[0]?.error], `${id} on ${JSON.stringify(input)}`)
        .toEqual([passed || rule.action === 'AUDIT' ? 'ALLOW' : rule.action, passed, undefined]);
    }
  }
});

test('a template is adapted, tried and backtested before it is saved', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  await signInAs('admin');
  const tool = unique('credit');
  const session = await given.importedSession(await given.agent(), [
    { role: 'user', content: 'Make it up to them.' },
    {
      role: 'assistant',
      content: null,
      tool_calls: ['{"amount":20}', '{"amount":90}', '{}'].map((input, index) => ({
        id: `call_${index}`,
        type: 'function',
        function: { name: tool, arguments: input },
      })),
    },
  ]);
  const condition = page.getByLabel('Condition');

  await page.goto('/rules/new');
  await page.getByRole('link', { name: /Cap goodwill credits/ }).click();
  await page.getByLabel('At most').fill('50');
  await condition.fill('input.amount >');
  await button(page, 'Try the call').click();
  await expect(condition).toHaveAccessibleDescription(/in "input.amount >"/);

  await condition.fill('input.amount > 50');
  await page.getByLabel('Input as JSON').fill('{"amount": 9007199254740993123}');
  await button(page, 'Try the call').click();
  await expect(page.getByRole('row', { name: 'Amount 9007199254740993123 50' })).toBeVisible();
  await expectAccessibleInBothThemes(page, 'a rule that was tried');

  await page.getByRole('tab', { name: 'Backtest' }).click();
  await button(page, 'Run backtest').click();
  await expect(page.getByText('It would have changed 1 call and blocked 1 call.')).toBeVisible();
  await expect(page.getByRole('link', { name: tool }).first()).toHaveAttribute(
    'href',
    new RegExp(`/sessions/${session.id}\\?tab=tools&event=\\d+`),
  );
  await expectAccessibleInBothThemes(page, 'a backtest');

  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Tools' }).click();
  await submitDialog(page, 'Keep editing');
  await button(page, 'Create rule').click();
  await expect(page.getByRole('heading', { name: 'Cap goodwill credits' })).toBeVisible();
  expect(await given.api('GET', new URL(page.url()).pathname)).toMatchObject({
    when: 'input.amount > 50',
    changes: [{ type: 'CAP', field: 'amount', max: 50 }],
  });
});

test('an edit outlasts one made elsewhere, a version is restored, and a viewer only reads', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('admin');
  const { id, name } = await given.api<Rule>('POST', '/rules', {
    name: unique('Wires'),
    tools: ['wire'],
    action: 'ESCALATE',
    gate: { priority: 'CRITICAL' },
  });

  await page.goto(`/rules/${id}?tab=history`);
  await page.getByRole('radiogroup', { name: 'Action' }).getByText('Block').click();
  await given.api('PATCH', `/rules/${id}`, { reason: 'Ask the treasury' });
  await expect(page.getByText('saved version 2 while you were editing')).toBeVisible();
  await button(page, 'Save').click();
  await expect(
    page
      .getByRole('article', { name: 'Version 3' })
      .getByRole('row', { name: 'Action Escalate Block' }),
  ).toBeVisible();

  await button(page, 'Restore version 1').click();
  await submitDialog(page, 'Restore');
  await expect(page.getByRole('article', { name: 'Version 4' })).toBeVisible();
  await expect(page.getByLabel('Priority')).toHaveValue('CRITICAL');

  await page.getByRole('main').getByRole('link', { name: 'Rules' }).click();
  // The click lands on the track that is drawn over the input.
  await page.getByRole('switch', { name: `${name} is on` }).click({ force: true });
  await expect(page.getByRole('row', { name })).toContainText('Off');
  await expectAccessibleInBothThemes(page, 'the rules');

  // An open page would go on asking for what only an administrator may read.
  await page.goto('about:blank');
  await signInAs('viewer');
  await page.goto(`/rules/${id}?tab=history`);
  await expect(page.getByText('Read-only')).toBeVisible();
  await expect(page.getByRole('article', { name: 'Version 5' })).toBeVisible();
  await expect(page.getByRole('button', { name: /Save|Delete|Restore/ })).toHaveCount(0);
});

test('a manifest is registered, reviewed, activated, and its next version revoked', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  await signInAs('admin');
  const id = unique('billing');
  const manifest = {
    agent: { id, name: id },
    capabilities: { requested: ['invoice:read'] },
    constraints: { max_actions_per_hour: 60, max_invoice_amount: 900 },
  };
  const text = page.getByLabel('Manifest as JSON');

  await page.goto('/manifests');
  await button(page, 'Register a manifest').first().click();
  await text.fill(JSON.stringify({ ...manifest, capabilities: { requested: 'all' } }));
  await button(page, 'Register').click();
  await expect(text).toHaveAccessibleDescription(/capabilities\.requested: /);
  await page.locator('input[type=file]').setInputFiles({
    name: 'billing.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(manifest)),
  });
  await expect(text).toHaveValue(JSON.stringify(manifest));
  await submitDialog(page, 'Register');

  await expect(page.getByRole('region', { name: '1 restriction not enforced' })).toContainText(
    'constraints.max_invoice_amount',
  );
  await expect(page.getByText('0 of 60 calls')).toBeVisible();
  await button(page, 'Activate').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Activate' }).click();
  await expect(page.getByText('Confirm this to activate')).toBeVisible();
  await page.getByLabel('I understand').check();
  await submitDialog(page, 'Activate');
  await expect(button(page, 'Suspend')).toBeVisible();

  await given.api('POST', '/manifests', {
    ...manifest,
    capabilities: { requested: ['invoice:read', 'invoice:void'] },
  });
  await page.getByRole('link', { name: id }).click();
  await page
    .getByRole('region', { name: 'Manifest', exact: true })
    .getByRole('link', { name: 'Version 2' })
    .click();
  await expect(page.getByRole('region', { name: 'Differences from version 1' })).toContainText(
    'invoice:void',
  );
  await expectAccessibleInBothThemes(page, 'a manifest under review');

  await button(page, 'Revoke').click();
  await page.getByLabel(`Type “${id}” to confirm`).fill(id);
  await submitDialog(page, 'Revoke');
  await expect(page.getByText('revoked for good. Version 1 is in force.')).toBeVisible();

  await page.goto('/audit?type=manifest');
  await expect(page.getByRole('row', { name: id })).toContainText([
    /Manifest revoked/,
    /Manifest registered/,
    /Manifest activated/,
    /Manifest registered/,
  ]);
});
