import { PRIORITIES, type Gate } from '@signalbox/contracts';
import type { Hold } from './finding.ts';

/** One request for approval. */
export type Stage = Omit<Hold, 'source'>;

/** From the strictest. A gate that approves by itself must not waive one that would wait. */
const TIMEOUT_ORDER: Gate['timeoutAction'][] = ['AUTO_REJECT', 'ESCALATE', null, 'AUTO_APPROVE'];

/**
 * The requests that satisfy every hold, in their order: one for each group that has a say.
 * Only the first can be edited, or an earlier group would have approved something else.
 */
export function stagesOf(holds: Hold[]): Stage[] {
  const firstGroup = holds.find(({ gate }) => gate.reviewerGroupId)?.gate.reviewerGroupId ?? null;
  const byGroup = Map.groupBy<string | null, Stage>(
    holds,
    ({ gate }) => gate.reviewerGroupId ?? firstGroup,
  );
  const allowModify = holds.every(({ gate }) => gate.allowModify);

  return [...byGroup].map(([reviewerGroupId, group], index) => {
    const { gate, because } = group.reduce((a, b) => strictestOf(a, b));
    return { gate: { ...gate, reviewerGroupId, allowModify: allowModify && index === 0 }, because };
  });
}

function strictestOf(first: Stage, second: Stage): Stage {
  const { gate: a } = first;
  const { gate: b } = second;
  const byTimeout =
    TIMEOUT_ORDER.indexOf(a.timeoutAction) - TIMEOUT_ORDER.indexOf(b.timeoutAction) || sooner(a, b);

  return {
    because: `${first.because} ${second.because}`,
    gate: {
      ...(byTimeout <= 0 ? a : b),
      name: a.name ?? b.name,
      priority:
        PRIORITIES.indexOf(a.priority) >= PRIORITIES.indexOf(b.priority) ? a.priority : b.priority,
      contextTurns: Math.max(a.contextTurns, b.contextTurns),
      requiredApprovals: Math.max(a.requiredApprovals, b.requiredApprovals),
      excludeRequester: a.excludeRequester || b.excludeRequester,
    },
  };
}

/** An early deadline is the stricter one, unless it approves. */
function sooner(a: Gate, b: Gate): number {
  const difference = (a.timeoutSeconds ?? 0) - (b.timeoutSeconds ?? 0);
  return a.timeoutAction === 'AUTO_APPROVE' ? -difference : difference;
}
