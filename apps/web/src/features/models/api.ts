import type {
  Price,
  Provider,
  ProviderSuggestion,
  ProviderTest,
  TestProvider,
} from '@signalbox/contracts';
import { skipToken } from '@tanstack/react-query';
import { path, request } from '../../lib/api.ts';
import { resourcesQuery, type Query } from '../../lib/queries.ts';

export const providersQuery: Query<Provider[]> = resourcesQuery('/providers');
export const suggestionsQuery: Query<ProviderSuggestion[]> =
  resourcesQuery('/providers/suggestions');
export const pricesQuery: Query<Price[]> = resourcesQuery('/prices');

export function testProvider(id: string, body: TestProvider): Promise<ProviderTest> {
  return request('POST', path`/providers/${id}/test`, { body });
}

/** It calls the provider, so it stays out of the topics that the live stream refreshes. */
export function providerModelsQuery(id: string | null): Query<ProviderTest> {
  return {
    queryKey: ['provider-models', id],
    queryFn: id === null ? skipToken : () => testProvider(id, {}),
    retry: false,
  };
}
