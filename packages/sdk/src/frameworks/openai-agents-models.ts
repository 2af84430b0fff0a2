import { messageOf } from '../errors.ts';
import type { Signalbox } from '../signalbox.ts';
import type { ModelCall } from '../wire.ts';

type TokenDetails = Record<string, number> | Record<string, number>[];

interface ModelResponse {
  output: { type?: string; content?: string | { type: string; text?: string }[] }[];
  usage: {
    inputTokens: number;
    outputTokens: number;
    inputTokensDetails?: TokenDetails;
    outputTokensDetails?: TokenDetails;
  };
}

interface Model {
  getResponse(request: unknown): Promise<ModelResponse>;
  getStreamedResponse(request: unknown): AsyncIterable<{ type: string; response?: ModelResponse }>;
}

/**
 * A model provider whose models record each call with its usage.
 *
 * @example
 * new Runner({ modelProvider: recordModelCalls(signalbox, new OpenAIProvider()) });
 */
export function recordModelCalls<Provider extends { getModel(name?: string): unknown }>(
  signalbox: Signalbox,
  provider: Provider,
): Provider {
  return overriding(provider, {
    getModel: async (name?: string) =>
      recorded(signalbox, (await provider.getModel(name)) as Model, name),
  });
}

function recorded(signalbox: Signalbox, model: Model, name: string | undefined): Model {
  function startCall(): (call: ModelCall) => void {
    const started = performance.now();
    return (call) => {
      const durationMs = Math.round(performance.now() - started);
      signalbox.recordModelCall({ model: name, durationMs, ...call });
    };
  }

  return overriding(model, {
    async getResponse(request: unknown) {
      const record = startCall();
      const response = await model.getResponse(request).catch((error: unknown) => {
        record({ error: messageOf(error) });
        throw error;
      });
      record(describe(response));
      return response;
    },

    async *getStreamedResponse(request: unknown) {
      const record = startCall();
      try {
        for await (const event of model.getStreamedResponse(request)) {
          if (event.type === 'response_done' && event.response) record(describe(event.response));
          yield event;
        }
      } catch (error) {
        record({ error: messageOf(error) });
        throw error;
      }
    },
  });
}

function describe({ output, usage }: ModelResponse): ModelCall {
  const text = output
    .flatMap(({ type, content }) => (type === 'message' && Array.isArray(content) ? content : []))
    .map((part) => part.text ?? '')
    .join('');
  // The library gives zeros when the provider reported nothing, and that is not a free call.
  if (!usage.inputTokens && !usage.outputTokens) return { text };
  return {
    text,
    usage: {
      inputTokens: usage.inputTokens,
      outputTokens: usage.outputTokens,
      cacheReadTokens: total(usage.inputTokensDetails, 'cached_tokens'),
      cacheWriteTokens: total(usage.inputTokensDetails, 'cache_write_tokens'),
      reasoningTokens: total(usage.outputTokensDetails, 'reasoning_tokens'),
    },
  };
}

function total(details: TokenDetails = [], field: string): number {
  return [details].flat().reduce((sum, each) => sum + (each[field] ?? 0), 0);
}

/** Other methods still run on the original, which may have private fields. */
function overriding<Target extends object>(target: Target, methods: object): Target {
  return new Proxy(target, {
    get(_target, key): unknown {
      if (Object.hasOwn(methods, key)) return Reflect.get(methods, key);
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
  });
}
