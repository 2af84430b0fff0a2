import { at, type Attributes } from './attributes.ts';
import { promptOf, readMessages } from './messages.ts';
import type { Kind, Reading } from './reading.ts';
import { ifCounted, type Figures } from './usage.ts';

/** The AI SDK's `ai.*`, from versions before 7 and from `LegacyOpenTelemetry`. */
export function readAiSdk(attributes: Attributes): Reading {
  const tool = attributes.text('ai.toolCall.name');
  const request = attributes.structure('ai.prompt');
  const prompt = at(request, 'messages') ?? at(request, 'prompt');
  const messages = typeof prompt === 'string' ? [{ role: 'user', content: prompt }] : prompt;

  return {
    kind: tool ? 'TOOL' : kindOf(attributes.text('ai.operationId')),
    conversationId: attributes.text('ai.telemetry.metadata.sessionId'),
    agentName: attributes.text('ai.telemetry.functionId'),
    prompt: promptOf(readMessages(attributes.structure('ai.prompt.messages') ?? messages)),
    input: attributes.structure('ai.toolCall.args', 'ai.toolCall.input'),
    output: attributes.structure('ai.toolCall.result', 'ai.toolCall.output'),
    model: attributes.text('ai.response.model', 'ai.model.id'),
    // It names the API too, as in "openai.responses".
    provider: attributes.text('ai.model.provider')?.split('.', 1)[0],
    figures: figuresOf(attributes),
    answer: attributes.text('ai.response.text', 'ai.response.object'),
    thinking: attributes.text('ai.response.reasoning'),
    finishReason: attributes.text('ai.response.finishReason'),
    tool,
    callId: attributes.text('ai.toolCall.id'),
  };
}

function kindOf(operation: string | undefined): Kind | undefined {
  if (operation === undefined) return undefined;
  if (/\.do(Generate|Stream|Embed)$/.test(operation)) return 'MODEL';
  return /^ai\.(generate|stream)(Text|Object)$/.test(operation) ? 'AGENT' : 'CHAIN';
}

function figuresOf(attributes: Attributes): Figures | undefined {
  const usage = (...names: string[]) => attributes.get(...names.map((name) => `ai.usage.${name}`));
  const figures = ifCounted({
    input: usage('inputTokens', 'promptTokens', 'tokens'),
    output: usage('outputTokens', 'completionTokens'),
    cacheRead: usage('inputTokenDetails.cacheReadTokens', 'cachedInputTokens'),
    cacheWrite: usage('inputTokenDetails.cacheWriteTokens'),
    reasoning: usage('outputTokenDetails.reasoningTokens', 'reasoningTokens'),
    total: usage('totalTokens'),
    raw: attributes.startingWith('ai.usage.'),
  });
  const isItemised = usage('inputTokenDetails.noCacheTokens') !== undefined;
  return figures && !isItemised ? withAnthropicCache(figures, attributes) : figures;
}

/**
 * Before version 6 the SDK passed on Anthropic's input count, which leaves the cache out, and put
 * the cache's counts in the provider's metadata.
 */
function withAnthropicCache(figures: Figures, attributes: Attributes): Figures {
  const anthropic = at(attributes.structure('ai.response.providerMetadata'), 'anthropic');
  // The metadata is of one call, and an enclosing span's count is a sum.
  if (kindOf(attributes.text('ai.operationId')) !== 'MODEL' || !anthropic) return figures;

  const own = (name: string) => at(anthropic, 'usage', name);
  const uncached = own('input_tokens') ?? attributes.get('ai.usage.promptTokens');
  if (uncached === undefined) return figures;

  const cacheRead =
    own('cache_read_input_tokens') ?? at(anthropic, 'cacheReadInputTokens') ?? figures.cacheRead;
  const cacheWrite =
    own('cache_creation_input_tokens') ?? at(anthropic, 'cacheCreationInputTokens');
  const raw = { ...figures.raw, anthropic };
  return { ...figures, input: uncached, cacheRead, cacheWrite, excludesCache: true, raw };
}
