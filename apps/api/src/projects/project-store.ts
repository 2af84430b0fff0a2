import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Credentials, Database, type Ctx, type TxCtx } from '../platform/index.ts';
import type { ProjectRow } from './project.ts';

@Injectable()
export class ProjectStore {
  constructor(
    private readonly db: Database,
    credentials: Credentials,
  ) {
    credentials.declareStore('projects');
  }

  find(ctx: Ctx, id: string): Promise<ProjectRow | undefined> {
    return this.db.first(ctx, sql`SELECT * FROM projects WHERE id = ${id}`);
  }

  async save(ctx: TxCtx, row: ProjectRow): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO projects (id, name, description, root, library, collection_id, sources,
                                sealed_credentials)
          VALUES (${row.id}, ${row.name}, ${row.description}, ${row.root}, ${row.library},
                  ${row.collectionId}, ${JSON.stringify(row.sources)}, ${row.sealedCredentials})
          ON CONFLICT (id) DO UPDATE SET
            description = excluded.description, root = excluded.root,
            collection_id = excluded.collection_id, sources = excluded.sources,
            sealed_credentials = excluded.sealed_credentials`,
    );
  }

  async delete(ctx: TxCtx, id: string): Promise<void> {
    await this.db.query(ctx, sql`DELETE FROM projects WHERE id = ${id}`);
  }
}
