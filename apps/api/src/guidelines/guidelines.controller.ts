import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  compositionSchema,
  createGuidelineSchema,
  deletedSchema,
  guidelineQuerySchema,
  guidelineSchema,
  listOf,
  outlineSchema,
  selectionSchema,
  updateGuidelineSchema,
  updateOutlineSchema,
  type Composition,
  type CreateGuideline,
  type Deleted,
  type Guideline,
  type GuidelineQuery,
  type List,
  type Outline,
  type Selection,
  type UpdateGuideline,
  type UpdateOutline,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../platform/index.ts';
import { Composer } from './composer.ts';
import { GuidelinesService } from './guidelines.service.ts';

@Controller('guidelines')
export class GuidelinesController {
  constructor(
    private readonly composer: Composer,
    private readonly guidelines: GuidelinesService,
  ) {}

  @Get()
  @Endpoint({ access: 'agents:read', summary: 'List guidelines', returns: listOf(guidelineSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: guidelineQuerySchema }) query: GuidelineQuery,
  ): Promise<List<Guideline>> {
    return this.guidelines.list(ctx, query);
  }

  @Post('compose')
  @Endpoint({
    access: 'agents:read',
    summary: 'Compose instructions from guidelines',
    returns: compositionSchema,
  })
  compose(
    @Context() ctx: Ctx,
    @Body({ schema: selectionSchema }) selection: Selection,
  ): Promise<Composition> {
    return this.composer.compose(ctx, selection);
  }

  @Get('outline')
  @Endpoint({
    access: 'agents:read',
    summary: 'Read the order of sections and the defaults of dimensions',
    returns: outlineSchema,
  })
  outline(@Context() ctx: Ctx): Promise<Outline> {
    return this.composer.outline(ctx);
  }

  @Patch('outline')
  @Endpoint({
    access: 'agents:manage',
    summary: 'Change the order of sections or the defaults of dimensions',
    returns: outlineSchema,
  })
  updateOutline(
    @Context() ctx: Ctx,
    @Body({ schema: updateOutlineSchema }) input: UpdateOutline,
  ): Promise<Outline> {
    return this.composer.updateOutline(ctx, input);
  }

  @Get(':id')
  @Endpoint({ access: 'agents:read', summary: 'Read a guideline', returns: guidelineSchema })
  get(@Context() ctx: Ctx, @Uuid('guideline') id: string): Promise<Guideline> {
    return this.guidelines.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'agents:manage',
    summary: 'Create a guideline',
    returns: guidelineSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createGuidelineSchema }) input: CreateGuideline,
  ): Promise<Guideline> {
    return this.guidelines.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'agents:manage', summary: 'Change a guideline', returns: guidelineSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('guideline') id: string,
    @Body({ schema: updateGuidelineSchema }) input: UpdateGuideline,
  ): Promise<Guideline> {
    return this.guidelines.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'agents:manage', summary: 'Delete a guideline', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('guideline') id: string): Promise<Deleted> {
    return this.guidelines.delete(ctx, id);
  }
}
