import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import {
  localPathOf,
  type CreateSyncedSource,
  type Deleted,
  type SyncedSource,
  type UpdateSyncedSource,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  assertNotBuiltIn,
  Clearance,
  CollectionStore,
  SyncedDocuments,
  type KeepingCtx,
} from '../knowledge/index.ts';
import {
  alreadyExists,
  Audit,
  Clock,
  Credentials,
  Database,
  explainingConstraints,
  invalid,
  notFound,
  withChanges,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import { homeOf, Origins } from './origins.ts';
import { SourceReader } from './source-reader.ts';
import type { SourceRow } from './source-row.ts';
import { SyncQueue } from './syncing/sync-queue.ts';

type Headers = CreateSyncedSource['headers'];

/** Each method joins the caller's transaction. A sync that it calls for begins after the commit. */
@Injectable()
export class SourcesService {
  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly collections: CollectionStore,
    private readonly credentials: Credentials,
    private readonly documents: SyncedDocuments,
    private readonly origins: Origins,
    private readonly queue: SyncQueue,
    private readonly reader: SourceReader,
  ) {
    credentials.declareStore('knowledge_sources');
  }

  async create(outer: Ctx, input: CreateSyncedSource): Promise<SyncedSource> {
    const { collectionId, name, origin, description = '', labels = [], index = true } = input;
    const { pullPolicy = 'IF_NOT_PRESENT', syncIntervalMinutes = 0 } = input;
    await this.origins.assertAllowed(outer, origin);

    return this.clearance.keep(outer, async (ctx) => {
      assertNotBuiltIn(await this.collections.lockVisible(ctx, collectionId));
      const id = randomUUID();
      const { headerNames, sealedCredentials } = this.seal(ctx, { id, origin }, input.headers);
      const source = await withUniqueName(
        this.db.one<SourceRow>(
          ctx,
          sql`INSERT INTO knowledge_sources (id, collection_id, name, description, origin, labels, index, pull_policy,
                                             sync_interval_minutes, header_names, sealed_credentials, created_at)
              VALUES (${id}, ${collectionId}, ${name}, ${description}, ${JSON.stringify(origin)}, ${labels},
                      ${index}, ${pullPolicy}, ${syncIntervalMinutes}, ${headerNames}, ${sealedCredentials},
                      ${this.clock.now()})
              RETURNING *`,
        ),
      );
      await this.queue.followSettings(ctx, source, { isOutdated: true });
      this.audit.created(ctx, 'source', audited(source));
      return this.describe(ctx, id);
    });
  }

  /** It syncs if what is fetched has changed. */
  update(
    outer: Ctx,
    id: string,
    { headers, ...changes }: UpdateSyncedSource,
  ): Promise<SyncedSource> {
    return this.holding(outer, id, async (ctx, before) => {
      const after = withChanges<SourceRow>(before, changes);
      const hasMoved = !isDeepStrictEqual(before.origin, after.origin);
      if (hasMoved) await this.origins.assertAllowed(ctx, after.origin);
      if (headers) Object.assign(after, this.seal(ctx, after, headers));
      else if (before.sealedCredentials && homeOf(before.origin) !== homeOf(after.origin))
        throw invalid(
          'headers',
          'The stored headers are for another server. Give them again, or remove them',
        );

      await withUniqueName(
        this.db.query(
          ctx,
          sql`UPDATE knowledge_sources
                 SET (name, description, origin, labels, index, pull_policy, sync_interval_minutes,
                      header_names, sealed_credentials)
                   = (${after.name}, ${after.description}, ${JSON.stringify(after.origin)}, ${after.labels},
                      ${after.index}, ${after.pullPolicy}, ${after.syncIntervalMinutes},
                      ${after.headerNames}, ${after.sealedCredentials})
               WHERE id = ${id}`,
        ),
      );
      if (!isDeepStrictEqual(before.labels, after.labels)) await this.documents.relabel(ctx, after);
      if (before.index && !after.index) await this.unindex(ctx, after);

      const hasNewHeaders = before.sealedCredentials !== after.sealedCredentials;
      const isOutdated =
        hasMoved || hasNewHeaders || (after.index && !before.index) || !after.syncedAt;
      if (isOutdated || !isDeepStrictEqual(timingOf(before), timingOf(after)))
        await this.queue.followSettings(ctx, after, { isOutdated });
      this.audit.updated(ctx, 'source', {
        before: audited(before),
        after: audited(after),
        unseen: {
          ...(hasMoved && { origin: 'changed' }),
          ...(hasNewHeaders && { headers: 'changed' }),
        },
      });
      return this.describe(ctx, id);
    });
  }

  /** Whatever its pull policy. */
  syncNow(outer: Ctx, id: string): Promise<SyncedSource> {
    return this.holding(outer, id, async (ctx, source) => {
      await this.queue.request(ctx, source);
      this.audit.record(ctx, 'source.sync_requested', source);
      return this.describe(ctx, id);
    });
  }

  /** With its documents. */
  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.holding(outer, id, async (ctx, source) => {
      await this.documents.remove(ctx, source);
      await this.db.query(ctx, sql`DELETE FROM knowledge_sources WHERE id = ${id}`);
      this.audit.deleted(ctx, 'source', source);
      return { id };
    });
  }

  private async unindex(ctx: KeepingCtx, source: SourceRow): Promise<void> {
    await this.documents.remove(ctx, source);
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_source_files SET document_id = NULL WHERE source_id = ${source.id}`,
    );
  }

  private seal(
    ctx: TxCtx,
    { id, origin }: Pick<SourceRow, 'id' | 'origin'>,
    given: Headers = {},
  ): Pick<SourceRow, 'headerNames' | 'sealedCredentials'> {
    const headers = Object.entries(given).map(
      ([name, value]) => [name.toLowerCase(), value] as const,
    );
    if (headers.length > 0) this.origins.assertMayHaveHeaders(ctx, origin);
    return {
      headerNames: [...new Set(headers.map(([name]) => name))],
      sealedCredentials: this.credentials.seal(ctx, id, Object.fromEntries(headers)),
    };
  }

  /** Also for a caller who has just given it a label that they lack. */
  private async describe(ctx: Ctx, id: string): Promise<SyncedSource> {
    const [source] = await this.reader.withIds(ctx, [id]);
    if (!source) throw notFound('source', id);
    return source;
  }

  private holding<Result>(
    outer: Ctx,
    id: string,
    work: (ctx: KeepingCtx, source: SourceRow) => Promise<Result>,
  ): Promise<Result> {
    return this.clearance.keep(outer, async (ctx) => {
      const source = await this.queue.lock(ctx, id);
      if (!source) throw notFound('source', id);
      await this.reader.get(ctx, id);
      return work(ctx, source);
    });
  }
}

function timingOf({ pullPolicy, syncIntervalMinutes }: SourceRow): object {
  return { pullPolicy, syncIntervalMinutes };
}

/** Without its full address, whose query may hold a token. */
function audited(source: SourceRow): Pick<SourceRow, 'id' | 'name'> {
  const { id, name, collectionId, description, origin, labels, index, headerNames } = source;
  const place = { type: origin.type, place: homeOf(origin) ?? localPathOf(origin) };
  const settings = { collectionId, description, labels, index, headerNames };
  return { id, name, ...place, ...settings, ...timingOf(source) };
}

function withUniqueName<Result>(write: Promise<Result>): Promise<Result> {
  return explainingConstraints(write, {
    knowledge_sources_name_unique: alreadyExists(
      'name',
      'The collection already has a source with this name.',
    ),
  });
}
