import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createRoleSchema,
  deletedSchema,
  listOf,
  listQuerySchema,
  roleDefinitionSchema,
  updateRoleSchema,
  type CreateRole,
  type Deleted,
  type List,
  type ListQuery,
  type RoleDefinition,
  type UpdateRole,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { RolesService } from './roles.service.ts';

@Controller('roles')
export class RolesController {
  constructor(private readonly roles: RolesService) {}

  @Get()
  @Endpoint({
    access: 'access:manage',
    summary: 'List roles',
    returns: listOf(roleDefinitionSchema),
  })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<RoleDefinition>> {
    return this.roles.list(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'access:manage', summary: 'Read a role', returns: roleDefinitionSchema })
  get(@Context() ctx: Ctx, @Uuid('role') id: string): Promise<RoleDefinition> {
    return this.roles.get(ctx, id);
  }

  @Post()
  @Endpoint({
    access: 'access:manage',
    summary: 'Create a role',
    returns: roleDefinitionSchema,
    status: 201,
  })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createRoleSchema }) input: CreateRole,
  ): Promise<RoleDefinition> {
    return this.roles.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'access:manage', summary: 'Change a role', returns: roleDefinitionSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('role') id: string,
    @Body({ schema: updateRoleSchema }) input: UpdateRole,
  ): Promise<RoleDefinition> {
    return this.roles.update(ctx, id, input);
  }

  @Delete(':id')
  @Endpoint({ access: 'access:manage', summary: 'Delete a role', returns: deletedSchema })
  delete(@Context() ctx: Ctx, @Uuid('role') id: string): Promise<Deleted> {
    return this.roles.delete(ctx, id);
  }
}
