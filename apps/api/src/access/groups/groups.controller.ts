import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createGroupSchema,
  deletedSchema,
  groupSchema,
  listOf,
  listQuerySchema,
  updateGroupSchema,
  type CreateGroup,
  type Deleted,
  type Group,
  type List,
  type ListQuery,
  type UpdateGroup,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { GroupsService } from './groups.service.ts';

@Controller('groups')
export class GroupsController {
  constructor(private readonly groups: GroupsService) {}

  @Get()
  @Endpoint({ access: 'signed-in', summary: 'List groups', returns: listOf(groupSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<Group>> {
    return this.groups.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'signed-in', summary: 'Read a group', returns: groupSchema })
  get(@Context() ctx: Ctx, @Uuid('group') id: string): Promise<Group> {
    return this.groups.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'access:manage',
    summary: 'Create a group',
    returns: groupSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createGroupSchema }) input: CreateGroup,
  ): Promise<Group> {
    return this.groups.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'access:manage', summary: 'Change a group', returns: groupSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('group') id: string,
    @Body({ schema: updateGroupSchema }) input: UpdateGroup,
  ): Promise<Group> {
    return this.groups.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'access:manage', summary: 'Delete a group', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('group') id: string): Promise<Deleted> {
    return this.groups.delete(ctx, id);
  }
}
