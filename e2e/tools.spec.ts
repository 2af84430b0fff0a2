import type { Approval, List, Tool } from '../packages/contracts/src/index.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

test.beforeEach(({ signInAs }) => signInAs('admin'));

test('a gated tool is made with the form alone, and tested', async ({
  page,
  given,
  toolServer,
}) => {
  const name = unique('cancel_order');
  const create = page.getByRole('button', { name: 'Create tool' });

  await page.goto('/tools/new');
  await page.getByLabel('Name', { exact: true }).fill('two words');
  await create.click();
  await expect(page.getByLabel('Name', { exact: true })).toHaveAccessibleDescription(
    /Use up to 64/,
  );
  await expect(page.getByLabel('URL')).toHaveAccessibleDescription(/Must be a full address/);

  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('URL').fill(`${toolServer.url}/orders/{order_id}`);
  await page.getByRole('button', { name: 'Add header' }).click();
  await page.getByLabel('Name of header 1').fill('X-Api-Key');
  await page.getByLabel('Value of header 1').fill('shop-credential');

  await page.getByRole('button', { name: 'Add argument' }).click();
  await page.getByLabel('Argument name').fill('order_id');
  await page.getByLabel('Meaning').fill('The order');
  await page.getByLabel('Type', { exact: true }).selectOption('Whole number');
  await page.getByLabel('Required').check();

  await page.getByRole('switch', { name: 'Require approval' }).check();
  await page.getByLabel('Priority').selectOption('High');
  await page.getByRole('button', { name: 'Add rate limit' }).click();
  await page.getByLabel('Most calls').fill('5');
  await create.click();
  await page.getByRole('searchbox').fill(name);
  await expect(page.getByRole('row')).toHaveCount(2);
  await expect(page.getByRole('row', { name })).toContainText('Required');

  const tools = await given.api<List<Tool>>('GET', '/tools?size=500');
  expect(tools.content.find((tool) => tool.name === name)).toMatchObject({
    inputSchema: {
      properties: { order_id: { type: 'integer', description: 'The order' } },
      required: ['order_id'],
    },
    http: { headerNames: [expect.stringMatching(/^x-api-key$/i)] },
    gate: { priority: 'HIGH' },
    limits: { rates: [{ calls: 5, seconds: 60 }] },
  });

  await page.getByRole('link', { name }).click();
  await page.getByRole('tab', { name: 'Test' }).click();
  await page.getByLabel('Order id').fill('9223372036854775807');
  const request = page.getByRole('region', { name: 'Request' });
  await expect(request).toContainText(`POST ${toolServer.url}/orders/9223372036854775807`);
  await expect(request).toContainText('x-api-key: [masked]');
  await page.getByRole('button', { name: 'Ask for approval' }).click();
  await expect(page.getByText('The call waits for approval')).toBeVisible();

  const held = await given.api<List<Approval>>('GET', `/approvals?tool=${name}`);
  await given.api('POST', `/approvals/${held.content[0]?.id}/approve`, {});
  await page.getByRole('button', { name: 'Send it now' }).click();
  await expect(page.getByText('The call succeeded.')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'a tested tool');

  await page.getByRole('tab', { name: 'Overview' }).click();
  await expect(page.getByRole('region', { name: 'The last 30 days' })).toContainText('Calls1');
});

test('editing keeps the keywords and headers that the form does not show', async ({
  page,
  given,
  toolServer,
  model,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  const order = { type: 'string', pattern: '^A-' };
  const tool = await given.tool({
    inputSchema: { type: 'object', additionalProperties: false, properties: { order } },
    http: { method: 'POST', url: toolServer.url, headers: { 'X-Api-Key': 'shop-credential' } },
  });
  const save = page.getByRole('button', { name: 'Save' });

  await page.goto(`/tools/${tool.id}?tab=settings`);
  await expect(page.getByText('Also set, in the JSON view: pattern')).toBeVisible();
  await page.getByLabel('Argument name').fill('order_id');
  await page.getByText('JSON', { exact: true }).click();
  await expect(page.getByLabel('JSON Schema')).toContainText('"order_id"');

  await page.getByLabel('URL').fill(model.url);
  await save.click();
  await expect(
    page.getByText(/again/).and(page.locator('.mantine-InputWrapper-error')),
  ).toBeVisible();
  await page.getByLabel('URL').fill(`${toolServer.url}/v2`);
  await save.click();
  await expect(page).toHaveURL(`/tools/${tool.id}`);

  const saved = await given.api<Tool>('GET', `/tools/${tool.id}`);
  expect(saved.inputSchema).toEqual({ ...tool.inputSchema, properties: { order_id: order } });
  expect(saved.http?.headerNames).toEqual(tool.http?.headerNames);
});

test('a gate that cannot work is refused beside its field', async ({
  page,
  given,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  const group = await given.group(await given.user('reviewer'));
  const escalation = await given.group(await given.user('reviewer'));
  const inputSchema = { type: 'object', properties: { pin: { type: 'string' } } };
  const tool = await given.tool({ inputSchema, requireApproval: true });
  const save = page.getByRole('button', { name: 'Save' });
  const timeToDecide = page.getByLabel('Time to decide', { exact: true });

  await page.goto(`/tools/${tool.id}?tab=settings`);
  await page.getByRole('switch', { name: 'Sensitive' }).check();
  await page.getByLabel('Reviewers', { exact: true }).selectOption(group.name);
  await page.getByLabel('Approvals needed').fill('2');
  await page.getByRole('switch', { name: 'Exclude the requester' }).check();
  await page.getByRole('switch', { name: 'Allow edits' }).uncheck();
  await page.getByLabel('If nobody decides').selectOption('ESCALATE');
  await save.click();
  await expect(timeToDecide).toHaveAccessibleDescription(/Say how long/);
  await expect(page.getByLabel('Escalation group')).toHaveAccessibleDescription(/Choose who/);

  await timeToDecide.fill('4');
  await page.getByLabel('Unit of “Time to decide”').selectOption('hours');
  await page.getByLabel('Escalation group').selectOption(escalation.name);
  await page.getByLabel('Time after escalation', { exact: true }).fill('30');
  await expect(page.getByText('If it is not decided')).toContainText(
    `within 4 hours, a request is escalated to ${escalation.name}, and expires 30 minutes later.`,
  );
  await save.click();
  await expect(page.getByLabel('Approvals needed')).toHaveAttribute('aria-invalid', 'true');

  await page.getByLabel('Approvals needed').fill('1');
  await save.click();
  await expect(page).toHaveURL(`/tools/${tool.id}`);
  expect(await given.api('GET', `/tools/${tool.id}`)).toMatchObject({
    inputSchema: { properties: { pin: { writeOnly: true } } },
    gate: {
      reviewerGroupId: group.id,
      excludeRequester: true,
      allowModify: false,
      timeoutAction: 'ESCALATE',
      timeoutSeconds: 14_400,
      escalationGroupId: escalation.id,
      escalationTimeoutSeconds: 1800,
    },
  });
});
