import type { EventData, SessionEvent } from '@signalbox/contracts';
import type { Draft } from '../feed/draft.ts';
import { isOpeningSearch, type Retrieval } from './sources.ts';
import { withSuperseding } from './superseded.ts';
import { collectToolCalls, type ToolCall } from './tool-calls.ts';
import {
  collectSteps,
  isNestedRunEvent,
  startsOwnRun,
  type WorkflowStep,
} from './workflow-steps.ts';

export type MessageEvent = SessionEvent<'message.system' | 'message.user' | 'message.assistant'>;

interface EntryBase {
  key: number | string;
  /** The events that it stands for. */
  events: SessionEvent[];
  /** The workflow step that it is part of. */
  within?: WorkflowStep;
}

export type ConversationEntry = EntryBase &
  (
    | { kind: 'message'; message: MessageEvent }
    | { kind: 'search'; retrieval: Retrieval }
    | { kind: 'tool'; call: ToolCall }
    | { kind: 'span'; finished: SessionEvent<'span.finished'> }
    | { kind: 'step'; step: WorkflowStep }
    | { kind: 'notice'; tone: 'waiting' | 'stopped'; text: string }
    | { kind: 'draft'; draft: Draft | null }
  );

const EARLY_ENDINGS: Partial<Record<EventData<'run.finished'>['status'], string>> = {
  FAILED: 'The run failed',
  TIMEOUT: 'The run timed out',
  // Its reason says who rejected what.
  REJECTED: 'The run ended',
};

/**
 * Messages in order, each tool call where it was asked for, and whatever cut a run short.
 * A workflow's step comes before the entries that belong to it.
 */
export function toConversation(events: readonly SessionEvent[]): ConversationEntry[] {
  const calls = collectToolCalls(events);
  const steps = collectSteps(events, calls);
  const eventsOf = withSuperseding(events);
  let within: WorkflowStep | undefined;

  return events.flatMap((event): ConversationEntry[] => {
    if (startsOwnRun(event)) within = undefined;

    const step = event.type === 'step.started' && steps.get(event.data.stepRunId);
    if (step) {
      within = step;
      return [{ key: event.seq, kind: 'step', step, events: step.events }];
    }

    const base = { key: event.seq, events: eventsOf(event), within };
    if (isMessage(event)) return [{ ...base, kind: 'message', message: event }];
    if (isOpeningSearch(event)) return [{ ...base, kind: 'search', retrieval: event }];
    if (isTellingSpan(event)) return [{ ...base, kind: 'span', finished: event }];

    const call = event.type === 'tool.requested' && calls.get(event.data.actionId);
    if (call) return [{ ...base, kind: 'tool', call, events: call.events }];

    const text = describeInterruption(event);
    if (text === null) return [];
    return event.type === 'model.retried'
      ? [{ ...base, kind: 'notice', tone: 'waiting', text }]
      : [{ ...base, kind: 'notice', tone: 'stopped', text, within: undefined }];
  });
}

/** The answer that is awaited after these entries. In a workflow, only an agent's step has one. */
export function draftEntry(
  entries: readonly ConversationEntry[],
  draft: Draft | null,
): ConversationEntry | null {
  const last = entries.at(-1);
  const within = last?.kind === 'step' ? last.step : last?.within;
  if (within && (within.finished || within.started.data.type !== 'AGENT')) return null;

  return { kind: 'draft', key: 'draft', draft, events: [], within };
}

export function isMessage(event: SessionEvent): event is MessageEvent {
  return event.type.startsWith('message.') && event.type !== 'message.superseded';
}

/** Frameworks wrap every turn in spans that say nothing by themselves. The trace has them all. */
function isTellingSpan(event: SessionEvent): event is SessionEvent<'span.finished'> {
  if (event.type !== 'span.finished') return false;

  const { kind, output, error } = event.data;
  return error !== null || kind === 'RETRIEVER' || (kind === 'AGENT' && output !== null);
}

export function describeInterruption(event: SessionEvent): string | null {
  if (event.type === 'model.retried') {
    return `The model call failed and is tried again: ${event.data.error}`;
  }
  if (event.type === 'session.terminated') {
    return `Terminated by ${event.actor.name}${event.data.reason ? `: ${event.data.reason}` : '.'}`;
  }
  if (event.type !== 'run.finished' || isNestedRunEvent(event)) return null;

  const { status, error } = event.data;
  const ending = EARLY_ENDINGS[status];
  if (ending === undefined) return null;
  return `${ending}${error ? `: ${error}` : '.'}`;
}
