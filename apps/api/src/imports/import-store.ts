import { Injectable } from '@nestjs/common';
import type { Import, List, ListQuery } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Credentials,
  Database,
  listPage,
  notFound,
  type Ctx,
  type TxCtx,
} from '../platform/index.ts';
import { toImport, type ImportRow } from './import-row.ts';

@Injectable()
export class ImportStore {
  constructor(
    private readonly db: Database,
    credentials: Credentials,
  ) {
    credentials.declareStore('imports');
  }

  /** Imports take turns, because each chooses its tools' names among those that are free. */
  async lock(ctx: TxCtx): Promise<void> {
    await this.db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtext('signalbox imports'))`);
  }

  list(ctx: Ctx, query: ListQuery): Promise<List<Import>> {
    return listPage(this.db, ctx, query, {
      select: sql`id, format, name, prefix, file_name, manifest_id, summary, imported_at, imported_by`,
      from: sql`imports`,
      orderBy: ['lower(name)', 'id'],
      toItem: toImport,
    });
  }

  async byId(ctx: Ctx, id: string): Promise<ImportRow> {
    const row = await this.findById(ctx, id);
    if (!row) throw notFound('import', id);
    return row;
  }

  findById(ctx: Ctx, id: string): Promise<ImportRow | undefined> {
    return this.db.first(ctx, sql`SELECT * FROM imports WHERE id = ${id}`);
  }

  find(
    ctx: Ctx,
    { format, name, prefix }: Pick<ImportRow, 'format' | 'name' | 'prefix'>,
  ): Promise<ImportRow | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT * FROM imports WHERE format = ${format} AND name = ${name} AND prefix = ${prefix}`,
    );
  }

  async save(ctx: TxCtx, row: ImportRow): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO imports (id, format, name, prefix, file_name, base_url, declaration,
                               sealed_credentials, manifest_id, summary, imported_at, imported_by)
          VALUES (${row.id}, ${row.format}, ${row.name}, ${row.prefix}, ${row.fileName},
                  ${row.baseUrl}, ${JSON.stringify(row.declaration)}, ${row.sealedCredentials},
                  ${row.manifestId}, ${JSON.stringify(row.summary)}, ${row.importedAt},
                  ${row.importedBy})
          ON CONFLICT (id) DO UPDATE SET
            file_name = excluded.file_name, base_url = excluded.base_url,
            declaration = excluded.declaration, sealed_credentials = excluded.sealed_credentials,
            manifest_id = excluded.manifest_id, summary = excluded.summary,
            imported_at = excluded.imported_at, imported_by = excluded.imported_by`,
    );
  }

  async delete(ctx: TxCtx, id: string): Promise<void> {
    await this.db.query(ctx, sql`DELETE FROM imports WHERE id = ${id}`);
  }
}
