import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createBudgetSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  updateBudgetSchema,
  budgetSchema,
  type CreateBudget,
  type Deleted,
  type List,
  type ListQuery,
  type UpdateBudget,
  type Budget,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { BudgetsService } from './budgets.service.ts';

@Controller('budgets')
export class BudgetsController {
  constructor(private readonly budgets: BudgetsService) {}

  @Get()
  @Endpoint({
    access: 'budgets:read',
    summary: 'List budgets with what has been spent',
    returns: listOf(budgetSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Budget>> {
    return this.budgets.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'budgets:read', summary: 'Read a budget', returns: budgetSchema })
  get(@Context() ctx: Ctx, @Uuid('budget') id: string): Promise<Budget> {
    return this.budgets.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'budgets:manage',
    summary: 'Create a budget',
    returns: budgetSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createBudgetSchema }) input: CreateBudget,
  ): Promise<Budget> {
    return this.budgets.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'budgets:manage', summary: 'Change a budget', returns: budgetSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('budget') id: string,
    @Body({ schema: updateBudgetSchema }) input: UpdateBudget,
  ): Promise<Budget> {
    return this.budgets.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'budgets:manage', summary: 'Delete a budget', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('budget') id: string): Promise<Deleted> {
    return this.budgets.delete(ctx, id);
  }
}
