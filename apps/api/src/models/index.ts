export type { Answer, Thought } from './calls/answer.ts';
export type { Failure } from './calls/failure.ts';
export { ModelCaller, type ModelOutcome } from './calls/model-caller.ts';
export { ModelsModule } from './models.module.ts';
export { PriceRow } from './prices/price.entity.ts';
export { PricesService } from './prices/prices.service.ts';
export { KINDS } from './providers/kinds.ts';
export { ProviderRow } from './providers/provider.entity.ts';
export { ProvidersService } from './providers/providers.service.ts';
