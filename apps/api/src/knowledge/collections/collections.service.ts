import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  DEFAULT_TOP_K,
  type Collection,
  type CreateCollection,
  type Deleted,
  type UpdateCollection,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { SessionSources } from '../../ledger/index.ts';
import {
  alreadyExists,
  Audit,
  Clock,
  Database,
  demand,
  explainingConstraints,
  withChanges,
  References,
  type Ctx,
} from '../../platform/index.ts';
import { Clearance } from '../clearance.ts';
import { Generations } from '../indexing/generations.ts';
import type { CollectionRow } from '../rows.ts';
import { CollectionReader } from './collection-reader.ts';
import { assertNotBuiltIn, CollectionStore } from './collection-store.ts';
import { SettingsChoice } from './settings-choice.ts';

@Injectable()
export class CollectionsService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly generations: Generations,
    private readonly reader: CollectionReader,
    private readonly settings: SettingsChoice,
    private readonly sources: SessionSources,
    private readonly references: References,
    private readonly store: CollectionStore,
  ) {}

  async get(ctx: Ctx, id: string): Promise<Collection> {
    await this.store.getVisible(ctx, id);
    return this.reader.get(ctx, id);
  }

  create(outer: Ctx, input: CreateCollection): Promise<Collection> {
    demand(outer, 'knowledge:create');

    return this.clearance.keep(outer, async (ctx) => {
      const settings = await this.settings.apply(ctx, this.settings.defaults, input);
      const { name, description = '', labels = [], topK = DEFAULT_TOP_K } = input;
      const id = randomUUID();
      await withUniqueName(
        this.db.query(
          ctx,
          sql`INSERT INTO knowledge_collections (id, name, description, labels, top_k, built_in, created_at)
              VALUES (${id}, ${name}, ${description}, ${labels}, ${topK}, false, ${this.clock.now()})`,
        ),
      );
      await this.generations.aimAt(ctx, id, settings);

      const created = { id, name, description, labels, topK, ...settings };
      this.audit.created(ctx, 'collection', created);
      this.store.announceChange(ctx);
      return this.reader.get(ctx, id);
    });
  }

  update(outer: Ctx, id: string, input: UpdateCollection): Promise<Collection> {
    return this.clearance.keep(outer, async (ctx) => {
      const before = await this.store.lockVisible(ctx, id);
      const { name, description, labels, topK } = input;
      const after = withChanges<CollectionRow>(before, { name, description, labels, topK });
      if (after.labels.length > 0) assertNotBuiltIn(before);
      await withUniqueName(
        this.db.query(
          ctx,
          sql`UPDATE knowledge_collections
                 SET (name, description, labels, top_k)
                   = (${after.name}, ${after.description}, ${after.labels}, ${after.topK})
               WHERE id = ${id}`,
        ),
      );
      if (labels) await this.sources.relabel(ctx, id, labels);

      const aimBefore = await this.generations.aimOf(ctx, id);
      const aim = await this.settings.apply(ctx, aimBefore, input);
      await this.generations.aimAt(ctx, id, aim);

      this.audit.updated(ctx, 'collection', {
        before: { ...before, ...aimBefore },
        after: { ...after, ...aim },
      });
      return this.reader.get(ctx, id);
    });
  }

  /** Tries a rebuild's failed documents again, or starts one with the same settings. */
  rebuild(outer: Ctx, id: string): Promise<Collection> {
    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.store.lockVisible(ctx, id);
      await this.generations.rebuild(ctx, id);
      this.audit.record(ctx, 'collection.rebuild_started', collection);
      return this.reader.get(ctx, id);
    });
  }

  cancelRebuild(outer: Ctx, id: string): Promise<Collection> {
    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.store.lockVisible(ctx, id);
      await this.generations.cancel(ctx, id);
      this.audit.record(ctx, 'collection.rebuild_cancelled', collection);
      return this.reader.get(ctx, id);
    });
  }

  /** With its documents, chunks and vectors, in one transaction. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.store.lockVisible(ctx, id);
      assertNotBuiltIn(collection);
      await this.references.assertUnused(ctx, 'collection', id);
      await this.generations.emptyShelves(ctx, sql`collection_id = ${id}`);
      await this.db.query(ctx, sql`DELETE FROM knowledge_collections WHERE id = ${id}`);
      this.audit.deleted(ctx, 'collection', collection);
      return { id };
    });
  }
}

function withUniqueName(write: Promise<unknown>): Promise<unknown> {
  return explainingConstraints(write, {
    knowledge_collections_name_unique: alreadyExists(
      'name',
      'A collection with this name already exists.',
    ),
  });
}
