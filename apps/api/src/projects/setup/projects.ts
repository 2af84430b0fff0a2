import { Injectable } from '@nestjs/common';
import sql from 'sql-template-tag';
import { Clearance, CollectionsService } from '../../knowledge/index.ts';
import { Credentials, Database, invalid, truncate, type TxCtx } from '../../platform/index.ts';
import { ProjectStore } from '../project-store.ts';
import { originAt, ROOT_SOURCE, type ProjectRow, type ProjectSource } from '../project.ts';
import { fromSealed, toSealed, type ProjectSecrets } from '../secrets.ts';
import { ProjectSources, type Layout } from './project-sources.ts';

export type ProjectPlan = Pick<ProjectRow, 'id' | 'name' | 'description' | 'library'> &
  Layout<ProjectSource>;

/** Sets up a project with its collection and sources, in an importer's transaction. */
@Injectable()
export class Projects {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly collections: CollectionsService,
    private readonly credentials: Credentials,
    private readonly sources: ProjectSources,
    private readonly store: ProjectStore,
  ) {}

  async secretsOf(ctx: TxCtx, id: string): Promise<ProjectSecrets> {
    return this.open(await this.store.find(ctx, id));
  }

  async put(
    ctx: TxCtx,
    plan: ProjectPlan,
    warnings: string[],
  ): Promise<ProjectRow & { collectionId: string }> {
    const { secrets, ...fields } = plan;
    const { id, root } = plan;
    const held = await this.store.find(ctx, id);
    if (root !== null && root !== held?.root) {
      const refusal = await this.sources.refusalOf(ctx, originAt(root, ['**']));
      if (refusal !== undefined) throw invalid('root', refusal);
    }

    const collectionId = held?.collectionId ?? (await this.createCollection(ctx, plan));
    const before = {
      root: held?.root ?? null,
      sources: held?.sources ?? [],
      secrets: this.open(held),
    };
    const now = { root, secrets, sources: [...plan.sources, ...rootSourceOf(plan)] };
    const row = {
      ...fields,
      collectionId,
      sources: await this.sources.follow(ctx, collectionId, { before, now }, warnings),
      sealedCredentials: this.credentials.seal(ctx, id, toSealed(secrets)),
    };
    await this.store.save(ctx, row);
    return row;
  }

  /** The collection stays if people have put anything else into it. */
  async remove(ctx: TxCtx, id: string): Promise<void> {
    const { collectionId = null, sources = [] } = (await this.store.find(ctx, id)) ?? {};
    await this.store.delete(ctx, id);
    await this.sources.remove(ctx, sources);
    if (collectionId === null) return;

    const other = await this.clearance.keep(ctx, (keeping) =>
      this.db.first(
        keeping,
        sql`SELECT FROM knowledge_documents WHERE collection_id = ${collectionId}
             UNION ALL SELECT FROM knowledge_sources WHERE collection_id = ${collectionId} LIMIT 1`,
      ),
    );
    if (!other) await this.collections.delete(ctx, collectionId);
  }

  private open(row: ProjectRow | undefined): ProjectSecrets {
    return fromSealed(row ? this.credentials.open(row) : {});
  }

  private async createCollection(
    ctx: TxCtx,
    { library, description }: ProjectPlan,
  ): Promise<string> {
    const rows = await this.db.query<{ name: string }>(
      ctx,
      sql`SELECT name FROM knowledge_collections`,
    );
    const taken = new Set(rows.map((row) => row.name.toLowerCase()));
    let name = library;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${library} (${number})`;
    const created = await this.collections.create(ctx, {
      name,
      description: truncate(description, 1999),
    });
    return created.id;
  }
}

function rootSourceOf({ root, sources }: ProjectPlan): ProjectSource[] {
  if (root === null || originAt(root, []).type !== 'GIT') return [];
  const local = sources.find(({ origin }) => origin.type === 'LOCAL');
  return [
    {
      name: ROOT_SOURCE,
      description: 'The files that file_read can read',
      origin: { type: 'LOCAL', paths: ['**'] },
      index: false,
      pullPolicy: local?.pullPolicy ?? 'ALWAYS',
      syncIntervalMinutes: local?.syncIntervalMinutes ?? 0,
    },
  ];
}
