import type { EventData, SessionEvent } from '@signalbox/contracts';

/** How many earlier messages a router passes on with a follow-up. */
const EARLIER_MESSAGES = 20;

export type Said = SessionEvent<'message.user' | 'message.assistant'>;

export interface Routed {
  started: EventData<'delegation.started'>;
  /** Absent while the member works. */
  result?: EventData<'tool.finished'>;
}

/** To whom a router's run has handed its request, if it has. */
export function routedIn(history: SessionEvent[], runId: string): Routed | undefined {
  let routed: Routed | undefined;
  for (const { type, data } of history) {
    if (type === 'delegation.started' && data.runId === runId) routed = { started: data };
    if (type === 'tool.finished' && data.actionId === routed?.started.actionId)
      routed.result = data;
  }
  return routed;
}

/** What the user and the members have said, without the router's own words. The request is last. */
export function dialogueIn(conversation: SessionEvent[]): Said[] {
  return conversation
    .filter(
      (event): event is Said =>
        event.type === 'message.user' ||
        (event.type === 'message.assistant' && event.data.answeredBy !== undefined),
    )
    .slice(-1 - EARLIER_MESSAGES);
}

/** A member's session is new, so a follow-up comes with what it follows. */
export function requestOf(dialogue: Said[]): string {
  const request = dialogue.at(-1)?.data.text ?? '';
  const earlier = dialogue
    .slice(0, -1)
    .map(({ type, data }) => `${type === 'message.user' ? 'User' : 'Assistant'}: ${data.text}`);
  if (earlier.length === 0) return request;
  return ['The conversation so far:', ...earlier, 'The request to answer:', request].join('\n\n');
}
