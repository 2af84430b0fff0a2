import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import {
  apiKeySchema,
  createApiKeySchema,
  createdApiKeySchema,
  listOf,
  listQuerySchema,
  type ApiKey,
  type CreateApiKey,
  type CreatedApiKey,
  type List,
  type ListQuery,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { ApiKeysService } from './api-keys.service.ts';

@Controller('api-keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  @Get()
  @Endpoint({ access: 'access:manage', summary: 'List API keys', returns: listOf(apiKeySchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<ApiKey>> {
    return this.keys.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'access:manage', summary: 'Read an API key', returns: apiKeySchema })
  get(@Context() ctx: Ctx, @Uuid('API key') id: string): Promise<ApiKey> {
    return this.keys.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'access:manage',
    summary: 'Create an API key for a user or an agent',
    returns: createdApiKeySchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createApiKeySchema }) input: CreateApiKey,
  ): Promise<CreatedApiKey> {
    return this.keys.create(ctx, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'access:manage', summary: 'Revoke an API key', returns: apiKeySchema })
  revoke(@Context() ctx: Ctx, @Uuid('API key') id: string): Promise<ApiKey> {
    return this.keys.revoke(ctx, id);
  }
}
