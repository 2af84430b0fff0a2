import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createPriceSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  priceSchema,
  updatePriceSchema,
  type CreatePrice,
  type Deleted,
  type List,
  type ListQuery,
  type Price,
  type UpdatePrice,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { PricesService } from './prices.service.ts';

@Controller('prices')
export class PricesController {
  constructor(private readonly prices: PricesService) {}

  @Get()
  @Endpoint({ access: 'models:manage', summary: 'List prices', returns: listOf(priceSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Price>> {
    return this.prices.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'models:manage', summary: 'Read a price', returns: priceSchema })
  get(@Context() ctx: Ctx, @Uuid('price') id: string): Promise<Price> {
    return this.prices.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'models:manage',
    summary: 'Create a price',
    returns: priceSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createPriceSchema }) input: CreatePrice,
  ): Promise<Price> {
    return this.prices.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'models:manage', summary: 'Change a price', returns: priceSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('price') id: string,
    @Body({ schema: updatePriceSchema }) input: UpdatePrice,
  ): Promise<Price> {
    return this.prices.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'models:manage', summary: 'Delete a price', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('price') id: string): Promise<Deleted> {
    return this.prices.delete(ctx, id);
  }
}
