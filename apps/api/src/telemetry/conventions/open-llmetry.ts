import { at, type Attributes } from './attributes.ts';
import { answerOf, promptOf, readMessages, type Message } from './messages.ts';
import { kindFrom, type Kind, type Reading } from './reading.ts';

const KINDS: Record<string, Kind> = {
  workflow: 'CHAIN',
  task: 'CHAIN',
  agent: 'AGENT',
  tool: 'TOOL',
  chat: 'MODEL',
  completion: 'MODEL',
  embedding: 'MODEL',
};

/** What OpenLLMetry adds to `gen_ai.*`, where its models and token counts are. */
export function readOpenLlmetry(attributes: Attributes): Reading {
  const kind = kindFrom(KINDS, attributes.text('llm.request.type', 'traceloop.span.kind'));
  const entity = attributes.text('traceloop.entity.name');

  return {
    kind,
    conversationId: attributes.text('traceloop.association.properties.session_id'),
    agentName: kind === 'AGENT' ? entity : undefined,
    prompt: promptOf(messagesOf(attributes, 'gen_ai.prompt', 'user')),
    input: attributes.structure('traceloop.entity.input'),
    output: attributes.structure('traceloop.entity.output'),
    ...answerOf(messagesOf(attributes, 'gen_ai.completion', 'assistant')),
    finishReason: attributes.text('gen_ai.completion.0.finish_reason'),
    tool: entity,
  };
}

function messagesOf(attributes: Attributes, prefix: string, usualRole: string): Message[] {
  return attributes.list(prefix).map((message) => {
    const role = message.text('role') ?? usualRole;
    // Content with several parts is sent as their JSON, but a user may also have typed JSON.
    const content = message.structure('content');
    const hasParts = Array.isArray(content) && content.some((part) => at(part, 'type'));
    return hasParts
      ? readMessages([{ role, content }])[0]!
      : { role, text: message.text('content') ?? '' };
  });
}
