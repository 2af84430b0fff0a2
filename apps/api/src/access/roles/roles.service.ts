import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  isBuiltInRole,
  type CreateRole,
  type Deleted,
  type List,
  type ListQuery,
  type Permission,
  type RoleDefinition,
  type UpdateRole,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  alreadyExists,
  Audit,
  conflict,
  Database,
  explainingConstraints,
  invalid,
  listPage,
  notFound,
  References,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { assertWithinOwn } from './granting.ts';
import { permissionsOf } from './permissions-of.ts';

interface RoleRow {
  id: string;
  name: string;
  description: string;
  permissions: string[] | null;
  userCount: number;
}

const ROLE_COLUMNS = sql`
  roles.*, (SELECT count(*) FROM users WHERE role = roles.name) AS user_count`;

@Injectable()
export class RolesService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly references: References,
  ) {
    references.declare('role', async (ctx, name) => {
      const users = await db.query<{ email: string }>(
        ctx,
        sql`SELECT email FROM users WHERE role = ${name} ORDER BY email`,
      );
      return users.map(({ email }) => `the user ${email}`);
    });
  }

  list(ctx: Ctx, query: ListQuery): Promise<List<RoleDefinition>> {
    return listPage(this.db, ctx, query, {
      select: ROLE_COLUMNS,
      from: sql`roles`,
      orderBy: ['(permissions IS NOT NULL)', 'lower(name)'],
      toItem: toRole,
    });
  }

  async get(ctx: Ctx, id: string): Promise<RoleDefinition> {
    const row = await this.db.first<RoleRow>(
      ctx,
      sql`SELECT ${ROLE_COLUMNS} FROM roles WHERE id = ${id}`,
    );
    if (!row) throw notFound('role', id);
    return toRole(row);
  }

  /** For a field that names a role: refuses an unknown one, and holds off any change to it. */
  async named(
    ctx: TxCtx,
    name: string,
    path: string,
  ): Promise<{ name: string; permissions: readonly Permission[] }> {
    const row = await this.db.first<Pick<RoleRow, 'name' | 'permissions'>>(
      ctx,
      sql`SELECT name, permissions FROM roles WHERE lower(name) = lower(${name}) FOR KEY SHARE`,
    );
    if (!row) throw invalid(path, `There is no role "${name}"`);
    return { name: row.name, permissions: permissionsOf(row.name, row.permissions) };
  }

  /** Whoever can change a user or hold their key can act as them. An unknown user passes. */
  async assertWithinOwnOf(ctx: Ctx, userId: string, deed: string): Promise<void> {
    const row = await this.db.first<Pick<RoleRow, 'name' | 'permissions'>>(
      ctx,
      sql`SELECT name, permissions FROM roles
           WHERE name = (SELECT role FROM users WHERE id = ${userId})`,
    );
    if (row) assertWithinOwn(ctx, permissionsOf(row.name, row.permissions), deed);
  }

  create(outer: Ctx, { name, description = '', permissions }: CreateRole): Promise<RoleDefinition> {
    assertWithinOwn(outer, permissions, 'create this role');

    return this.db.transact(outer, async (ctx) => {
      const id = randomUUID();
      await explaining(
        this.db.query(
          ctx,
          sql`INSERT INTO roles (id, name, description, permissions)
              VALUES (${id}, ${name}, ${description}, ${permissions})`,
        ),
      );

      const role = await this.get(ctx, id);
      this.audit.record(ctx, 'role.created', role, { description, permissions: role.permissions });
      return role;
    });
  }

  update(outer: Ctx, id: string, input: UpdateRole): Promise<RoleDefinition> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.lockForChange(ctx, id);
      const { name, description, permissions } = withChanges(before, input);
      assertWithinOwn(ctx, permissions, 'add to this role');
      await explaining(
        this.db.query(
          ctx,
          sql`UPDATE roles
                 SET name = ${name}, description = ${description}, permissions = ${permissions}
               WHERE id = ${id}`,
        ),
      );

      const after = await this.get(ctx, id);
      this.audit.updated(ctx, 'role', {
        before,
        after: withChanges(after, { permissions: before.permissions }),
        unseen: describeChange(before.permissions, after.permissions),
      });
      return after;
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const role = await this.lockForChange(ctx, id);
      await this.references.assertUnused(ctx, 'role', role.name);
      await this.db.query(ctx, sql`DELETE FROM roles WHERE id = ${id}`);
      this.audit.deleted(ctx, 'role', role);
      return { id };
    });
  }

  private async lockForChange(ctx: TxCtx, id: string): Promise<RoleDefinition> {
    await this.db.query(ctx, sql`SELECT FROM roles WHERE id = ${id} FOR UPDATE`);
    const role = await this.get(ctx, id);
    if (role.builtIn) {
      throw conflict(
        'BUILT_IN_ROLE',
        'A built-in role cannot be changed or deleted. Create a role with the permissions you want.',
      );
    }
    assertWithinOwn(ctx, role.permissions, 'change this role');
    return role;
  }
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  const taken = alreadyExists('name', 'A role with this name already exists.');
  return explainingConstraints(write, { roles_name_key: taken, roles_name_unique: taken });
}

/** Two long lists would leave an auditor to find the difference. */
function describeChange(before: Permission[], after: Permission[]): object {
  const granted = after.filter((permission) => !before.includes(permission));
  const withdrawn = before.filter((permission) => !after.includes(permission));
  return { ...(granted.length > 0 && { granted }), ...(withdrawn.length > 0 && { withdrawn }) };
}

function toRole({ id, name, description, permissions, userCount }: RoleRow): RoleDefinition {
  return {
    id,
    name,
    description,
    permissions: [...permissionsOf(name, permissions)],
    builtIn: isBuiltInRole(name),
    userCount,
  };
}
