import { isJsonObject, type JsonObject, parseJson, type ReportedSpan } from '@signalbox/contracts';

/** The one event whose answer decides whether a tool runs. */
export const GATING_EVENT = 'PreToolUse';

/** What the host writes to the hook's standard input. */
export type HostEvent = JsonObject & { hook_event_name: string };

export interface ToolCall {
  sessionId: string;
  callId: string;
  tool: string;
  input: JsonObject;
  span?: ReportedSpan;
}

export async function readEvent(input: AsyncIterable<Buffer>): Promise<HostEvent> {
  const text = Buffer.concat(await Array.fromAsync(input)).toString();
  let event;
  try {
    event = parseJson(text);
  } catch (cause) {
    throw new Error('Standard input is not JSON', { cause });
  }
  if (!isJsonObject(event)) throw new Error('Standard input is not a JSON object');
  return { ...event, hook_event_name: requiredText(event, 'hook_event_name') };
}

export function toolCallOf(event: HostEvent): ToolCall {
  const input = event.tool_input;
  if (!isJsonObject(input)) throw new Error("The event's tool_input is not an object");
  const callId = requiredText(event, 'tool_use_id');
  const subagent = optionalText(event, 'agent_type');
  return {
    sessionId: requiredText(event, 'session_id'),
    callId,
    tool: requiredText(event, 'tool_name'),
    input,
    span: subagent ? { id: callId, agentName: subagent.slice(0, 200) } : undefined,
  };
}

export function optionalText(event: JsonObject, field: string): string | undefined {
  const value = event[field];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function requiredText(event: JsonObject, field: string): string {
  const value = optionalText(event, field);
  if (value === undefined) throw new Error(`The event has no ${field}`);
  return value;
}
