import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Database, invalid, listOfText, type Ctx, type TxCtx } from '../platform/index.ts';
import type { AnyTool, BuiltInTool } from './built-in-tool.ts';
import type { ToolRow } from './tool.entity.ts';

/** Finds tools for the folders that offer and run them. It checks no rights. */
@Injectable()
export class ToolRegistry {
  private readonly builtIns = new Map<string, BuiltInTool>();
  private readonly reservations: ((ctx: Ctx) => Promise<string[]>)[] = [];

  constructor(private readonly db: Database) {}

  addBuiltIn(tool: BuiltInTool): void {
    this.builtIns.set(tool.id, tool);
  }

  async byId(ctx: Ctx, id: string | null): Promise<AnyTool | undefined> {
    if (id === null) return undefined;
    return (
      this.builtIns.get(id) ??
      this.db.first<ToolRow>(ctx, sql`SELECT * FROM tools WHERE id = ${id}`)
    );
  }

  /** The built-in tools that agents and workflow steps may name. */
  assignable(): BuiltInTool[] {
    return [...this.builtIns.values()]
      .filter((tool) => tool.assignable)
      .toSorted((a, b) => a.name.localeCompare(b.name));
  }

  /**
   * In the order of the names. One that has been deleted is left out, and a registered tool takes
   * the place of a built-in one with its name.
   */
  async byNames(ctx: Ctx, names: string[]): Promise<AnyTool[]> {
    if (names.length === 0) return [];
    const registered = await this.db.query<ToolRow>(
      ctx,
      sql`SELECT * FROM tools WHERE name = ANY(${listOfText(names)})`,
    );
    const byName = new Map([...this.assignable(), ...registered].map((tool) => [tool.name, tool]));
    return [...new Set(names)].flatMap((name) => byName.get(name) ?? []);
  }

  /** For names that a later folder offers beside the registry's. */
  reserveNames(namesOf: (ctx: Ctx) => Promise<string[]>): void {
    this.reservations.push(namesOf);
  }

  /** The names that a new tool cannot have without hiding another. */
  async takenNames(ctx: Ctx): Promise<string[]> {
    const registered = await this.db.query<{ name: string }>(ctx, sql`SELECT name FROM tools`);
    const names = [...this.builtIns.values(), ...registered].map((tool) => tool.name);
    for (const namesOf of this.reservations) names.push(...(await namesOf(ctx)));
    return names;
  }

  /** For a field that lists tools: refuses an unknown one, and holds off their deletion. */
  async assertExist(ctx: TxCtx, names: string[], path: string): Promise<void> {
    const registered = await this.db.query<{ name: string }>(
      ctx,
      sql`SELECT name FROM tools WHERE name = ANY(${names}) FOR KEY SHARE`,
    );
    const known = new Set([...this.assignable(), ...registered].map((tool) => tool.name));
    const unknown = names.find((name) => !known.has(name));
    if (unknown !== undefined) throw invalid(path, `There is no tool named "${unknown}"`);
  }
}
