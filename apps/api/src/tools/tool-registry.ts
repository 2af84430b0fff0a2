import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, invalid, type Ctx, type TxCtx } from '../platform/index.ts';
import type { AnyTool, BuiltInTool } from './built-in-tool.ts';
import type { ToolRow } from './tool.entity.ts';

/** Finds tools for the folders that offer and run them. It checks no rights. */
@Injectable()
export class ToolRegistry {
  private readonly builtIns = new Map<string, BuiltInTool>();

  constructor(private readonly db: Database) {}

  addBuiltIn(tool: BuiltInTool): void {
    this.builtIns.set(tool.id, tool);
  }

  async byId(ctx: Ctx, id: string): Promise<AnyTool | undefined> {
    return (
      this.builtIns.get(id) ??
      this.db.first<ToolRow>(ctx, sql`SELECT * FROM tools WHERE id = ${id}`)
    );
  }

  /** In the order of the names. One that has been deleted is left out. */
  async byNames(ctx: Ctx, names: string[]): Promise<ToolRow[]> {
    if (names.length === 0) return [];
    return this.db.query(
      ctx,
      sql`SELECT * FROM tools WHERE name = ANY(${names}) ORDER BY array_position(${names}, name)`,
    );
  }

  /** For a field that lists tools: refuses an unknown one, and holds off their deletion. */
  async assertExist(ctx: TxCtx, names: string[], path: string): Promise<void> {
    const found = await this.db.query<{ name: string }>(
      ctx,
      sql`SELECT name FROM tools WHERE name = ANY(${names}) FOR KEY SHARE`,
    );
    const unknown = names.find((name) => !found.some((tool) => tool.name === name));
    if (unknown !== undefined) throw invalid(path, `There is no tool named "${unknown}"`);
  }
}
