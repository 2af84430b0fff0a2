import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  backtestResultSchema,
  backtestSchema,
  createRuleSchema,
  decisionSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  ruleQuerySchema,
  ruleSchema,
  tryRulesSchema,
  updateRuleSchema,
  type Backtest,
  type BacktestResult,
  type CreateRule,
  type Deleted,
  type List,
  type ListQuery,
  type PolicyDecision,
  type Rule,
  type RuleQuery,
  type TryRules,
  type UpdateRule,
} from '@signalbox/contracts';
import {
  Context,
  Endpoint,
  OpenConnection,
  Uuid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Trials } from '../trials.ts';
import { Backtester } from './backtester.ts';
import { RulesService } from './rules.service.ts';

@Controller('rules')
export class RulesController {
  constructor(
    private readonly backtester: Backtester,
    private readonly rules: RulesService,
    private readonly trials: Trials,
  ) {}

  @Get()
  @Endpoint({ access: 'rules:read', summary: 'List rules', returns: listOf(ruleSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: ruleQuerySchema }) query: RuleQuery,
  ): Promise<List<Rule>> {
    return this.rules.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'rules:read', summary: 'Read a rule', returns: ruleSchema })
  get(@Context() ctx: Ctx, @Uuid('rule') id: string): Promise<Rule> {
    return this.rules.get(ctx, id);
  }

  @Get(':id/versions')
  @Endpoint({
    access: 'rules:read',
    summary: "List a rule's versions, newest first",
    returns: listOf(ruleSchema),
  })
  versions(
    @Context() ctx: Ctx,
    @Uuid('rule') id: string,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Rule>> {
    return this.rules.versions(ctx, id, query);
  }

  @Post()
  @Endpoint({ access: 'rules:manage', summary: 'Create a rule', returns: ruleSchema, status: 201 })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createRuleSchema }) input: CreateRule,
  ): Promise<Rule> {
    return this.rules.create(ctx, input);
  }

  @Post('try')
  @Endpoint({
    access: 'rules:read',
    summary: 'Try a draft, or the policy in force, on a made-up call',
    returns: decisionSchema,
  })
  try(
    @Context() ctx: Ctx,
    @Body({ schema: tryRulesSchema }) input: TryRules,
  ): Promise<PolicyDecision> {
    return this.trials.try(ctx, input);
  }

  @Post('backtest')
  @Endpoint({
    access: 'rules:read',
    summary: 'Replay a draft over the stored tool calls',
    returns: backtestResultSchema,
  })
  backtest(
    @OpenConnection() connection: Connection,
    @Body({ schema: backtestSchema }) input: Backtest,
  ): Promise<BacktestResult> {
    return this.backtester.run(connection, input);
  }

  @Patch(':id')
  @Endpoint({
    access: 'rules:manage',
    summary: 'Change a rule, as a new version',
    returns: ruleSchema,
  })
  update(
    @Context() ctx: Ctx,
    @Uuid('rule') id: string,
    @Body({ schema: updateRuleSchema }) input: UpdateRule,
  ): Promise<Rule> {
    return this.rules.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({
    access: 'rules:manage',
    summary: 'Delete a rule. Its versions stay',
    returns: deletedSchema,
  })
  delete(@Context() ctx: Ctx, @Uuid('rule') id: string): Promise<Deleted> {
    return this.rules.delete(ctx, id);
  }
}
