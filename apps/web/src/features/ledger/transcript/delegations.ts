import type { Session, SessionEvent, SessionStatus } from '@signalbox/contracts';

/** A member's work for a team, as far as the team's own events tell of it. */
export interface Delegation extends Pick<
  Session,
  'inputTokens' | 'outputTokens' | 'costUsd' | 'modelCalls' | 'unpricedCalls' | 'estimated'
> {
  sessionId: string;
  agentName: string;
  ending?: SessionStatus;
  /** The pending requests, of the member or of those below it. */
  approvalIds: string[];
}

/** By the ids of the actions that started them, oldest first. */
export function collectDelegations(events: readonly SessionEvent[]): Map<string, Delegation> {
  const byAction = new Map<string, Delegation>();
  const bySession = new Map<string, Delegation>();

  for (const event of events) {
    if (event.type === 'delegation.started') {
      const { actionId, childSessionId: sessionId, agentName } = event.data;
      const started = { sessionId, agentName, approvalIds: [], ...NOTHING_SPENT };
      byAction.set(actionId, started);
      bySession.set(sessionId, started);
    }
    const delegation = 'childSessionId' in event.data && bySession.get(event.data.childSessionId);
    if (delegation) update(delegation, event);
  }
  return byAction;
}

export function statusOfDelegation({ ending, approvalIds }: Delegation): SessionStatus {
  return ending ?? (approvalIds.length > 0 ? 'PENDING_APPROVAL' : 'RUNNING');
}

const NOTHING_SPENT = {
  inputTokens: null,
  outputTokens: null,
  costUsd: null,
  modelCalls: 0,
  unpricedCalls: 0,
  estimated: false,
};

function update(delegation: Delegation, { type, data }: SessionEvent): void {
  if (type === 'delegation.finished') delegation.ending = data.status;
  if (type === 'delegation.held') delegation.approvalIds.push(data.approvalId);
  if (type === 'delegation.released')
    delegation.approvalIds = delegation.approvalIds.filter((id) => id !== data.approvalId);
  if (type !== 'delegation.spent') return;

  const { usage, costUsd } = data;
  delegation.modelCalls++;
  if (costUsd === null) delegation.unpricedCalls++;
  else delegation.costUsd = (delegation.costUsd ?? 0) + costUsd;
  if (usage === null) return;
  delegation.inputTokens = (delegation.inputTokens ?? 0) + usage.inputTokens;
  delegation.outputTokens = (delegation.outputTokens ?? 0) + usage.outputTokens;
  delegation.estimated ||= usage.estimated;
}
