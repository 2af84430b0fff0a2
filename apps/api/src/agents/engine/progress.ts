import { DEFAULT_MAX_STEPS, type AgentLimits, type SessionEvent } from '@signalbox/contracts';
import type { ModelCall } from '../../brakes/index.ts';
import { SECOND } from '../../platform/index.ts';
import type { RunEnding } from './run-lifecycle.ts';

export interface Progress {
  /** Model calls that were answered in full. */
  steps: number;
  /** Failed attempts at the model call that is now due. */
  failures: number;
  /** When the run times out, in epoch milliseconds. Each wait for approval has put it off. */
  deadline: number | null;
}

export interface Stop {
  status: RunEnding;
  error: string;
}

/** How far a run has come, from the ledger alone. */
export function progressOf(history: SessionEvent[], runId: string, limits: AgentLimits): Progress {
  let steps = 0;
  let failures = 0;
  let clockStart = 0;
  let pending = 0;
  let waitingSince = 0;

  for (const event of eventsOfRun(history, runId)) {
    const at = Date.parse(event.at);

    if (event.type === 'run.started') {
      clockStart = at;
    } else if (event.type === 'message.assistant' && !event.data.partial) {
      steps++;
      failures = 0;
    } else if (event.type === 'model.retried') {
      failures++;
    } else if (event.type === 'approval.requested' || event.type === 'delegation.held') {
      if (pending === 0) waitingSince = at;
      pending++;
    } else if (event.type === 'approval.decided' || event.type === 'delegation.released') {
      pending--;
      if (pending === 0) clockStart += at - waitingSince;
    }
  }

  const { timeoutSeconds } = limits;
  return {
    steps,
    failures,
    deadline: timeoutSeconds ? clockStart + timeoutSeconds * SECOND : null,
  };
}

/** With what the session was told of the run's members. */
function eventsOfRun(history: SessionEvent[], runId: string): SessionEvent[] {
  const children = childrenOf(history, ({ data }) => data.runId === runId);
  return history.filter(({ data }) =>
    'childSessionId' in data
      ? children.has(data.childSessionId)
      : 'runId' in data && data.runId === runId,
  );
}

function childrenOf(
  history: SessionEvent[],
  isWanted: (started: SessionEvent<'delegation.started'>) => boolean,
): Set<string> {
  return new Set(
    history.flatMap((event) =>
      event.type === 'delegation.started' && isWanted(event) ? [event.data.childSessionId] : [],
    ),
  );
}

/** Its own and its members', in all the session's runs. A workflow's session holds other agents' too. */
export function callsOf(history: SessionEvent[], agentId: string): ModelCall[] {
  const children = childrenOf(history, ({ actor }) => actor.id === agentId);
  return history.flatMap(({ type, actor, data }): ModelCall[] => {
    if (type === 'delegation.spent') return children.has(data.childSessionId) ? [data] : [];
    return type === 'message.assistant' && actor.id === agentId ? [data] : [];
  });
}

export function timeLeftMs({ deadline }: Progress, now: Date): number | null {
  return deadline === null ? null : Math.max(0, deadline - now.getTime());
}

/** The limit that forbids another model call, if one does. */
export function limitReached(progress: Progress, limits: AgentLimits, now: Date): Stop | undefined {
  if (timeLeftMs(progress, now) === 0) return timedOut(limits);
  const { maxSteps = DEFAULT_MAX_STEPS } = limits;
  if (progress.steps < maxSteps) return undefined;
  return { status: 'FAILED', error: `The run reached its limit of ${maxSteps} steps (maxSteps).` };
}

export function timedOut({ timeoutSeconds }: AgentLimits): Stop {
  return {
    status: 'TIMEOUT',
    error: `The run reached its time limit of ${timeoutSeconds} s (timeoutSeconds).`,
  };
}
