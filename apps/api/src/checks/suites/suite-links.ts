import { Injectable } from '@nestjs/common';
import type { CheckSource, SuiteSettings } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { AgentsService } from '../../agents/index.ts';
import { Database, invalid, isSameJson, References, type TxCtx } from '../../platform/index.ts';
import { ToolRegistry } from '../../tools/index.ts';

/** An import removes its tools and collections together with the suite that names them. */
const MADE_BY_HAND = sql`import_id IS NULL`;

/** What a suite names must exist, and cannot be deleted from under it. */
@Injectable()
export class SuiteLinks {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentsService,
    private readonly tools: ToolRegistry,
    references: References,
  ) {
    references.declare('agent', (ctx, agentId) => this.having(ctx, { targets: [{ agentId }] }));
    references.declare('provider', (ctx, providerId) =>
      this.having(ctx, { targets: [{ providerId }] }),
    );
    references.declare('tool', (ctx, name) =>
      this.having(ctx, { toolsets: [{ tools: [name] }] }, MADE_BY_HAND),
    );
    references.declare('collection', (ctx, collectionId) =>
      this.having(ctx, { sources: [{ collectionId }] }, MADE_BY_HAND),
    );
  }

  /** Only what is new, so that a suite which has lost something can still be edited. */
  async assertExist(ctx: TxCtx, suite: SuiteSettings, before?: SuiteSettings): Promise<void> {
    for (const [at, { agentId, providerId }] of added(suite.targets, before?.targets)) {
      if (agentId !== null) await this.agents.assertRunnable(ctx, agentId, `targets.${at}.agentId`);
      if (providerId !== null && !(await this.exists(ctx, sql`providers WHERE id = ${providerId}`)))
        throw invalid(`targets.${at}.providerId`, 'There is no provider with this id');
    }
    for (const [at, source] of added(suite.sources, before?.sources))
      await this.assertSourceExists(ctx, source, `sources.${at}`);
    for (const [at, { tools }] of added(suite.toolsets, before?.toolsets))
      await this.tools.assertExist(ctx, tools, `toolsets.${at}.tools`);
  }

  /** Whether it is there, and the caller's labels let them search it. */
  isSearchable(
    ctx: TxCtx,
    { collectionId, sourceId }: Omit<CheckSource, 'name'>,
  ): Promise<boolean> {
    const { labels } = ctx.principal;
    return this.exists(
      ctx,
      sql`knowledge_collections WHERE id = ${collectionId} AND labels <@ ${labels}
            AND (${sourceId}::uuid IS NULL OR EXISTS (
                   SELECT FROM knowledge_sources WHERE id = ${sourceId} AND labels <@ ${labels}))`,
    );
  }

  private async assertSourceExists(ctx: TxCtx, source: CheckSource, path: string): Promise<void> {
    const { collectionId, sourceId } = source;
    if (collectionId === null) return;
    if (!(await this.exists(ctx, sql`knowledge_collections WHERE id = ${collectionId}`)))
      throw invalid(`${path}.collectionId`, 'There is no collection with this id');
    const inCollection = sql`knowledge_sources WHERE id = ${sourceId} AND collection_id = ${collectionId}`;
    if (sourceId !== null && !(await this.exists(ctx, inCollection)))
      throw invalid(`${path}.sourceId`, 'The collection has no source with this id');
  }

  private async exists(ctx: TxCtx, row: Sql): Promise<boolean> {
    return (await this.db.first(ctx, sql`SELECT FROM ${row} FOR KEY SHARE`)) !== undefined;
  }

  private async having(ctx: TxCtx, part: object, condition = sql`true`): Promise<string[]> {
    const suites = await this.db.query<{ name: string }>(
      ctx,
      sql`SELECT name FROM check_suites
           WHERE settings @> ${JSON.stringify(part)} AND ${condition} ORDER BY name`,
    );
    return suites.map(({ name }) => `the suite "${name}"`);
  }
}

function added<Item>(items: Item[], before: Item[] = []): [number, Item][] {
  return [...items.entries()].filter(([, item]) => !before.some((old) => isSameJson(old, item)));
}
