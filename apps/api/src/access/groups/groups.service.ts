import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type {
  CreateGroup,
  Deleted,
  Group,
  List,
  ListQuery,
  UpdateGroup,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  alreadyExists,
  Audit,
  Clock,
  Database,
  definedFields,
  explainingConstraints,
  invalid,
  listPage,
  notFound,
  References,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { GroupRow } from './group.entity.ts';

type CountedGroup = GroupRow & { memberCount: number };

const GROUP_COLUMNS = sql`
  groups.*, (SELECT count(*) FROM group_members WHERE group_id = groups.id) AS member_count`;

@Injectable()
export class GroupsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly references: References,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<Group>> {
    return listPage(this.db, ctx, query, {
      select: GROUP_COLUMNS,
      from: sql`groups`,
      orderBy: ['lower(name)'],
      toItem: toGroup,
    });
  }

  async get(ctx: Ctx, id: string): Promise<Group> {
    const row = await this.db.first<CountedGroup>(
      ctx,
      sql`SELECT ${GROUP_COLUMNS} FROM groups WHERE id = ${id}`,
    );
    if (!row) throw notFound('group', id);
    return toGroup(row);
  }

  async nameOf(ctx: Ctx, id: string | null): Promise<string | null> {
    const group = id === null ? null : await this.db.repository(ctx, GroupRow).findOneBy({ id });
    return group?.name ?? null;
  }

  /** For a field that names a group: refuses an unknown one, and holds off its deletion. */
  async assertExists(ctx: TxCtx, id: string, path: string): Promise<void> {
    const found = await this.db.first(
      ctx,
      sql`SELECT id FROM groups WHERE id = ${id} FOR KEY SHARE`,
    );
    if (!found) throw invalid(path, `There is no group with the id "${id}"`);
  }

  create(outer: Ctx, input: CreateGroup): Promise<Group> {
    return this.db.transact(outer, async (ctx) => {
      const row: GroupRow = {
        id: randomUUID(),
        name: input.name,
        labels: input.labels ?? [],
        createdAt: this.clock.now(),
      };
      await explaining(this.db.insert(ctx, GroupRow, row));

      const group = await this.get(ctx, row.id);
      this.audit.created(ctx, 'group', group);
      return group;
    });
  }

  update(outer: Ctx, id: string, input: UpdateGroup): Promise<Group> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.lock(ctx, id);
      const changes = { id, ...definedFields(input) };
      await explaining(this.db.update(ctx, GroupRow, changes));

      const after = { ...before, ...changes };
      this.audit.updated(ctx, 'group', { before, after });
      return after;
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const group = await this.lock(ctx, id);
      await this.references.assertUnused(ctx, 'group', id);
      await this.db.repository(ctx, GroupRow).delete({ id });
      this.audit.deleted(ctx, 'group', group);
      return { id };
    });
  }

  private async lock(ctx: TxCtx, id: string): Promise<Group> {
    await this.db.query(ctx, sql`SELECT FROM groups WHERE id = ${id} FOR UPDATE`);
    return this.get(ctx, id);
  }
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    groups_name_unique: alreadyExists('name', 'A group with this name already exists.'),
  });
}

function toGroup({ id, name, labels, memberCount, createdAt }: CountedGroup): Group {
  return { id, name, labels, memberCount, createdAt: createdAt.toISOString() };
}
