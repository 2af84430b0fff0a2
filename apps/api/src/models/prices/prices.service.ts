import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type {
  CreatePrice,
  Deleted,
  List,
  ListQuery,
  Price,
  UpdatePrice,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  alreadyExists,
  Audit,
  Clock,
  Database,
  explainingConstraints,
  listOfText,
  listPage,
  withChanges,
  type Ctx,
} from '../../platform/index.ts';
import { PriceRow } from './price.entity.ts';

@Injectable()
export class PricesService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  list(ctx: Ctx, query: ListQuery): Promise<List<Price>> {
    return listPage(this.db, ctx, query, {
      from: sql`prices`,
      orderBy: ['model'],
      toItem: toPrice,
    });
  }

  async get(ctx: Ctx, id: string): Promise<Price> {
    return toPrice(await this.db.rowById(ctx, PriceRow, 'price', id));
  }

  async overridesFor(ctx: Ctx, models: string[]): Promise<Map<string, PriceRow>> {
    if (models.length === 0) return new Map();
    const rows = await this.db.query<PriceRow>(
      ctx,
      sql`SELECT * FROM prices WHERE model = ANY(${listOfText([...new Set(models)])})`,
    );
    return new Map(rows.map((row) => [row.model, row]));
  }

  create(outer: Ctx, input: CreatePrice): Promise<Price> {
    return this.db.transact(outer, async (ctx) => {
      const row: PriceRow = {
        ...input,
        id: randomUUID(),
        cacheReadPerMillion: input.cacheReadPerMillion ?? null,
        cacheWritePerMillion: input.cacheWritePerMillion ?? null,
        createdAt: this.clock.now(),
      };
      await explaining(this.db.insert(ctx, PriceRow, row));
      this.audit.created(ctx, 'price', named(row));
      return toPrice(row);
    });
  }

  update(outer: Ctx, id: string, input: UpdatePrice): Promise<Price> {
    return this.db.transact(outer, async (ctx) => {
      const before = await this.db.lockById(ctx, PriceRow, 'price', id);
      const after = withChanges(before, input);
      await explaining(this.db.update(ctx, PriceRow, after));
      this.audit.updated(ctx, 'price', { before: named(before), after: named(after) });
      return toPrice(after);
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.db.transact(outer, async (ctx) => {
      const price = await this.db.lockById(ctx, PriceRow, 'price', id);
      await this.db.repository(ctx, PriceRow).delete({ id });
      this.audit.deleted(ctx, 'price', named(price));
      return { id };
    });
  }
}

function explaining(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    prices_model_unique: alreadyExists('model', 'This model already has a price.'),
  });
}

function toPrice(row: PriceRow): Price {
  return {
    id: row.id,
    model: row.model,
    inputPerMillion: row.inputPerMillion,
    outputPerMillion: row.outputPerMillion,
    cacheReadPerMillion: row.cacheReadPerMillion,
    cacheWritePerMillion: row.cacheWritePerMillion,
    createdAt: row.createdAt.toISOString(),
  };
}

/** The audit log knows everything by a name. */
function named(row: PriceRow): Omit<Price, 'model'> & { name: string } {
  const { model, ...price } = toPrice(row);
  return { ...price, name: model };
}
