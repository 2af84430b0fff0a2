import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  DEFAULT_LIBRARY,
  GUIDELINE_DEFAULTS,
  type CreateGuideline,
  type Deleted,
  type Guideline,
  type GuidelineQuery,
  type List,
  type UpdateGuideline,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Audit,
  Clock,
  Database,
  definedFields,
  isSameJson,
  listPage,
  when,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import { GuidelineStore, toGuideline, type GuidelineRow } from './guideline-store.ts';
import { isInScope } from './scope.ts';

@Injectable()
export class GuidelinesService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly store: GuidelineStore,
  ) {}

  async list(ctx: Ctx, query: GuidelineQuery): Promise<List<Guideline>> {
    const inScope = query.path ? await this.forPath(ctx, query.library, query.path) : undefined;
    return listPage(this.db, ctx, query, {
      from: sql`guidelines`,
      where: [
        when(query.library, (library) => sql`library = ${library}`),
        when(query.section, (section) => sql`definition->>'section' = ${section}`),
        when(inScope, (guidelines) => sql`id = ANY(${guidelines.map(({ id }) => id)})`),
      ],
      orderBy: ['position'],
      toItem: toGuideline,
    });
  }

  /** Lightest first. Without a library, those of all. */
  async inLibrary(ctx: Ctx, library: string | undefined): Promise<Guideline[]> {
    const rows = await this.store.all(ctx, { library });
    return rows.map((row) => toGuideline(row)).toSorted((a, b) => a.weight - b.weight);
  }

  /** A guideline without a scope matches no path. */
  async forPath(ctx: Ctx, library: string | undefined, path: string): Promise<Guideline[]> {
    return (await this.inLibrary(ctx, library)).filter(({ scope }) => isInScope(scope, path));
  }

  async get(ctx: Ctx, id: string): Promise<Guideline> {
    return toGuideline(await this.store.byId(ctx, id));
  }

  create(outer: Ctx, input: CreateGuideline): Promise<Guideline> {
    const { library = DEFAULT_LIBRARY, name, section, lines, ...rest } = input;
    return this.db.transact(outer, async (ctx) => {
      await this.store.lock(ctx);
      const row: GuidelineRow = {
        id: randomUUID(),
        position: await this.store.makeRoom(ctx, 1),
        library,
        definition: { name, section, lines, ...GUIDELINE_DEFAULTS, ...definedFields(rest) },
        importId: null,
        declared: null,
        updatedAt: this.clock.now(),
      };
      await this.store.save(ctx, row);
      this.audit.created(ctx, 'guideline', audited(row));
      return toGuideline(row);
    });
  }

  update(outer: Ctx, id: string, { library, ...changes }: UpdateGuideline): Promise<Guideline> {
    return this.db.transact(outer, async (ctx) => {
      await this.store.lock(ctx);
      const before = await this.store.byId(ctx, id);
      const definition = withChanges(before.definition, changes);
      const after = withChanges(before, { library, definition, updatedAt: this.clock.now() });
      await this.store.save(ctx, after);
      if (definition.name !== before.definition.name)
        await this.followRename(ctx, before, definition.name);

      this.audit.updated(ctx, 'guideline', { before: audited(before), after: audited(after) });
      return toGuideline(after);
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      await this.store.lock(ctx);
      const row = await this.store.byId(ctx, id);
      await this.store.delete(ctx, [id]);
      this.audit.deleted(ctx, 'guideline', audited(row));
      return { id };
    });
  }

  /** Conflicts and relations go by name, and would otherwise lapse unnoticed. */
  private async followRename(ctx: TxCtx, before: GuidelineRow, newName: string): Promise<void> {
    const oldName = before.definition.name;
    const rows = (await this.store.all(ctx)).filter(({ id }) => id !== before.id);
    const namesakes = rows.filter(({ definition }) => definition.name === oldName);
    const renamed = (name: string) => (name === oldName ? newName : name);

    for (const row of rows) {
      if (row.library !== before.library && namesakes.length > 0) continue;
      const { conflictsWith, relations } = row.definition;
      const definition = {
        ...row.definition,
        conflictsWith: [...new Set(conflictsWith.map((name) => renamed(name)))],
        relations: relations.map((each) => ({ ...each, target: renamed(each.target) })),
      };
      if (!isSameJson(definition, row.definition))
        await this.store.save(ctx, { ...row, definition });
    }
  }
}

function audited({
  id,
  library,
  definition,
}: GuidelineRow): Pick<Guideline, 'id' | 'name' | 'library'> {
  return { id, library, ...definition };
}
