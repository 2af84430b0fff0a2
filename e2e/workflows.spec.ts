import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';
import {
  addStep,
  diagramOf,
  givenRefundWorkflow,
  nodeOf,
  openRun,
  REFUND_SCHEMA,
} from './support/workflows.ts';

const BIG_ORDER = '9007199254740993123';

test('a gated workflow is built in the editor, run and approved', async ({
  page,
  given,
  model,
  toolServer,
  signInAs,
}) => {
  await signInAs('admin');
  const tool = await given.tool({ inputSchema: REFUND_SCHEMA });
  const agent = await given.agent();
  const details = page.getByRole('region', { name: 'Details' });
  const field = (name: string) => details.getByRole('textbox', { name, exact: true });

  await page.goto('/workflows');
  await page.getByRole('button', { name: 'New workflow' }).click();
  await page.getByLabel('Name').fill(unique('Refunds'));
  await submitDialog(page, 'Create workflow');

  await test.step('each step gets its form', async () => {
    await addStep(page, 'Agent', 'Triage');
    await expect(field('Name')).toBeFocused();
    await details.getByLabel('Agent').selectOption(agent.name);
    await field('Prompt').fill('Summarize {{ input.message }}');

    await addStep(page, 'Approval', 'Review');
    await details.getByLabel('Priority').selectOption('High');

    await addStep(page, 'Tool', 'Pay');
    await details.getByLabel('Tool').selectOption(tool.name);
    await field('Order').fill('{{ input.order }}');
    await field('Amount').fill('{{ input.amount }}');
    await field('Note').focus();
    await details.getByRole('button', { name: 'steps.triage' }).click();
    await expect(field('Note')).toHaveValue('{{ steps.triage }}');

    await addStep(page, 'Condition', 'Large', 'Add a step before Review');
    await field('Expression').fill('input.amount > 100');
    await details.getByLabel('If false').selectOption('Go to Pay');

    await addStep(page, 'Transform', 'Reply');
    await field('Output as text').fill('Refunded as {{ steps.pay.confirmation }}');
  });

  await test.step('a new key breaks neither the jump nor the template', async () => {
    await nodeOf(page, 'Pay').press('Enter');
    await expect(field('Key')).toHaveValue('pay');
    await field('Key').fill('refund');
    await expect(diagramOf(page).getByLabel('Large to Pay if false')).toBeAttached();
    await expectAccessible(page, 'the editor');
  });

  await test.step('the run waits at the gate', async () => {
    model.script({ text: 'The lamp arrived broken.' });
    await page.getByRole('button', { name: 'Save and run' }).click();
    await page
      .getByLabel('Input as JSON')
      .fill(`{"message": "It is broken", "order": ${BIG_ORDER}, "amount": 250.5}`);
    await submitDialog(page, 'Start run');

    await expect(nodeOf(page, 'Review')).toContainText('Needs approval');
    await expect(nodeOf(page, 'Pay')).toContainText('Not started');
    await expect(diagramOf(page).getByLabel('Large to Review if true, taken')).toBeAttached();
    await expect(details).toContainText('The lamp arrived broken.');
    await expectAccessible(page, 'a paused run');
    expect(toolServer.received).toEqual([]);
  });

  await details.getByRole('button', { name: 'Approve', exact: true }).click();
  await submitDialog(page, 'Approve');

  await expect(details).toContainText('Refunded as RF-2041');
  await expect(nodeOf(page, 'Pay')).toContainText('Completed');
  expect(toolServer.received).toMatchObject([
    { body: `{"order":${BIG_ORDER},"amount":250.5,"note":"The lamp arrived broken."}` },
  ]);
});

