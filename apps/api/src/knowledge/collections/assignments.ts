import { Injectable } from '@nestjs/common';
import type { Assignment } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { AgentDirectory } from '../../access/index.ts';
import {
  Audit,
  Clock,
  Database,
  demand,
  invalid,
  notFound,
  truncate,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Clearance } from '../clearance.ts';
import { CollectionStore, isVisibleTo } from './collection-store.ts';
import { CollectionsService } from './collections.service.ts';

/** Which agents search which collections. */
@Injectable()
export class Assignments {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly audit: Audit,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly collections: CollectionsService,
    private readonly store: CollectionStore,
  ) {}

  async hasAny(ctx: Ctx, agentId: string): Promise<boolean> {
    const found = await this.db.first(
      ctx,
      sql`SELECT FROM knowledge_assignments WHERE agent_id = ${agentId} LIMIT 1`,
    );
    return found !== undefined;
  }

  assign(outer: Ctx, { collectionId, agentId }: Assignment): Promise<Assignment> {
    demand(outer, 'knowledge:assign');

    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.store.lockVisible(ctx, collectionId);
      await this.nameOf(ctx, agentId);
      const added = await this.db.first(
        ctx,
        sql`INSERT INTO knowledge_assignments (collection_id, agent_id, created_at)
            VALUES (${collectionId}, ${agentId}, ${this.clock.now()})
            ON CONFLICT DO NOTHING RETURNING agent_id`,
      );
      if (added) this.audit.record(ctx, 'collection.assigned', collection, { agentId });
      return { collectionId, agentId };
    });
  }

  unassign(outer: Ctx, { collectionId, agentId }: Assignment): Promise<Assignment> {
    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.store.lockVisible(ctx, collectionId);
      await this.nameOf(ctx, agentId);
      const removed = await this.db.first(
        ctx,
        sql`DELETE FROM knowledge_assignments
             WHERE collection_id = ${collectionId} AND agent_id = ${agentId} RETURNING agent_id`,
      );
      if (removed) this.audit.record(ctx, 'collection.unassigned', collection, { agentId });
      return { collectionId, agentId };
    });
  }

  /** Where content for the agent goes: the wanted one of its collections, its first, or a new one. */
  async collectionFor(ctx: TxCtx, agentId: string, wantedId: string | undefined): Promise<string> {
    const agentName = await this.nameOf(ctx, agentId);
    // Two first loads at once must not make two collections.
    await this.db.query(ctx, sql`SELECT pg_advisory_xact_lock(hashtext(${`load ${agentId}`}))`);
    const assigned = await this.db.query<{ id: string }>(
      ctx,
      sql`SELECT id FROM knowledge_assignments AS assignment
            JOIN knowledge_collections AS collection ON id = collection_id
           WHERE agent_id = ${agentId} AND NOT built_in AND ${isVisibleTo(ctx)}
           ORDER BY assignment.created_at, id`,
    );
    const found = assigned.find(({ id }) => id === (wantedId ?? id));
    if (found) return found.id;
    if (wantedId) throw invalid('collectionId', 'The agent has no collection with this id');

    const name = `${truncate(agentName, 90)} (${agentId})`;
    const { id } = await this.collections.create(ctx, { name });
    await this.assign(ctx, { collectionId: id, agentId });
    return id;
  }

  async nameOf(ctx: Ctx, agentId: string): Promise<string> {
    const name = await this.agents.get().nameOf(ctx, agentId);
    if (name === undefined) throw notFound('agent', agentId);
    return name;
  }
}
