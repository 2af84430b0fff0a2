import type { Attributes } from './attributes.ts';
import { answerOf, joined, promptOf, readMessages } from './messages.ts';
import { kindFrom, type Kind, type Reading } from './reading.ts';
import { ifCounted, type Figures } from './usage.ts';

const KINDS: Record<string, Kind> = {
  chat: 'MODEL',
  generate_content: 'MODEL',
  text_completion: 'MODEL',
  embeddings: 'MODEL',
  execute_tool: 'TOOL',
  invoke_agent: 'AGENT',
  invoke_workflow: 'CHAIN',
  agent_step: 'CHAIN',
  retrieval: 'RETRIEVER',
};

/** OpenTelemetry's own `gen_ai.*`, under its present names and its earlier ones. */
export function readGenAi(attributes: Attributes): Reading {
  const tool = attributes.text('gen_ai.tool.name');
  const asked = readMessages(attributes.structure('gen_ai.input.messages'));
  const answered = readMessages(attributes.structure('gen_ai.output.messages'));
  const reasons = attributes.structure('gen_ai.response.finish_reasons');

  return {
    kind: kindFrom(KINDS, attributes.text('gen_ai.operation.name')) ?? (tool ? 'TOOL' : undefined),
    conversationId: attributes.text('gen_ai.conversation.id'),
    agentName: attributes.text('gen_ai.agent.name'),
    prompt: promptOf(asked),
    input: attributes.structure('gen_ai.tool.call.arguments', 'gen_ai.retrieval.query.text'),
    output: attributes.structure('gen_ai.tool.call.result', 'gen_ai.retrieval.documents'),
    model: attributes.text('gen_ai.response.model', 'gen_ai.request.model'),
    provider: attributes.text('gen_ai.provider.name', 'gen_ai.system'),
    figures: figuresOf(attributes),
    ...answerOf(answered),
    finishReason: joined([Array.isArray(reasons) ? reasons[0] : reasons]) || undefined,
    tool,
    callId: attributes.text('gen_ai.tool.call.id'),
  };
}

/** The spellings after the first are older ones, OpenLLMetry's and Pydantic AI's. */
function figuresOf(attributes: Attributes): Figures | undefined {
  const usage = (...names: string[]) =>
    attributes.get(...names.map((name) => `gen_ai.usage.${name}`));

  return ifCounted({
    input: usage('input_tokens', 'prompt_tokens'),
    output: usage('output_tokens', 'completion_tokens'),
    cacheRead: usage(
      'cache_read.input_tokens',
      'cache_read_input_tokens',
      'details.cache_read_tokens',
    ),
    cacheWrite: usage(
      'cache_write.input_tokens',
      'cache_creation.input_tokens',
      'cache_creation_input_tokens',
      'details.cache_write_tokens',
    ),
    reasoning: usage('reasoning.output_tokens', 'reasoning_tokens', 'details.reasoning_tokens'),
    total: usage('total_tokens') ?? attributes.get('llm.usage.total_tokens'),
    raw: attributes.startingWith('gen_ai.usage.', 'llm.usage.'),
  });
}
