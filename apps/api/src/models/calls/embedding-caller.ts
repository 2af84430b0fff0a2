import { Injectable } from '@nestjs/common';
import sql, { empty } from 'sql-template-tag';
import { Credentials, Database, Outbound, type Ctx } from '../../platform/index.ts';
import { baseUrlOf, KINDS } from '../providers/kinds.ts';
import type { ProviderRow } from '../providers/provider.entity.ts';
import { failureOf, type Failure } from './failure.ts';
import { providerFetch } from './provider-fetch.ts';

export interface EmbeddingRequest {
  model: string;
  texts: string[];
  signal: AbortSignal;
}

export type EmbeddingOutcome = { type: 'embedded'; vectors: number[][] } | Failure;

/** One call to a provider's embedding model. It never retries. */
@Injectable()
export class EmbeddingCaller {
  constructor(
    private readonly db: Database,
    private readonly credentials: Credentials,
    private readonly outbound: Outbound,
  ) {}

  /** Those of a kind that has embedding models. In a transaction, this holds off their deletion. */
  async providers(ctx: Ctx): Promise<ProviderRow[]> {
    const all = await this.db.query<ProviderRow>(
      ctx,
      sql`SELECT * FROM providers ORDER BY name ${ctx.tx ? sql`FOR KEY SHARE` : empty}`,
    );
    return all.filter(({ kind }) => 'createEmbeddingModel' in KINDS[kind]);
  }

  async call(provider: ProviderRow, request: EmbeddingRequest): Promise<EmbeddingOutcome> {
    try {
      return { type: 'embedded', vectors: await this.embed(provider, request) };
    } catch (error) {
      return failureOf(error);
    }
  }

  private async embed(
    provider: ProviderRow,
    { model: name, texts, signal }: EmbeddingRequest,
  ): Promise<number[][]> {
    const kind = KINDS[provider.kind];
    const model = await kind.createEmbeddingModel?.(name, {
      baseURL: baseUrlOf(provider),
      apiKey: this.credentials.open(provider).apiKey ?? '',
      fetch: providerFetch(this.outbound),
    });
    if (!model) throw new Error(`${kind.title} has no embedding models`);

    const { embeddings } = await model.doEmbed({ values: texts, abortSignal: signal });
    if (embeddings.length !== texts.length)
      throw new Error(`it gave ${embeddings.length} vectors for ${texts.length} texts`);
    return embeddings;
  }
}
