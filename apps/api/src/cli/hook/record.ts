import type { Json, Report, ReportReceipt } from '@signalbox/contracts';
import { type Gateway, GatewayError } from './gateway.ts';
import { type HostEvent, optionalText, requiredText, toolCallOf } from './host-event.ts';
import { Note } from './notes.ts';

const MAX_CHARACTERS = 100_000;

/** Puts an event that decides nothing into the ledger. Events that mean nothing there are ignored. */
export async function record(gateway: Gateway, event: HostEvent): Promise<void> {
  const sessionId = requiredText(event, 'session_id');
  const path = `/gateway/sessions/${encodeURIComponent(sessionId)}`;
  const report = async (one: Report) => {
    const receipt = await gateway.post(`${path}/events`, { events: [one] });
    const [refusal] = (receipt as unknown as ReportReceipt).refused;
    if (refusal) throw new Error(refusal.reason);
  };

  switch (event.hook_event_name) {
    case 'PostToolUse':
    case 'PostToolUseFailure':
      return report(outcomeOf(event));
    case 'UserPromptSubmit': {
      const text = clipped(optionalText(event, 'prompt') ?? '');
      return report({ id: crypto.randomUUID(), type: 'message', role: 'user', text });
    }
    case 'Stop': {
      const text = optionalText(event, 'last_assistant_message');
      const model = optionalText(event, 'model');
      if (text)
        await report({ id: crypto.randomUUID(), type: 'model', model, text: clipped(text) });
      // Or a session that waits for its user would time out. The next prompt takes it up again.
      return end(gateway, path);
    }
    case 'SessionEnd':
      return end(gateway, path);
    default:
  }
}

async function end(gateway: Gateway, path: string): Promise<void> {
  await gateway.post(`${path}/end`, {}).catch((error: unknown) => {
    // A host that is closed before its first prompt has opened no session.
    if (!(error instanceof GatewayError && error.status === 404)) throw error;
  });
}

function outcomeOf(event: HostEvent): Report {
  const call = toolCallOf(event);
  const note = Note.actionOf(call);
  const actionId = note.read();
  if (actionId) note.remove();

  const failed = event.hook_event_name === 'PostToolUseFailure';
  return {
    id: `outcome:${call.callId}`.slice(0, 200),
    type: 'tool',
    tool: call.tool,
    callId: call.callId,
    actionId,
    span: call.span,
    input: bounded(call.input),
    output: bounded(event.tool_response ?? null),
    error: failed ? clipped(optionalText(event, 'error') ?? 'The tool failed') : null,
    durationMs: typeof event.duration_ms === 'number' ? event.duration_ms : null,
  };
}

function bounded(value: Json): Json {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return text.length > MAX_CHARACTERS ? clipped(text) : value;
}

function clipped(text: string): string {
  if (text.length <= MAX_CHARACTERS) return text;
  const kept = text.slice(0, MAX_CHARACTERS).toWellFormed();
  return `${kept}… (${text.length - MAX_CHARACTERS} more characters)`;
}
