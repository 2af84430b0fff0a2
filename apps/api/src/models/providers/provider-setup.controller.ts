import { Body, Controller, Get, Post } from '@nestjs/common';
import {
  listOf,
  providerSuggestionSchema,
  providerTestSchema,
  testProviderSchema,
  type List,
  type ProviderSuggestion,
  type ProviderTest,
  type TestProvider,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { ConnectionTest } from './connection-test.ts';
import { ProvidersService } from './providers.service.ts';

@Controller('providers')
export class ProviderSetupController {
  constructor(
    private readonly connectionTest: ConnectionTest,
    private readonly providers: ProvidersService,
  ) {}

  @Get('suggestions')
  @Endpoint({
    access: 'models:manage',
    summary: "List the providers whose key is in the server's environment",
    returns: listOf(providerSuggestionSchema),
  })
  suggestions(@Context() ctx: Ctx): Promise<List<ProviderSuggestion>> {
    return this.providers.suggestions(ctx);
  }

  @Post(':id/test')
  @Endpoint({
    access: 'models:manage',
    summary: "Test a provider's address and key",
    returns: providerTestSchema,
  })
  test(
    @Context() ctx: Ctx,
    @Uuid('provider') id: string,
    @Body({ schema: testProviderSchema }) input: TestProvider,
  ): Promise<ProviderTest> {
    return this.connectionTest.run(ctx, id, input.model);
  }
}
