import type { Page } from '@playwright/test';
import type {
  ListedStep,
  QueuedWorkflowRun,
  Workflow,
  WorkflowRun,
} from '../packages/contracts/src/index.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique, type Given } from './support/given.ts';

async function pausedWorkflow(given: Given, steps: ListedStep[]) {
  const name = unique('Refunds');
  const { id } = await given.api<Workflow>('POST', '/workflows', { name, steps });
  const run = await given.api<QueuedWorkflowRun>('POST', `/workflows/${id}/run`, {
    input: 'Order A-1',
  });
  await expect
    .poll(() => given.api<WorkflowRun>('GET', `/workflows/runs/${run.runId}`))
    .toMatchObject({ approvalIds: [expect.any(String)] });
  return { ...run, name };
}

function stepOf(page: Page, name: string) {
  return page.getByRole('article', { name: `Step ${name}` });
}

test('a run reads as steps, and its gates are decided in place', async ({
  page,
  given,
  signInAs,
}) => {
  const admin = await signInAs('admin');
  const agent = await given.agent();
  const { sessionId, runId, workflowId, name } = await pausedWorkflow(given, [
    { name: 'Assess', agentId: agent.id, action: 'Assess the claim.' },
    { name: 'Check', type: 'APPROVAL', arguments: { amount: 900 } },
    { name: 'Sign off', type: 'APPROVAL' },
  ]);

  await page.goto(`/sessions/${sessionId}`);
  await expect(page.getByRole('article', { name: agent.name })).toContainText('Done.');
  await expect(page.getByRole('main').getByRole('link', { name })).toHaveAttribute(
    'href',
    `/workflows/${workflowId}`,
  );
  await expect(page.getByRole('link', { name: 'Open the diagram' })).toHaveAttribute(
    'href',
    `/workflows/runs/${runId}`,
  );

  await stepOf(page, 'Check').getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('dialog').getByLabel('Amount', { exact: true }).fill('400');
  await page.getByRole('button', { name: 'Review changes' }).click();
  await submitDialog(page, 'Approve with changes');
  await expect(stepOf(page, 'Check')).toContainText('"amount": 400');

  await stepOf(page, 'Sign off').getByRole('button', { name: 'Reject' }).click();
  await expect(page.getByLabel('Reason')).toHaveAccessibleDescription(/run ends as rejected/);
  await page.getByLabel('Reason').fill('Over the limit');
  await submitDialog(page, 'Reject');
  await expect(stepOf(page, 'Sign off')).toContainText(`Rejected by ${admin.name}: Over the limit`);
  await expect(page.getByText(/^The run ended: Rejected.*Over the limit/)).toBeVisible();
  await expectAccessible(page, 'the conversation of a workflow');

  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expect(page.getByRole('button', { name: /^Approval Rejected by/ })).toBeVisible();
  await expect(page.getByRole('button', { name: /^Run \d/ })).toHaveText([/Run 1 Rejected/]);
});

test('a second reviewer is warned that approving uses the first one’s output', async ({
  page,
  given,
  signInAs,
  signalbox,
  toolServer,
}) => {
  await signInAs('reviewer');
  const tool = await given.tool({ requireApproval: true, gate: { requiredApprovals: 2 } });
  const { runId, workflowId, name } = await pausedWorkflow(given, [
    { type: 'TOOL', tool: tool.name, arguments: { amount: 900 } },
  ]);
  const resumed = await page.request.post(`/api/v1/workflows/runs/${runId}/resume`, {
    headers: { origin: signalbox.url },
    data: { output: 'Paid in cash' },
  });
  await expect(resumed).toBeOK();
  await signInAs('reviewer');
  const request = page.getByRole('region', { name: 'Request', exact: true });

  await page.goto(`/approvals?workflowId=${workflowId}`);
  await expect(request.getByRole('link', { name })).toBeVisible();
  await expectAccessible(page, 'a request with a replacement');
  await page.getByRole('button', { name: 'Approve', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText(/will not run the tool.*Paid in cash/);
  await submitDialog(page, 'Approve');

  await page.getByText('Decided', { exact: true }).click();
  await expect(request).toContainText(/Output approved by.*The tool did not run.*Paid in cash/);
  expect(toolServer.received).toEqual([]);
});
