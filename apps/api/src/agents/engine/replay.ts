import type { SharedV4ProviderMetadata } from '@ai-sdk/provider';
import type { JsonObject, SessionEvent } from '@signalbox/contracts';
import type { Answer, Thought } from '../../models/index.ts';
import type { RunDefinition } from './run-store.ts';

/** What a provider wants back with its own answer in later requests, such as signed thoughts. */
export interface Replay {
  /** It means nothing to any other model. */
  author: string;
  thoughts: Thought[];
  textOptions?: SharedV4ProviderMetadata;
  callOptions: (SharedV4ProviderMetadata | null)[];
}

export function authorOf({
  providerId,
  model,
}: Pick<RunDefinition, 'providerId' | 'model'>): string {
  return `${providerId}/${model}`;
}

/** The fields to keep beside the answer's event. */
export function toReplayFields(answer: Answer, author: string): JsonObject {
  const { thoughts, textOptions } = answer;
  const callOptions = answer.calls.map((call) => call.providerOptions ?? null);
  if (thoughts.length === 0 && !textOptions && !callOptions.some(Boolean)) return {};

  const replay: Replay = { author, thoughts, textOptions, callOptions };
  return { replay } as unknown as JsonObject;
}

export function replayOf(
  { data }: SessionEvent<'message.assistant'>,
  author: string,
): Replay | undefined {
  const { replay } = data as { replay?: Replay };
  return replay?.author === author ? replay : undefined;
}
