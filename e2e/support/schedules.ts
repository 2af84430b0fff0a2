import type { Locator, Page } from '@playwright/test';
import type {
  Agent,
  CreateSchedule,
  List,
  Schedule,
  Workflow,
} from '../../packages/contracts/src/index.ts';
import { unique, type Given } from './given.ts';

/** It is not due for a year, so it runs only when a test asks it to. */
export function givenSchedule(
  given: Given,
  target: Agent | Workflow,
  settings: Partial<CreateSchedule> = {},
): Promise<Schedule> {
  return given.api('POST', '/schedules', {
    name: unique('Digest'),
    targetType: 'model' in target ? 'AGENT' : 'WORKFLOW',
    targetId: target.id,
    cronExpression: '@every 365d',
    ...settings,
  });
}

export async function deleteSchedules(given: Given): Promise<void> {
  const schedules = await given.api<List<Schedule>>('GET', '/schedules');
  for (const { id } of schedules.content) await given.api('DELETE', `/schedules/${id}`);
}

/** The rows of the history on the page, latest first. */
export function runRows(page: Page): Locator {
  return page.getByRole('table', { name: 'Runs' }).locator('tbody').getByRole('row');
}
