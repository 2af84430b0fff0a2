import type { LanguageModelV4FunctionTool, LanguageModelV4Prompt } from '@ai-sdk/provider';
import { Injectable } from '@nestjs/common';
import type { ReasoningEffort, Usage } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clock, Database, DONE_WITH, type Ctx } from '../../platform/index.ts';
import { costOf, type Cost } from '../prices/cost.ts';
import type { PriceRow } from '../prices/price.entity.ts';
import { PricesService } from '../prices/prices.service.ts';
import { baseUrlOf, KINDS } from '../providers/kinds.ts';
import type { ProviderRow } from '../providers/provider.entity.ts';
import { Answer, type DeltaListener } from './answer.ts';
import { NumberDisguise } from './exact-numbers.ts';
import { failureOf, type Failure } from './failure.ts';
import { LanguageModels } from './language-models.ts';
import { estimatedUsage, reportedUsage } from './usage.ts';

export interface ModelTarget {
  provider: ProviderRow;
  model: string;
  /** The organisation's own, if it has set one. */
  price?: PriceRow;
}

export interface ModelRequest {
  reasoning?: ReasoningEffort | null;
  prompt: LanguageModelV4Prompt;
  tools: LanguageModelV4FunctionTool[];
  maxOutputTokens?: number;
  signal: AbortSignal;
  onDelta?: DeltaListener;
}

export type Ending = { type: 'finished' } | { type: 'aborted' } | Failure;

export interface ModelOutcome extends Cost {
  ending: Ending;
  /** As far as it got. */
  answer: Answer;
  usage: Usage | null;
  latencyMs: number;
}

const EFFORTS = { LOW: 'low', MEDIUM: 'medium', HIGH: 'high' } as const;

/** One streamed call to a model. It never retries, and however the call goes it is an outcome. */
@Injectable()
export class ModelCaller {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly models: LanguageModels,
    private readonly prices: PricesService,
  ) {}

  findProvider(ctx: Ctx, id: string): Promise<ProviderRow | undefined> {
    return this.db.first(ctx, sql`SELECT * FROM providers WHERE id = ${id}`);
  }

  /** Undefined if the provider has been deleted. */
  async findTarget(ctx: Ctx, providerId: string, model: string): Promise<ModelTarget | undefined> {
    const [provider, prices] = await Promise.all([
      this.findProvider(ctx, providerId),
      this.prices.overridesFor(ctx, [model]),
    ]);
    return provider && { provider, model, price: prices.get(model) };
  }

  async call(target: ModelTarget, request: ModelRequest): Promise<ModelOutcome> {
    const { provider, model, price } = target;
    const answer = new Answer(request.onDelta);
    const startedAt = performance.now();
    const ending = await this.stream(target, request, answer).then(
      (): Ending => ({ type: 'finished' }),
      (error: unknown): Ending => (request.signal.aborted ? { type: 'aborted' } : failureOf(error)),
    );
    const latencyMs = Math.round(performance.now() - startedAt);

    const usage = usageOf(request, answer, ending);
    const call = {
      model,
      usage,
      seller:
        provider.kind === 'openai-compatible'
          ? { providerApiUrl: baseUrlOf(provider) }
          : { providerId: provider.kind },
      at: this.clock.now(),
    };
    return { ending, answer, usage, latencyMs, ...costOf(call, price) };
  }

  private async stream(
    { provider, model: name }: ModelTarget,
    request: ModelRequest,
    answer: Answer,
  ): Promise<void> {
    const kind = KINDS[provider.kind];
    const baseURL = baseUrlOf(provider);
    const disguise = kind.roundsArguments ? new NumberDisguise() : undefined;

    // However we leave, the provider must see the connection close and stop generating.
    using cleanUp = new DisposableStack();
    const left = cleanUp.adopt(new AbortController(), (controller) => controller.abort(DONE_WITH));
    const signal = AbortSignal.any([request.signal, left.signal]);

    const model = disguise
      ? await this.models.create(provider, name, disguise)
      : await this.models.of(provider, name);
    const { stream } = await model.doStream({
      prompt: request.prompt,
      tools: request.tools.length > 0 ? request.tools : undefined,
      maxOutputTokens: request.maxOutputTokens,
      reasoning: request.reasoning ? EFFORTS[request.reasoning] : undefined,
      providerOptions: kind.callOptions?.({ baseUrl: baseURL, thinks: Boolean(request.reasoning) }),
      abortSignal: signal,
    });

    for await (const part of stream) {
      if (part.type === 'error') throw part.error;
      const isDisguised = part.type === 'tool-call' && disguise !== undefined;
      answer.add(isDisguised ? { ...part, input: disguise.remove(part.input) } : part);
    }

    const reason = answer.finish?.reason;
    if (reason?.unified === 'error')
      throw new Error(`the model stopped with ${reason.raw ?? 'an error'}`);
    if (!reason || (reason.unified === 'other' && reason.raw === undefined)) {
      throw new Error('the answer broke off before its end');
    }
  }
}

function usageOf(request: ModelRequest, answer: Answer, ending: Ending): Usage | null {
  if (ending.type === 'finished') return answer.finish ? reportedUsage(answer.finish.usage) : null;
  // A request that was refused outright costs nothing.
  if (ending.type === 'failed' && answer.characters === 0) return null;
  return estimatedUsage(JSON.stringify([request.prompt, request.tools]).length, answer.characters);
}
