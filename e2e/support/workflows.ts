import type { Locator, Page } from '@playwright/test';
import type {
  JsonObject,
  ListedStep,
  QueuedWorkflowRun,
  Tool,
  Workflow,
} from '../../packages/contracts/src/index.ts';
import { unique, type Given } from './given.ts';

export const REFUND_SCHEMA = {
  type: 'object',
  required: ['order', 'amount'],
  properties: { order: { type: 'integer' }, amount: { type: 'number' }, note: { type: 'string' } },
};

export function givenWorkflow(given: Given, steps: ListedStep[]): Promise<Workflow> {
  return given.api('POST', '/workflows', { name: unique('Refunds'), steps });
}

/** Amounts over 100 are reviewed before they are paid. */
export function givenRefundWorkflow(given: Given, tool: Tool): Promise<Workflow> {
  return givenWorkflow(given, [
    { type: 'CONDITION', name: 'Large', expression: 'input.amount > 100', otherwise: 'pay' },
    { type: 'APPROVAL', name: 'Review', gate: {} },
    {
      type: 'TOOL',
      name: 'Pay',
      key: 'pay',
      tool: tool.name,
      arguments: { order: 1042, amount: '{{ input.amount }}' },
    },
  ]);
}

/** Starts a run, and opens its page. */
export async function openRun(
  page: Page,
  given: Given,
  { id }: Workflow,
  input: JsonObject,
): Promise<void> {
  const { runId } = await given.api<QueuedWorkflowRun>('POST', `/workflows/${id}/run`, { input });
  await page.goto(`/workflows/runs/${runId}`);
}

export function diagramOf(page: Page): Locator {
  return page.getByRole('application', { name: 'Diagram' });
}

/** The step with this name in the diagram. */
export function nodeOf(page: Page, name: string): Locator {
  return diagramOf(page)
    .getByRole('button')
    .filter({ has: page.getByText(name, { exact: true }) });
}

/** Adds a step through the button with this label. Its name field takes the focus. */
export async function addStep(
  page: Page,
  kind: string,
  name: string,
  button = 'Add a step at the end',
): Promise<void> {
  await page.getByRole('button', { name: button }).click();
  await page.getByRole('menuitem', { name: new RegExp(`^${kind}`) }).click();
  await page.getByRole('heading', { name: new RegExp(`: ${kind}$`) }).waitFor();
  await page.getByLabel('Name', { exact: true }).fill(name);
}
