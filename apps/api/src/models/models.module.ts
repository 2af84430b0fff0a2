import { Module } from '@nestjs/common';
import { EmbeddingCaller } from './calls/embedding-caller.ts';
import { LanguageModels } from './calls/language-models.ts';
import { ModelCaller } from './calls/model-caller.ts';
import { PricesController } from './prices/prices.controller.ts';
import { PricesService } from './prices/prices.service.ts';
import { ConnectionTest } from './providers/connection-test.ts';
import { ProviderSetupController } from './providers/provider-setup.controller.ts';
import { ProvidersController } from './providers/providers.controller.ts';
import { ProvidersService } from './providers/providers.service.ts';

@Module({
  controllers: [ProviderSetupController, ProvidersController, PricesController],
  providers: [
    ConnectionTest,
    EmbeddingCaller,
    LanguageModels,
    ModelCaller,
    PricesService,
    ProvidersService,
  ],
  exports: [EmbeddingCaller, ModelCaller, PricesService],
})
export class ModelsModule {}
