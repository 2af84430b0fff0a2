import { Injectable } from '@nestjs/common';
import { LIMITS, type Guideline, type GuidelineDefinition } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  allOf,
  alreadyExists,
  conflict,
  Database,
  explainingConstraints,
  notFound,
  when,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';

export interface GuidelineRow {
  id: string;
  position: number;
  library: string;
  definition: GuidelineDefinition;
  importId: string | null;
  /** What its file said when it was last imported. */
  declared: GuidelineDefinition | null;
  updatedAt: Date;
}

export function toGuideline(row: GuidelineRow): Guideline {
  const { id, library, definition, importId, updatedAt } = row;
  return { id, library, ...definition, importId, updatedAt: updatedAt.toISOString() };
}

@Injectable()
export class GuidelineStore {
  constructor(private readonly db: Database) {}

  /** Writers take turns, because they hand out positions and change each other's references. */
  async lock(ctx: TxCtx): Promise<void> {
    await this.db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtext('signalbox guidelines'))`);
  }

  all(ctx: Ctx, filter: { library?: string; importId?: string } = {}): Promise<GuidelineRow[]> {
    const conditions = [
      when(filter.library, (library) => sql`library = ${library}`),
      when(filter.importId, (importId) => sql`import_id = ${importId}`),
    ];
    return this.db.query(
      ctx,
      sql`SELECT * FROM guidelines WHERE ${allOf(conditions)} ORDER BY position`,
    );
  }

  async byId(ctx: Ctx, id: string): Promise<GuidelineRow> {
    const row = await this.db.first<GuidelineRow>(
      ctx,
      sql`SELECT * FROM guidelines WHERE id = ${id}`,
    );
    if (!row) throw notFound('guideline', id);
    return row;
  }

  /** The first of `count` free positions in a row. Refuses to pass the limit. */
  async makeRoom(ctx: TxCtx, count: number): Promise<number> {
    const { total, last } = await this.db.one<{ total: number; last: number }>(
      ctx,
      sql`SELECT count(*) AS total, coalesce(max(position), 0) AS last FROM guidelines`,
    );
    if (total + count > LIMITS.guidelines) {
      const detail = `There can be at most ${LIMITS.guidelines} guidelines.`;
      throw conflict('TOO_MANY_GUIDELINES', detail);
    }
    return last + 1;
  }

  async save(ctx: TxCtx, row: GuidelineRow): Promise<void> {
    const { library, definition, declared } = row;
    const write = this.db.query(
      ctx,
      sql`INSERT INTO guidelines (id, position, library, name, definition, import_id, declared,
                                  updated_at)
          VALUES (${row.id}, ${row.position}, ${library}, ${definition.name},
                  ${JSON.stringify(definition)}, ${row.importId},
                  ${declared && JSON.stringify(declared)}, ${row.updatedAt})
          ON CONFLICT (id) DO UPDATE SET
            position = excluded.position, library = excluded.library, name = excluded.name,
            definition = excluded.definition, declared = excluded.declared,
            updated_at = excluded.updated_at`,
    );
    const taken = `The library "${library}" already has a guideline named "${definition.name}".`;
    await explainingConstraints(write, { guidelines_name_unique: alreadyExists('name', taken) });
  }

  async delete(ctx: TxCtx, ids: string[]): Promise<void> {
    await this.db.query(ctx, sql`DELETE FROM guidelines WHERE id = ANY(${ids})`);
  }
}
