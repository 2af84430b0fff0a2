import type { SessionEvent } from '@signalbox/contracts';
import { plural } from '../../../lib/format.ts';
import type { Hold } from './hold.ts';

export interface ApprovalStep {
  seq: number;
  at: string;
  text: string;
}

/** What happened to a request between its being raised and its outcome, by its call's or gate's events. */
export function approvalSteps(events: readonly SessionEvent[]): ApprovalStep[] {
  const isCall = events.some(({ type }) => type === 'tool.requested');
  const requests = events.filter((event) => event.type === 'approval.requested');
  const isHeldAgain = ({ seq, data }: SessionEvent<'approval.decided'>): boolean =>
    requests.some((request) => request.seq > seq && request.data.actionId === data.actionId);

  return events.flatMap((event) => {
    const text =
      event.type === 'approval.decided' && isHeldAgain(event)
        ? `${describeDecision(event)}, and then held for another approval.`
        : describeStep(event, isCall ? 'arguments' : 'data');
    return text === null ? [] : [{ seq: event.seq, at: event.at, text }];
  });
}

/** The outcome and whose it was, without a full stop. A timeout is the system's doing. */
export function describeDecision({ actor, data }: SessionEvent<'approval.decided'>): string {
  const who = actor.type === 'SYSTEM' ? '' : ` by ${actor.name}`;

  switch (data.status) {
    case 'APPROVED':
      return who ? `Approved${who}` : 'Approved automatically at its deadline';
    case 'REJECTED':
      return `Rejected${who}`;
    case 'CANCELLED':
      return `Cancelled${who}`;
    case 'EXPIRED':
      return 'The request expired';
  }
}

/** The outcome, whose it was and why, as a sentence. */
export function explainDecision(decided: SessionEvent<'approval.decided'>): string {
  return describeDecision(decided) + ending(decided.data.reason);
}

/** How a wait stands or ended. The ledger records a call that gave way to an output as cancelled. */
export function describeWait({ decided }: Hold, wasReplaced: boolean): string {
  if (!decided) return 'Waiting';
  if (!wasReplaced) return describeDecision(decided);

  const { type, name } = decided.actor;
  return `Output approved ${type === 'SYSTEM' ? 'automatically at its deadline' : `by ${name}`}`;
}

function describeStep({ type, actor, data }: SessionEvent, content: string): string | null {
  switch (type) {
    case 'approval.voted':
      return `${actor.name} approved, ${data.votes} of ${data.required}${ending(data.note)}`;
    case 'approval.edited': {
      const voided =
        data.voidedVotes > 0 ? `, which voided ${plural(data.voidedVotes, 'vote')}` : '';
      const change = data.replacement
        ? 'gave the step an output of their own'
        : `edited the ${content}`;
      return `${actor.name} ${change}${voided}.`;
    }
    case 'approval.escalated':
      return `Not decided in time, and escalated to ${data.groupName ?? 'another group'}.`;
    case 'approval.reassigned':
      return `${actor.name} reassigned it to ${data.groupName ?? 'any reviewer'}${ending(data.note)}`;
    default:
      return null;
  }
}

function ending(note: string | null): string {
  return note ? `: ${note}` : '.';
}