test('an error appears beside its field, and no edit is lost unasked', async ({
  page,
  given,
  signInAs,
  browserConsole,
}) => {
  browserConsole.allow(/status of 400/);
  await signInAs('admin');
  const tool = await given.tool({ inputSchema: REFUND_SCHEMA, requireApproval: true });
  const workflow = await givenRefundWorkflow(given, tool);
  const amount = page.getByRole('textbox', { name: 'Amount' });
  const save = page.getByRole('button', { name: 'Save', exact: true });

  await page.goto(`/workflows/${workflow.id}`);
  await expect(nodeOf(page, 'Pay')).toContainText('This tool requires approval');
  await nodeOf(page, 'Pay').click();
  await expect(page.getByText('even after “Review” was approved')).toBeVisible();

  await amount.fill('{{ input.amount + }}');
  await nodeOf(page, 'Large').click();
  await save.click();
  await expect(amount).toHaveAttribute('aria-invalid', 'true');
  await expect(nodeOf(page, 'Pay')).toContainText('1 error');

  await page.getByRole('link', { name: 'Agents' }).click();
  await submitDialog(page, 'Keep editing');
  await amount.fill('25');
  await expect(page.getByRole('alert').filter({ hasText: 'before saving' })).toBeHidden();

  await given.api('PATCH', `/workflows/${workflow.id}`, { description: 'Changed elsewhere' });
  await page.getByRole('button', { name: 'Overwrite with mine' }).click();
  await expect(page.getByText(`Saved ${workflow.name}`)).toBeVisible();
  await page.reload();
  await expect(amount).toHaveValue('25');
});

test('a paused run is rejected, or resumed with another output', async ({
  page,
  given,
  toolServer,
  signInAs,
}) => {
  await signInAs('admin');
  const tool = await given.tool({ inputSchema: REFUND_SCHEMA, requireApproval: true });
  const workflow = await givenRefundWorkflow(given, tool);
  const details = page.getByRole('region', { name: 'Details' });

  await openRun(page, given, workflow, { amount: 900 });
  await details.getByRole('button', { name: 'Reject' }).click();
  await page.getByRole('dialog').getByLabel('Reason').fill('It was refunded in May');
  await submitDialog(page, 'Reject');
  await expect(nodeOf(page, 'Review')).toContainText('Rejected');
  await expect(nodeOf(page, 'Pay')).toContainText('Not reached');
  await expect(page.getByText('It was refunded in May').first()).toBeVisible();

  await openRun(page, given, workflow, { amount: 20 });
  await expect(nodeOf(page, 'Review')).toContainText('Skipped');
  await page.getByRole('button', { name: 'Resume with another output' }).click();
  await page.getByLabel('Output as text').fill('Paid by hand');
  await submitDialog(page, 'Approve and resume');
  await expect(diagramOf(page).getByLabel('Pay to End, taken')).toBeAttached();
  await expect(details).toContainText('Paid by hand');
  expect(toolServer.received).toEqual([]);

  await page.getByRole('link', { name: 'All runs' }).click();
  await expect(page.getByRole('row')).toContainText(['Status', 'Completed', 'Cancelled']);
});

test('a reviewer follows a run and decides in it, without seeing its content', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('reviewer');
  const tool = await given.tool({ inputSchema: REFUND_SCHEMA, requireApproval: true });
  const { id } = await givenRefundWorkflow(given, tool);
  const details = page.getByRole('region', { name: 'Details' });
  await given.api('POST', `/workflows/${id}/run`, { input: { amount: 900 } });

  await page.goto(`/approvals?workflowId=${id}`);
  await page.getByRole('link', { name: 'Open the run' }).click();
  await expect(page.getByText('input, outputs and errors are hidden')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Open the session' })).toHaveCount(0);

  await details.getByRole('button', { name: 'Approve', exact: true }).click();
  await submitDialog(page, 'Approve');
  await expect(nodeOf(page, 'Pay')).toContainText('Needs approval');

  await details.getByRole('button', { name: 'Resume with another output' }).click();
  await page.getByRole('button', { name: 'Approve and resume' }).click();
  await expect(page.getByText('Enter the output to go on with')).toBeVisible();
  await page.getByLabel('Output as text').fill('Paid by hand');
  await submitDialog(page, 'Approve and resume');
  await expect(diagramOf(page).getByLabel('Pay to End, taken')).toBeAttached();
  await expect(details).toContainText('Hidden from you.');
});

test('someone who may not manage workflows can only read one', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('viewer');
  const workflow = await givenRefundWorkflow(given, await given.tool());

  await page.goto(`/workflows/${workflow.id}`);
  await nodeOf(page, 'Large').click();
  await expect(page.getByLabel('Expression')).toBeDisabled();
  await expect(page.getByRole('button', { name: /^(Add a step|Remove|Save|Run)/ })).toHaveCount(0);
});
