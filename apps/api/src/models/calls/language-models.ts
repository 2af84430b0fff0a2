import type { LanguageModelV4 } from '@ai-sdk/provider';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Credentials, Outbound } from '../../platform/index.ts';
import { baseUrlOf, KINDS } from '../providers/kinds.ts';
import type { ProviderRow } from '../providers/provider.entity.ts';
import type { NumberDisguise } from './exact-numbers.ts';
import { providerFetch } from './provider-fetch.ts';

/** Keeps the provider packages' models, since some build their schemas anew for each. */
@Injectable()
export class LanguageModels {
  private readonly kept = new LRUCache<string, LanguageModelV4>({ max: 100 });

  constructor(
    private readonly credentials: Credentials,
    private readonly outbound: Outbound,
  ) {}

  async of(provider: ProviderRow, name: string): Promise<LanguageModelV4> {
    const { id, kind, baseUrl, sealedCredentials } = provider;
    const key = JSON.stringify([id, kind, baseUrl, sealedCredentials, name]);
    const model = this.kept.get(key) ?? (await this.create(provider, name));
    this.kept.set(key, model);
    return model;
  }

  /** A disguise serves one call, and so does its model. */
  create(provider: ProviderRow, name: string, disguise?: NumberDisguise): Promise<LanguageModelV4> {
    return KINDS[provider.kind].createModel(name, {
      baseURL: baseUrlOf(provider),
      apiKey: this.credentials.open(provider).apiKey ?? '',
      fetch: providerFetch(this.outbound, disguise),
    });
  }
}
