import { BlockedError } from '../guard/result.ts';
import { parseJson } from '../json/parse.ts';
import { isRecord } from '../json/reconcile.ts';
import { stringifyJson } from '../json/stringify.ts';
import type { Signalbox } from '../signalbox.ts';
import { cannotGuard, type GuardToolsOptions, noteOnChanges, withNote } from './shared.ts';

export { recordModelCalls } from './openai-agents-models.ts';
export type { GuardToolsOptions };

interface FunctionTool {
  type: string;
  name: string;
  invoke(runContext: unknown, input: string, details?: CallDetails): Promise<unknown>;
}

interface CallDetails {
  toolCall?: { callId: string };
  signal?: AbortSignal;
}

/**
 * Copies of the OpenAI Agents SDK's function tools that ask Signalbox before they run.
 *
 * @example
 * const agent = new Agent({ name: 'Support', tools: guardTools(signalbox, [refund]) });
 * await run(agent, request, { signal: signalbox.signal });
 */
export function guardTools<Tool extends { type: string; name: string }>(
  signalbox: Signalbox,
  tools: readonly Tool[],
  options: GuardToolsOptions = {},
): Tool[] {
  return tools.map((tool) => {
    if (tool.type !== 'function') throw cannotGuard(tool.name);
    const invoke = guardedInvoke(signalbox, tool as Tool & FunctionTool, options);
    // A spread would lose the hidden properties, such as a tool's namespace.
    return Object.create(Object.getPrototypeOf(tool) as object, {
      ...Object.getOwnPropertyDescriptors(tool),
      invoke: { value: invoke, enumerable: true, writable: true, configurable: true },
    }) as Tool;
  });
}

function guardedInvoke(
  signalbox: Signalbox,
  tool: FunctionTool,
  options: GuardToolsOptions,
): FunctionTool['invoke'] {
  return async (runContext, text, details) => {
    const input = argumentsIn(text);
    if (!input) return `${tool.name} did not run. Its arguments must be a JSON object.`;

    let note: string | undefined;
    try {
      const output = await signalbox.run(
        tool.name,
        input,
        (allowed, result) => {
          refuseRounding(tool.name, allowed);
          note = noteOnChanges(result);
          // The tool validates the text, so a changed input meets its schema too.
          return tool.invoke(runContext, note ? stringifyJson(allowed) : text, details);
        },
        { ...options, callId: details?.toolCall?.callId, signal: details?.signal },
      );
      return note ? annotated(output, note) : output;
    } catch (error) {
      // Thrown from here, they would end the run instead of reaching the model.
      if (error instanceof BlockedError || error instanceof RoundingError) return error.message;
      throw error;
    }
  };
}

function argumentsIn(text: string): Record<string, unknown> | undefined {
  try {
    const input = parseJson(text);
    return isRecord(input) ? input : undefined;
  } catch {
    return undefined;
  }
}

class RoundingError extends Error {}

/** The tool reads its input with `JSON.parse`, and would act on another id than the allowed one. */
function refuseRounding(name: string, value: unknown): void {
  if (typeof value === 'bigint' && String(Number(value)) !== String(value)) {
    throw new RoundingError(`${name} did not run. It would round the number ${value}.`);
  }
  if (typeof value !== 'object' || value === null) return;
  for (const each of Object.values(value)) refuseRounding(name, each);
}

function annotated(output: unknown, note: string): unknown {
  const parts: unknown[] = [output].flat();
  const areContent = parts.length > 0 && parts.every(isContent);
  return areContent ? [{ type: 'text', text: note }, ...parts] : withNote(note, output);
}

/** Such as `{ type: 'image', image }`, which reaches the model as an image and not as JSON. */
function isContent(part: unknown): boolean {
  return (
    isRecord(part) && ['text', 'image', 'file'].some((type) => part.type === type && type in part)
  );
}
