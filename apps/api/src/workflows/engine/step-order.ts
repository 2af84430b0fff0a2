import type { Step } from '@signalbox/contracts';
import type { WorkflowRunRow } from './workflow-run-store.ts';

export function stepAt({ id, steps }: WorkflowRunRow, stepOrder: number): Step {
  const step = steps.find((each) => each.stepOrder === stepOrder);
  if (!step) throw new Error(`The workflow run ${id} has no step ${stepOrder}.`);
  return step;
}

/** Where a target leads. Null is the following step, and END and FAIL are no step at all. */
export function stepAfter(
  run: WorkflowRunRow,
  from: Step,
  target: string | null,
): Step | undefined {
  const later = run.steps.filter(({ stepOrder }) => stepOrder > from.stepOrder);
  return target === null ? later[0] : later.find(({ key }) => key === target);
}
