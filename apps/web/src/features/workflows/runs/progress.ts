import {
  END_RUN,
  FAIL_RUN,
  type Step,
  type StepRun,
  type WorkflowRun,
  type WorkflowRunDetail,
} from '@signalbox/contracts';
import { linksOf, START, toFlowStep, type Link } from '../flow.ts';
import type { StepState } from '../looks.ts';

export interface StepProgress {
  step: Step;
  state: StepState;
  /** Undefined unless the step was reached. */
  stepRun: StepRun | undefined;
}

export interface Progress {
  steps: StepProgress[];
  /** The links that the run has followed, in order. */
  path: Link[];
  /** Where it is, or where it ended: the id of a step, or `START`, `END` or `FAIL`. */
  position: string;
}

export function isLiveRun({ status }: Pick<WorkflowRun, 'status'>): boolean {
  return status === 'RUNNING' || status === 'PAUSED';
}

export function progressOf(
  run: Pick<WorkflowRunDetail, 'status' | 'steps' | 'stepRuns'>,
): Progress {
  const stepRuns = new Map(run.stepRuns.map((stepRun) => [stepRun.stepId, stepRun]));

  const visited = [START, ...run.steps.map(({ id }) => id).filter((id) => stepRuns.has(id))];
  if (run.status === 'COMPLETED') visited.push(END_RUN);
  if (run.status === 'FAILED') visited.push(FAIL_RUN);

  function wasTaken({ from, to, when }: Link): boolean {
    if (!visited.includes(from) || visited[visited.indexOf(from) + 1] !== to) return false;

    const source = stepRuns.get(from);
    if (source?.status !== 'COMPLETED') return from === START;
    // A condition's answer is null if the run's content is hidden.
    return when === undefined || source.output !== !when;
  }

  const path = linksOf(run.steps.map((step) => toFlowStep(step, run.steps))).filter(wasTaken);
  const position = path.at(-1)?.to ?? START;

  const isThrough = position === END_RUN || position === FAIL_RUN;
  const reachedIndex = run.steps.findIndex(({ id }) => id === position);

  function stateWithoutRun(index: number): StepState {
    if (isThrough || index < reachedIndex) return 'SKIPPED';
    return isLiveRun(run) ? 'AHEAD' : 'NOT_REACHED';
  }

  const steps = run.steps.map((step, index) => {
    const stepRun = stepRuns.get(step.id);
    return { step, stepRun, state: stepRun?.status ?? stateWithoutRun(index) };
  });
  return { steps, path, position };
}
