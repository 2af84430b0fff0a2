import {
  DEFAULT_MAX_REPEATS,
  type AgentLimits,
  type Json,
  type SessionEvent,
} from '@signalbox/contracts';
import { hashJson, truncate } from '../platform/index.ts';
import type { Trip } from './trip.ts';

/** A call that the run has made `maxRepeats` times with the same result, adjacent or not. */
export function loopIn(
  history: SessionEvent[],
  runId: string,
  { maxRepeats = DEFAULT_MAX_REPEATS }: AgentLimits,
): Trip | undefined {
  if (maxRepeats === 0) return undefined;
  const argumentsByAction = new Map<string, Json>();
  const counts = new Map<string, number>();

  for (const { type, data } of history) {
    if (type === 'tool.requested') argumentsByAction.set(data.actionId, data.arguments);
    if (type !== 'tool.finished' || data.runId !== runId) continue;

    const { tool, actionId, status, output, error } = data;
    const call = hashJson([tool, argumentsByAction.get(actionId), status, output, error]);
    const count = (counts.get(call) ?? 0) + 1;
    counts.set(call, count);
    if (count >= maxRepeats) return looped(tool, count);
  }
  return undefined;
}

export function looped(tool: string, count: number): Trip {
  return {
    brake: 'LOOP',
    reason: `The agent called ${truncate(tool, 64)} ${count} times with the same arguments and the same result (maxRepeats).`,
  };
}
