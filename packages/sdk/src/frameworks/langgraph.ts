import { ToolMessage } from '@langchain/core/messages';
import { BlockedError } from '../guard/result.ts';
import { isRecord } from '../json/reconcile.ts';
import type { Signalbox } from '../signalbox.ts';
import { anyOf } from '../waiting.ts';
import { cannotGuard, type GuardToolsOptions, noteOnChanges, withNote } from './shared.ts';

export { recordModelCalls } from './langgraph-models.ts';
export type { GuardToolsOptions };

interface Tool {
  name: string;
  invoke(input: unknown, config?: CallConfig): Promise<unknown>;
}

interface CallConfig {
  signal?: AbortSignal;
  toolCall?: { id?: string };
}

interface ToolCall {
  type: 'tool_call';
  id?: string;
  args: unknown;
}

/**
 * Copies of LangChain tools that ask Signalbox before they run.
 *
 * @example
 * graph.addNode('tools', new ToolNode(guardTools(signalbox, [refund])));
 */
export function guardTools<Given extends { name: string }>(
  signalbox: Signalbox,
  tools: readonly Given[],
  options: GuardToolsOptions = {},
): Given[] {
  return tools.map((tool) => {
    if (!('invoke' in tool)) throw cannotGuard(tool.name);
    const invoke = guardedInvoke(signalbox, tool as Given & Tool, options);
    // `stream` and `batch` go through `invoke`. The older `call` would go round it.
    return Object.assign(Object.create(tool) as Given, { invoke, call: invoke });
  });
}

function guardedInvoke(
  signalbox: Signalbox,
  tool: Tool,
  options: GuardToolsOptions,
): Tool['invoke'] {
  return async (given, config) => {
    const call =
      isRecord(given) && given.type === 'tool_call' ? (given as unknown as ToolCall) : undefined;
    const args = call ? call.args : given;
    const callId = call?.id ?? config?.toolCall?.id;
    // A tool that takes a string shows the model an object with the one field `input`.
    const input = isRecord(args) ? args : { input: args };

    let output: unknown;
    let note: string | undefined;
    try {
      await signalbox.run(
        tool.name,
        input,
        async (allowed, result) => {
          note = noteOnChanges(result);
          const allowedArgs = isRecord(args) ? allowed : allowed.input;
          const signal = anyOf(config?.signal, signalbox.signal);
          // The tool validates what it is given, so a changed input meets its schema too.
          output = await tool.invoke(call ? { ...call, args: allowedArgs } : allowedArgs, {
            ...config,
            signal,
          });
          // The message also holds the call's id, which would hide a loop from the brake.
          return ToolMessage.isInstance(output) ? output.content : output;
        },
        { ...options, callId, signal: config?.signal },
      );
    } catch (error) {
      // Without a call's id the caller is code, not a model.
      if (!(error instanceof BlockedError) || !callId) throw error;
      const { message: content } = error;
      return new ToolMessage({ status: 'error', name: tool.name, tool_call_id: callId, content });
    }

    if (note) annotate(answerIn(output, callId), note);
    return output;
  };
}

/** A tool answers with a message, or with a Command that adds one to the state. */
function answerIn(output: unknown, callId: string | undefined): ToolMessage | undefined {
  const added = isRecord(output) && isRecord(output.update) ? output.update.messages : [];
  return [output, added]
    .flat()
    .filter((message) => ToolMessage.isInstance(message))
    .find((message) => message.tool_call_id === callId);
}

function annotate(message: ToolMessage | undefined, note: string): void {
  if (!message) return;
  const { content } = message;
  message.content =
    typeof content === 'string'
      ? withNote(note, content)
      : [{ type: 'text', text: note }, ...content];
}
