import { Injectable } from '@nestjs/common';
import type { List, SyncedSource, SyncedSourceQuery } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Clearance } from '../knowledge/index.ts';
import { can, Database, holdsAll, listPage, notFound, when, type Ctx } from '../platform/index.ts';
import type { SourceRow } from './source-row.ts';

interface Described extends SourceRow {
  collectionName: string;
  collectionLabels: string[];
  fileCount: number;
}

const COLUMNS = sql`
  source.*, collection.name AS collection_name, collection.labels AS collection_labels,
  (SELECT count(*) FROM knowledge_source_files WHERE source_id = source.id) AS file_count`;

const SOURCES = sql`
  knowledge_sources AS source JOIN knowledge_collections AS collection ON collection.id = collection_id`;

const HIDDEN_ERROR = 'Only those who hold its labels see the reason.';

/** As with collections, whoever may change sources sees them all, but not what is in them. */
function isVisibleTo(ctx: Ctx): Sql {
  return sql`(${can(ctx, 'knowledge:modify')} OR source.labels || collection.labels <@ ${ctx.principal.labels})`;
}

@Injectable()
export class SourceReader {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
  ) {}

  list(outer: Ctx, query: SyncedSourceQuery): Promise<List<SyncedSource>> {
    return this.clearance.read(outer, (ctx) =>
      listPage(this.db, ctx, query, {
        select: COLUMNS,
        from: SOURCES,
        where: [isVisibleTo(ctx), when(query.collectionId, (id) => sql`collection_id = ${id}`)],
        orderBy: ['lower(source.name)', 'source.id'],
        toItem: (row: Described) => toSource(ctx, row),
      }),
    );
  }

  async get(ctx: Ctx, id: string): Promise<SyncedSource> {
    const [source] = await this.where(ctx, sql`source.id = ${id} AND ${isVisibleTo(ctx)}`);
    if (!source) throw notFound('source', id);
    return source;
  }

  /** Those that exist, by name, also where they are `locked` to the caller. It checks no rights. */
  withIds(ctx: Ctx, ids: string[]): Promise<SyncedSource[]> {
    return this.where(ctx, sql`source.id = ANY(${ids})`);
  }

  private where(outer: Ctx, condition: Sql): Promise<SyncedSource[]> {
    return this.clearance.read(outer, async (ctx) => {
      const rows = await this.db.adHoc<Described>(
        ctx,
        sql`SELECT ${COLUMNS} FROM ${SOURCES} WHERE ${condition} ORDER BY source.name`,
      );
      return rows.map((row) => toSource(ctx, row));
    });
  }
}

function toSource(ctx: Ctx, row: Described): SyncedSource {
  const locked = !holdsAll(ctx, [...row.labels, ...row.collectionLabels]);
  const { lastSync } = row;
  return {
    id: row.id,
    collectionId: row.collectionId,
    collectionName: row.collectionName,
    name: row.name,
    description: row.description,
    origin: row.origin,
    labels: row.labels,
    locked,
    index: row.index,
    pullPolicy: row.pullPolicy,
    syncIntervalMinutes: row.syncIntervalMinutes,
    headerNames: row.headerNames,
    syncing: row.syncId !== null,
    fileCount: row.fileCount,
    // Both can name files.
    lastSync:
      lastSync && locked
        ? { ...lastSync, skipped: [], error: lastSync.error && HIDDEN_ERROR }
        : lastSync,
    syncedAt: row.syncedAt?.toISOString() ?? null,
    nextSyncAt: row.nextSyncAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}
