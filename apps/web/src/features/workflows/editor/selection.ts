import type { FieldError } from '@signalbox/contracts';
import { stepIndexOf } from '../draft/draft-errors.ts';
import type { StepDraft } from '../draft/workflow-draft.ts';
import { START } from '../flow.ts';

/** The address bar may hold either id: only the stored one outlasts a reload. */
export function findStep(
  steps: readonly StepDraft[],
  id: string | undefined,
): StepDraft | undefined {
  return id === undefined
    ? undefined
    : steps.find((step) => step.id === id || step.storedId === id);
}

export function addressOf(step: StepDraft | undefined): string | undefined {
  return step && (step.storedId ?? step.id);
}

/** The workflow's own fields, which are edited at its start. */
function isAboutSettings({ path }: FieldError): boolean {
  return path === 'name' || path === 'description';
}

/** What to select in order to see an error, if it belongs to any field. */
export function placeOf(error: FieldError, steps: readonly StepDraft[]): string | undefined {
  if (isAboutSettings(error)) return START;
  const index = stepIndexOf(error);
  return index === undefined ? undefined : addressOf(steps[index]);
}
