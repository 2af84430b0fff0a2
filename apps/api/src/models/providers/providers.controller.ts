import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createProviderSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  providerSchema,
  updateProviderSchema,
  type CreateProvider,
  type Deleted,
  type List,
  type ListQuery,
  type Provider,
  type UpdateProvider,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { ProvidersService } from './providers.service.ts';

@Controller('providers')
export class ProvidersController {
  constructor(private readonly providers: ProvidersService) {}

  @Get()
  @Endpoint({ access: 'models:manage', summary: 'List providers', returns: listOf(providerSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Provider>> {
    return this.providers.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'models:manage', summary: 'Read a provider', returns: providerSchema })
  get(@Context() ctx: Ctx, @Uuid('provider') id: string): Promise<Provider> {
    return this.providers.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'models:manage',
    summary: 'Create a provider',
    returns: providerSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createProviderSchema }) input: CreateProvider,
  ): Promise<Provider> {
    return this.providers.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'models:manage', summary: 'Change a provider', returns: providerSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('provider') id: string,
    @Body({ schema: updateProviderSchema }) input: UpdateProvider,
  ): Promise<Provider> {
    return this.providers.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'models:manage', summary: 'Delete a provider', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('provider') id: string): Promise<Deleted> {
    return this.providers.delete(ctx, id);
  }
}
