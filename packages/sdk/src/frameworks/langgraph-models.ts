import { BaseCallbackHandler } from '@langchain/core/callbacks/base';
import { AIMessage, type UsageMetadata } from '@langchain/core/messages';
import type { LLMResult } from '@langchain/core/outputs';
import { messageOf } from '../errors.ts';
import type { Signalbox } from '../signalbox.ts';
import type { ModelCall, Usage } from '../wire.ts';

/**
 * A callback handler that records each call of a chat model with its usage.
 *
 * @example
 * graph.invoke(state, { callbacks: [recordModelCalls(signalbox)] });
 */
export function recordModelCalls(signalbox: Signalbox): BaseCallbackHandler {
  const running = new Map<string, { started: number; model?: string; provider?: string }>();

  function record(runId: string, call: ModelCall): void {
    const { started, ...names } = running.get(runId) ?? {};
    running.delete(runId);
    const durationMs = started && Math.round(performance.now() - started);
    signalbox.recordModelCall({ ...names, durationMs, ...call });
  }

  const handler = BaseCallbackHandler.fromMethods({
    handleChatModelStart(_model, _messages, runId, _parentRunId, _parameters, _tags, metadata) {
      const names = metadata as { ls_model_name?: string; ls_provider?: string } | undefined;
      running.set(runId, {
        started: performance.now(),
        model: names?.ls_model_name,
        provider: names?.ls_provider,
      });
    },
    handleLLMEnd: (result, runId) => record(runId, describe(result)),
    handleLLMError: (error, runId) => record(runId, { error: messageOf(error) }),
  });
  // In LangChain's background queue it would run late, and in some other session's context.
  handler.awaitHandlers = true;
  return handler;
}

function describe({ generations }: LLMResult): ModelCall {
  const first = generations[0]?.[0];
  const message = first && 'message' in first ? first.message : undefined;
  const usage = AIMessage.isInstance(message) ? message.usage_metadata : undefined;
  return {
    text: first?.text,
    finishReason: first?.generationInfo?.finish_reason as string | undefined,
    usage: usage && usageOf(usage),
  };
}

function usageOf(usage: UsageMetadata): Usage {
  return {
    inputTokens: usage.input_tokens,
    outputTokens: usage.output_tokens,
    cacheReadTokens: usage.input_token_details?.cache_read,
    cacheWriteTokens: usage.input_token_details?.cache_creation,
    reasoningTokens: usage.output_token_details?.reasoning,
  };
}
