import { Injectable } from '@nestjs/common';
import sql, { empty, type Sql } from 'sql-template-tag';
import {
  Bus,
  can,
  conflict,
  Database,
  LIST_CHANGES,
  notFound,
  type Ctx,
} from '../../platform/index.ts';
import type { KeepingCtx } from '../clearance.ts';
import type { CollectionRow } from '../rows.ts';

/**
 * A condition on `collection`. Whoever may change collections sees them all, so that none is beyond
 * repair, but not the documents in them.
 */
export function isVisibleTo(ctx: Ctx): Sql {
  return sql`(${can(ctx, 'knowledge:modify')} OR collection.labels <@ ${ctx.principal.labels})`;
}

export function assertNotBuiltIn({ builtIn }: CollectionRow): void {
  if (builtIn) throw conflict('BUILT_IN', 'This collection holds the manual and nothing else.');
}

/** Whatever changes a collection's documents or indexes locks the collection first. */
@Injectable()
export class CollectionStore {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
  ) {}

  getVisible(ctx: Ctx, id: string): Promise<CollectionRow> {
    return this.visible(ctx, id, empty);
  }

  lockVisible(ctx: KeepingCtx, id: string): Promise<CollectionRow> {
    this.announceChange(ctx);
    return this.visible(ctx, id, sql`FOR NO KEY UPDATE`);
  }

  /** Locks the collection whose id a query gives. It checks no rights. */
  lockFound(ctx: KeepingCtx, id: Sql): Promise<CollectionRow | undefined> {
    this.announceChange(ctx);
    return this.db.first(
      ctx,
      sql`SELECT * FROM knowledge_collections WHERE id = (${id}) FOR NO KEY UPDATE`,
    );
  }

  announceChange(ctx: KeepingCtx): void {
    this.bus.publishAfterCommit(ctx, LIST_CHANGES, 'knowledge');
  }

  private async visible(ctx: Ctx, id: string, lock: Sql): Promise<CollectionRow> {
    const row = await this.db.first<CollectionRow>(
      ctx,
      sql`SELECT * FROM knowledge_collections AS collection
           WHERE id = ${id} AND ${isVisibleTo(ctx)} ${lock}`,
    );
    if (!row) throw notFound('collection', id);
    return row;
  }
}
