import type {
  LanguageModelV4FinishReason,
  LanguageModelV4StreamPart,
  LanguageModelV4Usage,
  SharedV4ProviderMetadata,
} from '@ai-sdk/provider';

export interface ProposedCall {
  callId: string;
  name: string;
  /** The model's own text. `streamText` would hand over a parsed copy with long numbers rounded. */
  input: string;
  providerOptions?: SharedV4ProviderMetadata;
}

export interface Thought {
  text: string;
  /** Such as a signature, without which the provider refuses the thought in a later request. */
  providerOptions?: SharedV4ProviderMetadata;
}

export type DeltaListener = (kind: 'text' | 'thinking', text: string) => void;

/** A model's answer, put together from its stream. It is usable wherever the stream stopped. */
export class Answer {
  text = '';
  textOptions: SharedV4ProviderMetadata | undefined;
  readonly calls: ProposedCall[] = [];
  finish: { reason: LanguageModelV4FinishReason; usage: LanguageModelV4Usage } | undefined;
  /** Everything that was generated, unfinished tool arguments included. */
  characters = 0;
  private readonly thoughtsById = new Map<string, Thought>();

  constructor(private readonly onDelta?: DeltaListener) {}

  get thoughts(): Thought[] {
    return [...this.thoughtsById.values()];
  }

  get thinking(): string | null {
    return (
      this.thoughts
        .map((thought) => thought.text)
        .filter(Boolean)
        .join('\n\n') || null
    );
  }

  add(part: LanguageModelV4StreamPart): void {
    const delta = 'delta' in part ? part.delta : '';
    this.characters += delta.length;

    if (part.type === 'text-start' || part.type === 'text-delta' || part.type === 'text-end') {
      this.text += delta;
      this.textOptions = part.providerMetadata ?? this.textOptions;
      this.onDelta?.('text', delta);
    } else if (
      part.type === 'reasoning-start' ||
      part.type === 'reasoning-delta' ||
      part.type === 'reasoning-end'
    ) {
      const earlier = this.thoughtsById.get(part.id);
      this.thoughtsById.set(part.id, {
        text: (earlier?.text ?? '') + delta,
        providerOptions: part.providerMetadata ?? earlier?.providerOptions,
      });
      this.onDelta?.('thinking', delta);
    } else if (part.type === 'tool-call') {
      const { toolCallId: callId, toolName: name, input, providerMetadata } = part;
      this.calls.push({ callId, name, input, providerOptions: providerMetadata });
    } else if (part.type === 'finish') {
      this.finish = { reason: part.finishReason, usage: part.usage };
    }
  }
}
