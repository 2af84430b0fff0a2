export { providerModelsQuery, providersQuery } from './api.ts';
export { Prices } from './prices.tsx';
export { Providers } from './providers.tsx';
