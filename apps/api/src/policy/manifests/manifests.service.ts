import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type {
  JsonObject,
  List,
  Manifest,
  ManifestDetail,
  ManifestDocument,
  ManifestQuery,
  ManifestStatus,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { AgentDirectory } from '../../access/index.ts';
import {
  Audit,
  Clock,
  conflict,
  Database,
  hashJson,
  listPage,
  Masker,
  notFound,
  truncate,
  when,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Revisions } from '../revisions.ts';
import { differencesOf } from './differences.ts';
import { IS_IN_FORCE, toManifest, type ManifestRow } from './manifest-rows.ts';
import { ManifestUses } from './manifest-uses.ts';
import { termsOf } from './terms.ts';

const MOVES = {
  activated: { from: ['PENDING', 'SUSPENDED'], to: 'ACTIVE' },
  suspended: { from: ['ACTIVE'], to: 'SUSPENDED' },
  revoked: { from: ['PENDING', 'ACTIVE', 'SUSPENDED'], to: 'REVOKED' },
} satisfies Record<string, { from: ManifestStatus[]; to: ManifestStatus }>;

@Injectable()
export class ManifestsService {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly masker: Masker,
    private readonly revisions: Revisions,
    private readonly uses: ManifestUses,
  ) {}

  list(ctx: Ctx, query: ManifestQuery): Promise<List<Manifest>> {
    return listPage(this.db, ctx, query, {
      from: sql`manifests`,
      where: [
        when(query.agentId, (id) => sql`agent_id = ${id}`),
        when(query.status, (status) => sql`status = ${status}`),
      ],
      orderBy: ['registered_at', 'version', 'id'],
      descending: true,
      toItem: toManifest,
    });
  }

  async get(ctx: Ctx, id: string): Promise<ManifestDetail> {
    const row = await this.row(ctx, id);
    const isPending = row.status === 'PENDING';
    const other = await this.db.first<ManifestRow>(
      ctx,
      sql`SELECT * FROM manifests
           WHERE agent_id = ${row.agentId} AND (version < ${row.version} OR (${isPending} AND ${IS_IN_FORCE}))
           ORDER BY (${isPending} AND ${IS_IN_FORCE}) DESC, version DESC LIMIT 1`,
    );
    return {
      ...toManifest(row),
      document: row.document,
      comparedWith: other ? { id: other.id, version: other.version } : null,
      differences: other ? differencesOf(other.document, row.document) : [],
      used: await this.uses.of(ctx, row.agentId),
    };
  }

  /** `sent` is the document as it came. One that is registered and not yet retired stays as it is. */
  register(outer: Ctx, document: ManifestDocument, sent: JsonObject): Promise<ManifestDetail> {
    const { id: agentId, name, version, description } = document.agent;
    const hash = hashJson(sent);

    return this.db.transact(outer, async (ctx) => {
      await this.revisions.lock(ctx);
      await this.agents
        .get()
        .ensure(ctx, { id: agentId, name, description: truncate(description ?? '', 1999) });
      const same = await this.db.first<ManifestRow>(
        ctx,
        sql`SELECT id FROM manifests
             WHERE agent_id = ${agentId} AND hash = ${hash} AND (status = 'PENDING' OR ${IS_IN_FORCE})`,
      );
      if (same) return this.get(ctx, same.id);

      const row = await this.db.one<ManifestRow>(
        ctx,
        sql`INSERT INTO manifests (id, agent_id, agent_name, agent_version, version, status, hash,
                                   document, terms, registered_at, registered_by)
            SELECT ${randomUUID()}, ${agentId}, ${name}, ${version}, coalesce(max(version), 0) + 1,
                   'PENDING', ${hash}, ${JSON.stringify(this.masker.mask(sent))},
                   ${JSON.stringify(termsOf(document))}, ${this.clock.now()}, ${ctx.principal.actor.name}
              FROM manifests WHERE agent_id = ${agentId}
            RETURNING *`,
      );
      return this.announce(ctx, 'registered', row, null);
    });
  }

  move(outer: Ctx, id: string, move: keyof typeof MOVES, given?: string): Promise<ManifestDetail> {
    const { from, to }: { from: ManifestStatus[]; to: ManifestStatus } = MOVES[move];
    const note = given ? this.masker.maskText(given) : null;

    return this.db.transact(outer, async (ctx) => {
      await this.revisions.lock(ctx);
      const row = await this.row(ctx, id);
      if (!from.includes(row.status))
        throw conflict(
          'WRONG_STATUS',
          `The manifest is ${row.status.toLowerCase()}, so it cannot be ${move}.`,
        );

      const changed = sql`changed_at = ${this.clock.now()}, changed_by = ${ctx.principal.actor.name}`;
      if (to === 'ACTIVE') {
        await this.db.query(
          ctx,
          sql`UPDATE manifests SET status = 'SUPERSEDED', ${changed}, note = NULL
               WHERE agent_id = ${row.agentId} AND ${IS_IN_FORCE}`,
        );
      }
      await this.db.query(
        ctx,
        sql`UPDATE manifests SET status = ${to}, ${changed}, note = ${note} WHERE id = ${id}`,
      );
      return this.announce(ctx, move, row, note);
    });
  }

  private async announce(
    ctx: TxCtx,
    change: string,
    { id, agentId, agentName, version, hash }: ManifestRow,
    note: string | null,
  ): Promise<ManifestDetail> {
    await this.revisions.next(ctx);
    const details = { agentId, version, hash, ...(note !== null && { note }) };
    this.audit.record(ctx, `manifest.${change}`, { id, name: agentName }, details);
    return this.get(ctx, id);
  }

  private async row(ctx: Ctx, id: string): Promise<ManifestRow> {
    const row = await this.db.first<ManifestRow>(
      ctx,
      sql`SELECT * FROM manifests WHERE id = ${id}`,
    );
    if (!row) throw notFound('manifest', id);
    return row;
  }
}
