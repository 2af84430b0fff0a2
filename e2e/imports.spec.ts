import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test('a file is imported, its tools are assigned, and a call that needs consent is approved', async ({
  page,
  given,
  model,
  toolServer,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  const [service, tool] = [unique('shop'), unique('refund_order')];
  const declaration = `name: ${service}
version: "1.0.0"
base_url: ${toolServer.url}
auth: { type: bearer, env_var: SHOP_TOKEN }
capabilities:
  - name: ${tool}
    description: Refunds an order
    method: POST
    path: /orders/{order}/refund
    permission: write
    consent_required: true
    inputs: [{ name: order, type: string, required: true }]
`;
  const choose = (text: string) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'usepaso.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });
  const agent = await given.agent();
  await signInAs('admin');

  await page.goto('/tools/imports/new');
  await choose(declaration.replace('POST', 'SEND'));
  await expect(page.getByRole('region', { name: 'Faults' })).toContainText('Line 8');
  await choose(declaration);
  await expect(page.getByRole('list', { name: '1 item' })).toContainText('Needs approval');
  await expectAccessibleInBothThemes(page, "an import's preview");
  await page.getByLabel('Credential SHOP_TOKEN').fill('shop-credential');
  await expect(page.getByText('Unavailable')).toBeHidden();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('link', { name: '1 tool' })).toBeVisible();

  await page.goto(`/agents/${agent.id}/edit`);
  await page.getByRole('button', { name: `Add all of ${service}` }).click();
  await page.getByRole('button', { name: 'Save' }).click();

  model.script({ calls: [{ name: tool, arguments: { order: 'A-1042' } }] }, { text: 'Refunded.' });
  await page.getByLabel(`Message ${agent.name}`).fill('Refund order A-1042');
  await page.keyboard.press('Enter');
  const call = page.getByRole('article', { name: `Call to ${tool}` });
  await call.getByRole('button', { name: 'Approve', exact: true }).click();
  expect(toolServer.received).toEqual([]);
  await submitDialog(page, 'Approve');

  await expect(page.getByRole('region', { name: 'Conversation' })).toContainText('Refunded.');
  expect(toolServer.received).toMatchObject([
    { url: '/orders/A-1042/refund', headers: { authorization: 'Bearer shop-credential' } },
  ]);
});

test("a project file's tool is imported, its template edited, and tested", async ({
  page,
  signInAs,
}) => {
  const tool = unique('greet');
  const file = `version: "1"
project: { name: ${unique('Orchard')}, description: Sells apples }
conventions:
  tone: { scope: "*", description: Write plainly. }
tools:
  ${tool}:
    description: Greets
    options: { greeting: Hello }
    template: "{{ if .greeting }}{{ .greeting }}{{ end }}"
`;
  await signInAs('admin');

  await page.goto('/tools/imports/new');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: '.mcpsmithy.yaml', mimeType: 'text/yaml', buffer: Buffer.from(file) });
  await expect(page.getByText(/^Line 9.*"if" is unsupported/)).toBeVisible();
  await expect(page.getByLabel('Project root')).toBeVisible();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('link', { name: '1 tool' }).click();
  await page.getByRole('link', { name: tool }).click();

  await page.getByRole('tab', { name: 'Settings' }).click();
  await page
    .getByLabel('Text', { exact: true })
    .fill('{{ .greeting }}. {{ conventions_for "a.go" }}');
  await page.getByLabel('Value of option 1').fill('Welcome');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText(`Saved ${tool}`)).toBeVisible();
  await page.getByRole('tab', { name: 'Test' }).click();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText(/Welcome\. ## tone.*Write plainly/s)).toBeVisible();
});
