import type { EmbeddingModelV4, LanguageModelV4, SharedV4ProviderOptions } from '@ai-sdk/provider';
import type { ProviderKeyVariable, ProviderKind } from '@signalbox/contracts';

export interface Connection {
  baseURL: string;
  /** Never undefined, or the provider package would fall back on the server's environment. */
  apiKey: string;
  fetch: typeof fetch;
}

interface Kind {
  title: string;
  defaultBaseUrl?: string;
  keyVariables: ProviderKeyVariable[];
  /** For listing models, which the provider packages do not do. */
  authHeaders(apiKey: string): Record<string, string>;
  /** Loads its package on first use, since most installs need only one. */
  createModel(model: string, connection: Connection): Promise<LanguageModelV4>;
  createEmbeddingModel?(model: string, connection: Connection): Promise<EmbeddingModelV4>;
  callOptions?(call: { baseUrl: string; thinks: boolean }): SharedV4ProviderOptions | undefined;
  /** It refuses a conversation in which two tool calls share an id. */
  needsUniqueCallIds?: boolean;
  /** It streams arguments as JSON values and not as text, so its package rounds long numbers. */
  roundsArguments?: boolean;
}

function bearer(apiKey: string): Record<string, string> {
  return apiKey === '' ? {} : { authorization: `Bearer ${apiKey}` };
}

/** OpenAI's newest models need the Responses API, which many proxies in front of it lack. */
function speaksResponses(baseUrl: string): boolean {
  return new URL(baseUrl).hostname.endsWith('.openai.com');
}

export const KINDS: Record<ProviderKind, Kind> = {
  openai: {
    title: 'OpenAI',
    defaultBaseUrl: 'https://api.openai.com/v1',
    keyVariables: ['OPENAI_API_KEY'],
    authHeaders: bearer,
    async createModel(model, connection) {
      const openai = (await import('@ai-sdk/openai')).createOpenAI(connection);
      return speaksResponses(connection.baseURL) ? openai.responses(model) : openai.chat(model);
    },
    async createEmbeddingModel(model, connection) {
      return (await import('@ai-sdk/openai')).createOpenAI(connection).embeddingModel(model);
    },
    // The ledger holds the conversation, so OpenAI need not keep it.
    callOptions: ({ baseUrl }) =>
      speaksResponses(baseUrl) ? { openai: { store: false } } : undefined,
  },
  anthropic: {
    title: 'Anthropic',
    defaultBaseUrl: 'https://api.anthropic.com/v1',
    keyVariables: ['ANTHROPIC_API_KEY'],
    authHeaders: (apiKey) => ({ 'x-api-key': apiKey, 'anthropic-version': '2023-06-01' }),
    async createModel(model, connection) {
      return (await import('@ai-sdk/anthropic')).createAnthropic(connection).languageModel(model);
    },
    needsUniqueCallIds: true,
  },
  google: {
    title: 'Google',
    defaultBaseUrl: 'https://generativelanguage.googleapis.com/v1beta',
    keyVariables: ['GOOGLE_GENERATIVE_AI_API_KEY', 'GEMINI_API_KEY'],
    authHeaders: (apiKey) => ({ 'x-goog-api-key': apiKey }),
    async createModel(model, connection) {
      return (await import('@ai-sdk/google')).createGoogle(connection).languageModel(model);
    },
    async createEmbeddingModel(model, connection) {
      return (await import('@ai-sdk/google')).createGoogle(connection).embeddingModel(model);
    },
    // Gemini keeps its thoughts to itself unless it is asked for them.
    callOptions: ({ thinks }) =>
      thinks ? { google: { thinkingConfig: { includeThoughts: true } } } : undefined,
    roundsArguments: true,
  },
  'openai-compatible': {
    title: 'OpenAI-compatible',
    keyVariables: [],
    authHeaders: bearer,
    async createModel(model, connection) {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      // Without includeUsage, a streamed answer reports no tokens.
      return createOpenAICompatible({
        ...connection,
        name: 'compatible',
        includeUsage: true,
      }).chatModel(model);
    },
    async createEmbeddingModel(model, connection) {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      return createOpenAICompatible({ ...connection, name: 'compatible' }).embeddingModel(model);
    },
  },
};

export function baseUrlOf(provider: { kind: ProviderKind; baseUrl: string | null }): string {
  return (provider.baseUrl ?? KINDS[provider.kind].defaultBaseUrl ?? '').replace(/\/+$/, '');
}
