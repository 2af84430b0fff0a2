import { Injectable } from '@nestjs/common';
import {
  compose,
  type Composition,
  type Outline,
  type Selection,
  type UpdateOutline,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Audit, Database, invalidFields, withChanges, type Ctx } from '../platform/index.ts';
import { GuidelineStore, toGuideline } from './guideline-store.ts';

const OUTLINE = { id: 'outline', name: 'Outline of the guidelines' };

@Injectable()
export class Composer {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly store: GuidelineStore,
  ) {}

  /** A program that names what is gone is told so, and never handed a text that lacks it. */
  async compose(ctx: Ctx, selection: Selection): Promise<Composition> {
    const all = (await this.store.all(ctx)).map((row) => toGuideline(row));
    const ids = new Set(all.map(({ id }) => id));
    const libraries = new Set(all.map(({ library }) => library));
    const errors = [
      ...Array.from(new Set(selection.include).difference(ids), (id) => ({
        path: 'include',
        message: `There is no guideline with the id "${id}"`,
      })),
      ...Array.from(new Set(selection.libraries).difference(libraries), (name) => ({
        path: 'libraries',
        message: `There is no library named "${name}"`,
      })),
    ];
    if (errors.length > 0) throw invalidFields(errors);
    return compose(all, await this.outline(ctx), selection);
  }

  outline(ctx: Ctx): Promise<Outline> {
    return this.db.one(ctx, sql`SELECT sections, defaults FROM guideline_outline`);
  }

  updateOutline(outer: Ctx, input: UpdateOutline): Promise<Outline> {
    return this.db.transact(outer, async (ctx) => {
      await this.store.lock(ctx);
      const before = await this.outline(ctx);
      const after = withChanges(before, input);
      await this.db.query(
        ctx,
        sql`UPDATE guideline_outline
               SET sections = ${after.sections}, defaults = ${JSON.stringify(after.defaults)}`,
      );
      this.audit.updated(ctx, 'outline', {
        before: { ...OUTLINE, ...before },
        after: { ...OUTLINE, ...after },
      });
      return after;
    });
  }
}
