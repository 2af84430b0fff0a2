import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import {
  createUserSchema,
  listOf,
  listQuerySchema,
  updateUserSchema,
  userNameSchema,
  userSchema,
  type CreateUser,
  type List,
  type ListQuery,
  type UpdateUser,
  type User,
  type UserName,
} from '@signalbox/contracts';
import { Context, Endpoint, Uuid, type Ctx } from '../../platform/index.ts';
import { UsersService } from './users.service.ts';

@Controller('users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @Endpoint({ access: 'access:manage', summary: 'List users', returns: listOf(userSchema) })
  list(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<User>> {
    return this.users.list(ctx, query);
  }

  @Get('names')
  @Endpoint({
    access: 'sessions:read',
    summary: 'List the names to filter sessions by',
    returns: listOf(userNameSchema),
  })
  listNames(
    @Context() ctx: Ctx,
    @Query({ schema: listQuerySchema }) query: ListQuery,
  ): Promise<List<UserName>> {
    return this.users.listNames(ctx, query);
  }

  @Get(':id')
  @Endpoint({ access: 'access:manage', summary: 'Read a user', returns: userSchema })
  get(@Context() ctx: Ctx, @Uuid('user') id: string): Promise<User> {
    return this.users.get(ctx, id);
  }

  @Post()
  @Endpoint({ access: 'access:manage', summary: 'Create a user', returns: userSchema, status: 201 })
  create(
    @Context() ctx: Ctx,
    @Body({ schema: createUserSchema }) input: CreateUser,
  ): Promise<User> {
    return this.users.create(ctx, input);
  }

  @Patch(':id')
  @Endpoint({ access: 'access:manage', summary: 'Change or disable a user', returns: userSchema })
  update(
    @Context() ctx: Ctx,
    @Uuid('user') id: string,
    @Body({ schema: updateUserSchema }) input: UpdateUser,
  ): Promise<User> {
    return this.users.update(ctx, id, input);
  }
}
