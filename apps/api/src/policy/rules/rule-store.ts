import { Injectable } from '@nestjs/common';
import type { Rule } from '@signalbox/contracts';
import { LRUCache } from 'lru-cache';
import sql, { type Sql } from 'sql-template-tag';
import {
  alreadyExists,
  Database,
  explainingConstraints,
  notFound,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { CompiledRule, type RuleDefinition } from './compiled-rule.ts';

export interface RuleRow extends Pick<Rule, 'id' | 'version' | 'revision' | 'updatedBy'> {
  definition: RuleDefinition;
  createdAt: Date;
  updatedAt: Date;
}

/** Rules are asked from the oldest on. */
export const RULE_ORDER = ['created_at', 'id'];

/** The enabled rules of one revision. */
class RuleSet {
  private readonly byTool = new LRUCache<string, CompiledRule[]>({ max: 1000 });

  constructor(private readonly rules: CompiledRule[]) {}

  for(tool: string): CompiledRule[] {
    const covering = this.byTool.get(tool) ?? this.rules.filter((rule) => rule.covers(tool));
    this.byTool.set(tool, covering);
    return covering;
  }
}

/** Keeps every version of every rule. It checks no rights. */
@Injectable()
export class RuleStore {
  /** A revision never changes, so this is never out of date. */
  private readonly sets = new LRUCache<number, RuleSet>({ max: 8 });

  constructor(private readonly db: Database) {}

  async setAt(ctx: Ctx, revision: number): Promise<RuleSet> {
    const known = this.sets.get(revision);
    if (known) return known;

    const rows = await this.db.query<RuleRow>(
      ctx,
      sql`SELECT * FROM rule_versions WHERE ${inForceAt(revision)} ORDER BY created_at, id`,
    );
    const enabled = rows.filter(({ definition }) => definition.enabled);
    const set = new RuleSet(
      enabled.map((row) => new CompiledRule(row.id, row.version, row.definition)),
    );
    this.sets.set(revision, set);
    return set;
  }

  async current(ctx: Ctx, id: string): Promise<RuleRow> {
    const row = await this.db.first<RuleRow>(
      ctx,
      sql`SELECT * FROM rule_versions WHERE id = ${id} AND ${inForceAt(undefined)}`,
    );
    if (!row) throw notFound('rule', id);
    return row;
  }

  async count(ctx: Ctx): Promise<number> {
    const { count } = await this.db.one<{ count: number }>(
      ctx,
      sql`SELECT count(*) FROM rule_versions WHERE ${inForceAt(undefined)}`,
    );
    return count;
  }

  async add(ctx: TxCtx, row: RuleRow): Promise<void> {
    const insertion = this.db.query(
      ctx,
      sql`INSERT INTO rule_versions
            (id, version, revision, name, definition, created_at, updated_at, updated_by)
          VALUES (${row.id}, ${row.version}, ${row.revision}, ${row.definition.name},
                  ${JSON.stringify(row.definition)}, ${row.createdAt}, ${row.updatedAt},
                  ${row.updatedBy})`,
    );
    await explainingConstraints(insertion, {
      rules_name_unique: alreadyExists('name', 'A rule with this name already exists.'),
    });
  }

  async retire(ctx: TxCtx, id: string, revision: number): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE rule_versions SET end_revision = ${revision}
           WHERE id = ${id} AND ${inForceAt(undefined)}`,
    );
  }
}

/** A condition on `rule_versions`. Without a revision: now. */
export function inForceAt(revision: number | undefined): Sql {
  if (revision === undefined) return sql`end_revision IS NULL`;
  return sql`revision <= ${revision} AND (end_revision IS NULL OR end_revision > ${revision})`;
}

export function toRule(row: RuleRow): Rule {
  return {
    id: row.id,
    ...row.definition,
    version: row.version,
    revision: row.revision,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
    updatedBy: row.updatedBy,
  };
}
