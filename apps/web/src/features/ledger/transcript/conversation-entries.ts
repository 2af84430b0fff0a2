import type { SessionEvent } from '@signalbox/contracts';
import type { Draft } from '../feed/draft.ts';
import { collectToolCalls, type ToolCall } from './tool-calls.ts';

export type MessageEvent = SessionEvent<'message.system' | 'message.user' | 'message.assistant'>;

interface EntryBase {
  key: number | string;
  /** The events that it stands for. */
  events: SessionEvent[];
}

export type ConversationEntry = EntryBase &
  (
    | { kind: 'message'; message: MessageEvent }
    | { kind: 'tool'; call: ToolCall }
    | { kind: 'notice'; tone: 'waiting' | 'stopped'; text: string }
    | { kind: 'draft'; draft: Draft | null }
  );

/** Messages in order, each tool call where it was asked for, and whatever cut a run short. */
export function toConversation(events: readonly SessionEvent[]): ConversationEntry[] {
  const calls = collectToolCalls(events);

  return events.flatMap((event): ConversationEntry[] => {
    const base = { key: event.seq, events: [event] };
    if (isMessage(event)) return [{ ...base, kind: 'message', message: event }];

    const call = event.type === 'tool.requested' && calls.get(event.data.actionId);
    if (call) return [{ ...base, kind: 'tool', call, events: call.events }];

    const text = describeInterruption(event);
    if (text === null) return [];
    return [
      {
        ...base,
        kind: 'notice',
        tone: event.type === 'model.retried' ? 'waiting' : 'stopped',
        text,
      },
    ];
  });
}

export function isMessage(event: SessionEvent): event is MessageEvent {
  return event.type.startsWith('message.');
}

export function describeInterruption(event: SessionEvent): string | null {
  if (event.type === 'model.retried') {
    return `The model call failed and is tried again: ${event.data.error}`;
  }
  if (event.type === 'session.terminated') {
    return `Terminated by ${event.actor.name}${event.data.reason ? `: ${event.data.reason}` : '.'}`;
  }
  if (event.type !== 'run.finished') return null;

  const { status, error } = event.data;
  if (status !== 'FAILED' && status !== 'TIMEOUT') return null;
  return `The run ${status === 'FAILED' ? 'failed' : 'timed out'}${error ? `: ${error}` : '.'}`;
}
