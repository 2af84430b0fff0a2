import type { EventData, SessionEvent } from '@signalbox/contracts';

type RolledUp = 'delegation.spent' | 'delegation.held' | 'delegation.released';

/**
 * What a parent's chain records of an event in its child's, so that its totals and status follow
 * from its own events. None of it is content, since the child may have labels that the parent lacks.
 */
export function rollUp(
  childSessionId: string,
  { type, data }: SessionEvent,
): { type: RolledUp; data: EventData<RolledUp> } | undefined {
  if (type === 'delegation.spent' || (type === 'message.assistant' && !data.answeredBy)) {
    const { model, usage, costUsd } = data;
    return {
      type: 'delegation.spent',
      data: { childSessionId, model, usage: usage && { ...usage, raw: null }, costUsd },
    };
  }
  if (type === 'approval.requested' || type === 'delegation.held')
    return { type: 'delegation.held', data: { childSessionId, approvalId: data.approvalId } };
  if (type === 'approval.decided' || type === 'delegation.released')
    return { type: 'delegation.released', data: { childSessionId, approvalId: data.approvalId } };
  return undefined;
}
