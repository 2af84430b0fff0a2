import type {
  JSONSchema7,
  LanguageModelV4FunctionTool,
  LanguageModelV4Message,
  LanguageModelV4Prompt,
  LanguageModelV4ToolResultOutput,
} from '@ai-sdk/provider';
import {
  isJsonObject,
  outputToText,
  type EventData,
  type JsonObject,
  type SessionEvent,
} from '@signalbox/contracts';
import { passagesText } from '../../knowledge/index.ts';
import type { AnyTool } from '../../tools/index.ts';
import { replayOf } from './replay.ts';

export interface PromptOptions {
  instructions: string;
  author: string;
  needsUniqueCallIds: boolean;
}

interface Call {
  request: EventData<'tool.requested'>;
  /** What a reviewer put in place of the requested arguments. */
  edited?: JsonObject;
  result?: EventData<'tool.finished'>;
}

interface AssistantTurn {
  answer: SessionEvent<'message.assistant'>;
  calls: Call[];
}

type Turn = { userText: string } | AssistantTurn;

/** The conversation for the model, from the ledger alone. Every call has exactly one result. */
export function promptFrom(history: SessionEvent[], options: PromptOptions): LanguageModelV4Prompt {
  const prompt: LanguageModelV4Prompt = [];
  if (options.instructions.trim() !== '')
    prompt.push({ role: 'system', content: options.instructions });

  const usedIds = new Set<string>();
  for (const turn of turnsOf(history)) {
    if (!options.needsUniqueCallIds) usedIds.clear();
    if ('answer' in turn) prompt.push(...exchangeOf(turn, options.author, usedIds));
    else prompt.push({ role: 'user', content: [{ type: 'text', text: turn.userText }] });
  }
  return prompt;
}

export function toFunctionTool({
  name,
  description,
  inputSchema,
}: AnyTool): LanguageModelV4FunctionTool {
  // Some providers insist on both, even for a tool without arguments.
  const complete = { type: 'object', properties: {}, ...inputSchema } as JSONSchema7;
  return { type: 'function', name, description, inputSchema: complete };
}

function turnsOf(history: SessionEvent[]): Turn[] {
  const turns: Turn[] = [];
  const callsByAction = new Map<string, Call>();
  let latest: AssistantTurn | undefined;

  for (const event of history) {
    if (event.type === 'message.user') {
      turns.push({ userText: event.data.text });
    } else if (event.type === 'knowledge.retrieved') {
      const { actionId, passages } = event.data;
      const asked = turns.at(-1);
      // Those of a tool call are in its result.
      if (actionId === null && passages.length > 0 && asked && 'userText' in asked)
        asked.userText = `${passagesText(passages)}\n\n${asked.userText}`;
    } else if (event.type === 'message.assistant' && !event.data.partial) {
      latest = { answer: event, calls: [] };
      turns.push(latest);
    } else if (event.type === 'tool.requested') {
      const call = { request: event.data };
      latest?.calls.push(call);
      callsByAction.set(event.data.actionId, call);
    } else if (event.type === 'approval.edited') {
      const call = callsByAction.get(event.data.actionId);
      if (call) call.edited = event.data.arguments;
    } else if (event.type === 'tool.finished') {
      const call = callsByAction.get(event.data.actionId);
      if (call) call.result = event.data;
    }
  }
  return turns;
}

/** The answer, and after it the results in the order of its calls, whenever each came in. */
function exchangeOf(
  { answer, calls }: AssistantTurn,
  author: string,
  usedIds: Set<string>,
): LanguageModelV4Message[] {
  const { text } = answer.data;
  if (text.trim() === '' && calls.length === 0) return [];

  const replay = replayOf(answer, author);
  const said: LanguageModelV4Message = {
    role: 'assistant',
    content: (replay?.thoughts ?? []).map((thought) => ({ type: 'reasoning', ...thought })),
  };
  if (text.trim() !== '')
    said.content.push({ type: 'text', text, providerOptions: replay?.textOptions });

  const results: LanguageModelV4Message = { role: 'tool', content: [] };
  for (const [index, call] of calls.entries()) {
    const { request } = call;
    const named = { toolCallId: unusedId(request, usedIds), toolName: request.tool };
    said.content.push({
      type: 'tool-call',
      ...named,
      input: isJsonObject(request.arguments) ? request.arguments : {},
      providerOptions: replay?.callOptions[index] ?? undefined,
    });
    results.content.push({ type: 'tool-result', ...named, output: outputOf(call) });
  }
  return calls.length > 0 ? [said, results] : [said];
}

function unusedId({ callId, actionId }: Call['request'], usedIds: Set<string>): string {
  const id = callId === '' || usedIds.has(callId) ? `call_${actionId.replaceAll('-', '')}` : callId;
  usedIds.add(id);
  return id;
}

/** Always text, because a provider package would round the long numbers of a JSON value. */
function outputOf({ request, result, edited }: Call): LanguageModelV4ToolResultOutput {
  if (!result) return { type: 'error-text', value: 'No result was recorded for this call.' };

  const output = outputToText(result.output);
  const succeeded = result.status === 'SUCCESS';
  const lines = succeeded
    ? [output || 'The call succeeded without output.', result.notice]
    : [...new Set([result.error, output])];
  // The model's own call stays as it was. Left untold, it would try the original again.
  const changed = edited ?? request.decision?.modifiedInput;
  if (changed && result.status !== 'REJECTED' && result.status !== 'BLOCKED') {
    const how = edited
      ? 'A reviewer edited this call before approving it.'
      : 'A rule changed this call.';
    lines.unshift(
      `${how} That is final, so do not repeat the original. ` +
        `It was made with these arguments: ${JSON.stringify(changed)}`,
    );
  }
  return { type: succeeded ? 'text' : 'error-text', value: lines.filter(Boolean).join('\n') };
}
