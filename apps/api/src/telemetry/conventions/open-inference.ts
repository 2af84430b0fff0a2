import { at, type Attributes } from './attributes.ts';
import { answerOf, joined, promptOf, readMessages, type Message } from './messages.ts';
import { kindFrom, type Kind, type Reading } from './reading.ts';
import { ifCounted } from './usage.ts';

const KINDS: Record<string, Kind> = {
  llm: 'MODEL',
  embedding: 'MODEL',
  tool: 'TOOL',
  agent: 'AGENT',
  chain: 'CHAIN',
  retriever: 'RETRIEVER',
  reranker: 'RETRIEVER',
};

export function readOpenInference(attributes: Attributes): Reading {
  const kind = kindFrom(KINDS, attributes.text('openinference.span.kind'));
  const input = attributes.structure('input.value');
  const output = attributes.structure('output.value') ?? documentsOf(attributes);
  const count = (name: string) => attributes.get(`llm.token_count.${name}`);
  const answered = messagesOf(attributes, 'llm.output_messages');

  return {
    kind,
    conversationId: attributes.text('session.id'),
    agentName: attributes.text('agent.name'),
    prompt:
      promptOf(messagesOf(attributes, 'llm.input_messages')) ??
      promptOf(readMessages(at(input, 'messages') ?? input)),
    input,
    output,
    model: attributes.text('llm.model_name', 'embedding.model_name'),
    provider: attributes.text('llm.provider', 'llm.system'),
    figures: ifCounted({
      input: count('prompt'),
      output: count('completion'),
      cacheRead: count('prompt_details.cache_read'),
      cacheWrite: count('prompt_details.cache_write'),
      reasoning: count('completion_details.reasoning'),
      total: count('total'),
      raw: attributes.startingWith('llm.token_count.'),
    }),
    ...answerOf(answered),
    finishReason: attributes.text('llm.finish_reason'),
    tool: attributes.text('tool.name'),
    callId: attributes.text('tool.id', 'tool_call.id'),
  };
}

function messagesOf(attributes: Attributes, prefix: string): Message[] {
  return attributes.list(prefix).map((message) => {
    const parts = message.list('message.contents');
    const textOf = (type: string) =>
      joined(
        parts
          .filter((part) => (part.text('message_content.type') ?? 'text') === type)
          .map((part) => part.text('message_content.text')),
      );
    return {
      role: message.text('message.role') ?? 'assistant',
      text: message.text('message.content') ?? textOf('text'),
      thinking: textOf('reasoning'),
    };
  });
}

function documentsOf(attributes: Attributes): Reading['output'] {
  const documents = attributes.list('retrieval.documents').map((document) => ({
    id: document.get('document.id') ?? null,
    score: document.get('document.score') ?? null,
    content: document.get('document.content') ?? null,
  }));
  return documents.length > 0 ? documents : undefined;
}
