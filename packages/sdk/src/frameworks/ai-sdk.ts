import type { Signalbox } from '../signalbox.ts';
import { anyOf } from '../waiting.ts';
import { problemWith } from './ai-sdk-schema.ts';
import { cannotGuard, type GuardToolsOptions, noteOnChanges, withNote } from './shared.ts';

export type { GuardToolsOptions };

interface Tool {
  inputSchema?: unknown;
  execute?(input: object, call: { toolCallId: string; abortSignal?: AbortSignal }): unknown;
  toModelOutput?(result: { input: object; output: unknown }): ModelOutput | Promise<ModelOutput>;
}

interface ModelOutput {
  type: string;
  value?: unknown;
}

interface LanguageModelCallEnd {
  provider: string;
  modelId: string;
  finishReason: string;
  content: readonly { type: string; text?: string }[];
  performance: { responseTimeMs: number };
  usage: {
    inputTokens?: number;
    outputTokens?: number;
    inputTokenDetails: { cacheReadTokens?: number; cacheWriteTokens?: number };
    outputTokenDetails: { reasoningTokens?: number };
    raw?: unknown;
  };
}

/**
 * Copies of the AI SDK's tools that ask Signalbox before they run.
 *
 * @example
 * generateText({ model, prompt, tools: guardTools(signalbox, { refund }), abortSignal: signalbox.signal });
 */
export function guardTools<Tools extends Record<string, object>>(
  signalbox: Signalbox,
  tools: Tools,
  options: GuardToolsOptions = {},
): Tools {
  return Object.fromEntries(
    Object.entries(tools).map(([name, tool]) => [name, guardTool(signalbox, name, tool, options)]),
  ) as Tools;
}

/** A callback for `onLanguageModelCallEnd`, which comes before the step's tools run. */
export function recordModelCalls(signalbox: Signalbox): (call: LanguageModelCallEnd) => void {
  return ({ provider, modelId, finishReason, content, performance, usage }) => {
    const textOf = (type: string) =>
      content.map((part) => (part.type === type ? part.text : '')).join('');
    const { inputTokens, outputTokens, inputTokenDetails, outputTokenDetails, raw } = usage;
    const { cacheReadTokens, cacheWriteTokens } = inputTokenDetails;
    const { reasoningTokens } = outputTokenDetails;
    signalbox.recordModelCall({
      model: modelId,
      // It names the provider's API too, as in "openai.chat".
      provider: provider.split('.')[0],
      text: textOf('text'),
      thinking: textOf('reasoning') || undefined,
      finishReason,
      durationMs: Math.round(performance.responseTimeMs),
      usage:
        inputTokens === undefined
          ? undefined
          : { inputTokens, outputTokens, cacheReadTokens, cacheWriteTokens, reasoningTokens, raw },
    });
  };
}

function guardTool(
  signalbox: Signalbox,
  name: string,
  tool: Tool,
  options: GuardToolsOptions,
): Tool {
  if (!tool.execute) throw cannotGuard(name);
  // Only the model gets the note, so the output keeps its type. Call ids repeat; inputs do not.
  const notes = new WeakMap<object, string>();

  return {
    ...tool,
    // The AI SDK hands a thrown BlockedError to the model as the call's result.
    execute: (input, call) =>
      signalbox.run(
        name,
        input,
        async (allowed, result) => {
          const note = noteOnChanges(result);
          if (note) {
            const problem = await problemWith(allowed, tool.inputSchema);
            if (problem) throw new Error(`${name} did not run. ${withNote(note, problem)}`);
            notes.set(input, note);
          }
          const abortSignal = anyOf(call.abortSignal, signalbox.signal);
          return finalOutput(tool.execute!(allowed, { ...call, abortSignal }));
        },
        { ...options, callId: call.toolCallId, signal: call.abortSignal },
      ),

    async toModelOutput(result) {
      const output = (await tool.toModelOutput?.(result)) ?? plainOutput(result.output);
      const note = notes.get(result.input);
      if (!note) return output;
      if (output.type === 'content') {
        return { ...output, value: [{ type: 'text', text: note }, ...(output.value as unknown[])] };
      }
      const type = output.type.startsWith('error') ? 'error-text' : 'text';
      return { ...output, type, value: withNote(note, output.value) };
    },
  };
}

/** What the AI SDK makes of an output when the tool has no `toModelOutput`. */
function plainOutput(output: unknown): ModelOutput {
  if (typeof output === 'string') return { type: 'text', value: output };
  return { type: 'json', value: JSON.parse(JSON.stringify(output) ?? 'null') };
}

/** Of a tool that streams preliminary results, the last one is its output. */
async function finalOutput(output: unknown): Promise<unknown> {
  if (typeof output !== 'object' || !output || !(Symbol.asyncIterator in output)) return output;
  let last: unknown;
  for await (const each of output as AsyncIterable<unknown>) last = each;
  return last;
}
