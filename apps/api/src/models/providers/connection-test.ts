import { Injectable } from '@nestjs/common';
import { LIMITS, type ProviderTest } from '@signalbox/contracts';
import { z } from 'zod';
import {
  Credentials,
  Database,
  errorMessage,
  jsonOrText,
  Masker,
  oneLine,
  Outbound,
  responseText,
  SECOND,
  truncate,
  type Ctx,
} from '../../platform/index.ts';
import { ModelCaller } from '../calls/model-caller.ts';
import { baseUrlOf, KINDS } from './kinds.ts';
import { ProviderRow } from './provider.entity.ts';

type Finding = Omit<ProviderTest, 'latencyMs'>;

const LIST_TIMEOUT_SECONDS = 10;
/** A local server may first have to load the model. */
const ANSWER_TIMEOUT_SECONDS = 60;

const modelListSchema = z.union([
  z
    .object({ data: z.array(z.object({ id: z.string() })) })
    .transform(({ data }) => data.map((model) => model.id)),
  z
    .object({ models: z.array(z.object({ name: z.string() })) })
    .transform(({ models }) => models.map((model) => model.name.replace(/^models\//, ''))),
]);

/** Tries a provider's address and key by listing its models, which costs nothing. */
@Injectable()
export class ConnectionTest {
  constructor(
    private readonly db: Database,
    private readonly caller: ModelCaller,
    private readonly credentials: Credentials,
    private readonly masker: Masker,
    private readonly outbound: Outbound,
  ) {}

  async run(ctx: Ctx, id: string, model: string | undefined): Promise<ProviderTest> {
    const provider = await this.db.rowById(ctx, ProviderRow, 'provider', id);
    const startedAt = performance.now();

    const listed = await this.listModels(provider);
    const { ok, detail } = model === undefined ? listed : await this.ask(provider, model);
    return {
      ok,
      // Some providers quote the key that they refuse.
      detail: truncate(this.masker.maskText(detail), 500),
      latencyMs: Math.round(performance.now() - startedAt),
      models: listed.models,
    };
  }

  private async listModels(provider: ProviderRow): Promise<Finding> {
    const url = new URL(`${baseUrlOf(provider)}/models`);
    const failed = (detail: string): Finding => ({ ok: false, detail, models: [] });
    try {
      const response = await this.outbound.send({
        method: 'GET',
        url,
        trust: 'registered',
        headers: KINDS[provider.kind].authHeaders(this.credentials.open(provider).apiKey ?? ''),
        signal: AbortSignal.timeout(LIST_TIMEOUT_SECONDS * SECOND),
        maxResponseBytes: LIMITS.modelResponseBytes,
      });
      const text = await responseText(response);
      if (response.status >= 300)
        return failed(
          `${url.href} answered ${response.status}. ${hintFor(response.status)}${oneLine(text)}`,
        );

      const models = modelListSchema.safeParse(jsonOrText(text)).data?.toSorted();
      if (!models) return failed(`${url.href} gave no list of models. Check the base URL.`);
      return { ok: true, detail: `Connected. Models on offer: ${models.length}.`, models };
    } catch (error) {
      return failed(`${url.href} could not be reached: ${errorMessage(error)}`);
    }
  }

  private async ask(provider: ProviderRow, model: string): Promise<Omit<Finding, 'models'>> {
    const { ending } = await this.caller.call(
      { provider, model },
      {
        prompt: [{ role: 'user', content: [{ type: 'text', text: 'Reply with the word OK.' }] }],
        tools: [],
        maxOutputTokens: 16,
        signal: AbortSignal.timeout(ANSWER_TIMEOUT_SECONDS * SECOND),
      },
    );
    if (ending.type === 'finished')
      return { ok: true, detail: `Connected, and ${model} answered.` };
    if (ending.type === 'failed') return { ok: false, detail: ending.message };
    return {
      ok: false,
      detail: `${model} did not answer within ${ANSWER_TIMEOUT_SECONDS} seconds.`,
    };
  }
}

function hintFor(status: number): string {
  if (status === 401 || status === 403) return 'Check the API key. ';
  return status === 404 ? 'Check the base URL, which usually ends in /v1. ' : '';
}
