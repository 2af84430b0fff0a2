import { isOutside, type Json, type SessionEvent, type ToolOutcome } from '@signalbox/contracts';
import { formatTime } from '../../../lib/format.ts';
import { describeDecision, explainDecision } from './approval-steps.ts';
import { collectDelegations, type Delegation } from './delegations.ts';
import { isWaiting, updateHold, type Hold } from './hold.ts';
import { isBlocking } from './rule-results.ts';

export type ToolCallState =
  | 'REQUESTED'
  | 'APPROVED'
  | 'ALLOWED'
  | 'WAITING'
  | 'RUNNING'
  | ToolOutcome;

/** Everything that the ledger holds about one action. */
export interface ToolCall extends Hold {
  /** The seq of its request. */
  key: number;
  requested: SessionEvent<'tool.requested'>;
  /** The first attempt. */
  started?: SessionEvent<'tool.started'>;
  finished?: SessionEvent<'tool.finished'>;
  /** What it found, if it searched the knowledge base. */
  retrieval?: SessionEvent<'knowledge.retrieved'>;
  /** The member's work, if a team delegated with it. */
  delegation?: Delegation;
  /** A reviewer's output was approved in its place. */
  wasReplaced?: boolean;
  /** Made by an agent that runs elsewhere, which need not report how it went. */
  isOutside: boolean;
  events: SessionEvent[];
}

/** By action id, in the order of their requests. Providers reuse their own call ids. */
export function collectToolCalls(events: readonly SessionEvent[]): Map<string, ToolCall> {
  const calls = new Map<string, ToolCall>();
  const delegations = collectDelegations(events);
  const [first] = events;
  const runsElsewhere = first?.type === 'session.opened' && isOutside(first.data.origin);
  let isTerminated = false;

  for (const event of events) {
    if (event.type === 'session.terminated') isTerminated = true;
    if (event.type === 'tool.requested') {
      calls.set(event.data.actionId, {
        key: event.seq,
        requested: event,
        delegation: delegations.get(event.data.actionId),
        isOutside: runsElsewhere,
        events: [],
      });
    }
    const call = 'actionId' in event.data ? calls.get(event.data.actionId ?? '') : undefined;
    if (!call) continue;

    call.events.push(event);
    updateHold(call, event);
    if (event.type === 'tool.started') call.started ??= event;
    if (event.type === 'tool.finished') call.finished = event;
    if (event.type === 'knowledge.retrieved') call.retrieval = event;
    // A termination cancels the request too, and then the output is not used.
    if (event.type === 'approval.decided' && event.data.status === 'CANCELLED' && !isTerminated) {
      call.wasReplaced = call.edited?.data.replacement !== undefined;
    }
  }
  return calls;
}

/** What ran, or would have: a rule's change replaces the agent's arguments, and a reviewer's both. */
export function argumentsOf({ requested, edited }: ToolCall): Json {
  return (
    edited?.data.arguments ?? requested.data.decision?.modifiedInput ?? requested.data.arguments
  );
}

/** From the ledger alone: what the model says about a call counts for nothing. */
export function stateOf(call: ToolCall): ToolCallState {
  const { decided, started, finished } = call;

  if (finished) return finished.data.status;
  if (isWaiting(call) || call.delegation?.approvalIds.length) return 'WAITING';
  if (decided?.data.status === 'CANCELLED') return 'CANCELLED';
  if (decided && decided.data.status !== 'APPROVED') return 'REJECTED';
  if (!call.isOutside) return started ? 'RUNNING' : 'REQUESTED';

  // An outside call starts in its agent's name when the agent collects an approval to run it itself.
  if (started) return started.actor.type === 'AGENT' ? 'ALLOWED' : 'RUNNING';
  return decided ? 'APPROVED' : 'ALLOWED';
}

/** What a reader must know about a call without opening it, if anything. */
export function explainOutcome(call: ToolCall): string | null {
  const { requested, decided, started, finished, wasReplaced } = call;
  const state = stateOf(call);

  if (state === 'REJECTED') {
    return `The tool did not run. ${decided ? explainDecision(decided) : 'Rejected.'}`;
  }
  // A rule that blocked it gives its own reason. A stop, or a later objection, has only the error.
  if (requested.data.decision?.results.some(isBlocking)) return 'The tool did not run.';
  if (wasReplaced && decided?.data.reason) {
    return `The tool did not run. ${decided.data.reason}`;
  }
  if (state === 'CANCELLED' && !call.delegation) {
    return started
      ? 'Cancelled after the request was sent, so it may still have taken effect.'
      : 'The tool did not run.';
  }
  if (state === 'UNKNOWN') return 'The request may have arrived, but no answer was recorded.';
  if (finished?.data.error) return finished.data.error;

  const { cachedAt, notice } = finished?.data ?? {};
  const notes = [
    decided && `${describeDecision(decided)}.`,
    cachedAt && `The tool did not run. The cache had its answer of ${formatTime(cachedAt)}.`,
    notice,
  ];
  return notes.filter(Boolean).join(' ') || null;
}

export function includesEvent(
  row: { events: readonly SessionEvent[] },
  seq: number | undefined,
): boolean {
  return row.events.some((event) => event.seq === seq);
}
