import type { Json, SessionEvent, StepOutcome } from '@signalbox/contracts';
import { isWaiting, updateHold, type Hold } from './hold.ts';
import type { ToolCall } from './tool-calls.ts';

export type StepState = 'RUNNING' | 'WAITING' | StepOutcome;

/** Everything that the ledger holds about one step of a workflow's run. Only a gate is held itself. */
export interface WorkflowStep extends Hold {
  started: SessionEvent<'step.started'>;
  finished?: SessionEvent<'step.finished'>;
  /** Who speaks in an AGENT step. */
  agentName?: string;
  calls: ToolCall[];
  /** Its own: those of its messages and calls are left out. */
  events: SessionEvent[];
}

/** By step run id, in order. Steps never overlap, so a call belongs to the latest one. */
export function collectSteps(
  events: readonly SessionEvent[],
  calls: ReadonlyMap<string, ToolCall>,
): Map<string, WorkflowStep> {
  const steps = new Map<string, WorkflowStep>();
  let latest: WorkflowStep | undefined;

  for (const event of events) {
    if (event.type === 'step.started') {
      latest = { started: event, calls: [], events: [] };
      steps.set(event.data.stepRunId, latest);
    }
    const call = event.type === 'tool.requested' && calls.get(event.data.actionId);
    if (call) latest?.calls.push(call);

    const step = steps.get(stepRunIdOf(event) ?? '');
    if (!step) continue;

    if (event.type.startsWith('message.')) {
      if (event.actor.type === 'AGENT') step.agentName ??= event.actor.name;
      continue;
    }
    step.events.push(event);
    updateHold(step, event);
    if (event.type === 'step.finished') step.finished = event;
  }
  return steps;
}

/** The start or end of an agent's run inside a step, which is not that of the session's run. */
export function isNestedRunEvent({ type, data }: SessionEvent): boolean {
  return (type === 'run.started' || type === 'run.finished') && data.parentRunId !== undefined;
}

export function startsOwnRun(event: SessionEvent): event is SessionEvent<'run.started'> {
  return event.type === 'run.started' && event.data.parentRunId === undefined;
}

export function stateOfStep(step: WorkflowStep): StepState {
  if (step.finished) return step.finished.data.status;
  return [step, ...step.calls].some(isWaiting) ? 'WAITING' : 'RUNNING';
}

/** Undefined until the step has completed, since null is an output like any other. */
export function outputOf({ finished }: WorkflowStep): Json | undefined {
  return finished?.data.status === 'COMPLETED' ? finished.data.output : undefined;
}

/** A step completes over a cancelled call only if a reviewer supplied its output. */
export function hasReviewersOutput(step: WorkflowStep): boolean {
  const wasCutShort = step.calls.some(({ decided }) => decided?.data.status === 'CANCELLED');
  return wasCutShort && stateOfStep(step) === 'COMPLETED';
}

/** A gate's request and an agent's nested run both go by the id of their step's run. */
function stepRunIdOf(event: SessionEvent): string | null {
  switch (event.type) {
    case 'step.started':
    case 'step.finished':
      return event.data.stepRunId;
    case 'run.started':
    case 'run.finished':
    case 'message.system':
    case 'message.user':
    case 'message.assistant':
      return event.data.runId;
    default:
      return 'actionId' in event.data ? event.data.actionId : null;
  }
}
