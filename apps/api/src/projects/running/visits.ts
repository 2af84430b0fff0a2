import { Injectable } from '@nestjs/common';
import { isStandIn } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { AgentDirectory } from '../../access/index.ts';
import { RunKnowledge } from '../../knowledge/index.ts';
import { SessionSources, type SessionWriter } from '../../ledger/index.ts';
import {
  can,
  Database,
  holdsAll,
  MASK,
  SYSTEM,
  SYSTEM_ACTOR,
  userIdOf,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { SourceReader } from '../../sources/index.ts';
import type { BuiltInCall } from '../../tools/index.ts';
import { ROOT_SOURCE, type ProjectRow } from '../project.ts';
import { TemplateError } from '../template/values.ts';
import type { Visit } from './visit.ts';

interface CollectionFacts {
  id: string;
  labels: string[];
  isAssigned: boolean;
  sourceIds: string[];
}

/** Lets a call into a project's content, and marks its session with what it saw. */
@Injectable()
export class Visits {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly knowledge: RunKnowledge,
    private readonly sessionSources: SessionSources,
    private readonly sources: SourceReader,
  ) {}

  async begin(project: ProjectRow, toolName: string, call: BuiltInCall): Promise<Visit> {
    const collection = await this.db.first<CollectionFacts>(
      SYSTEM,
      sql`SELECT id, labels,
                 ARRAY(SELECT id::text FROM knowledge_sources WHERE collection_id = collection.id) AS source_ids,
                 EXISTS (SELECT FROM knowledge_assignments
                          WHERE collection_id = collection.id AND agent_id = ${call.agentId}) AS is_assigned
            FROM knowledge_collections AS collection WHERE id = ${project.collectionId}`,
    );
    if (!collection)
      throw new TemplateError("the project's collection was deleted. Import its file again");

    const reader = await this.knowledge.readerOf(call.sessionId);
    if (!holdsAll(reader, collection.labels))
      throw new TemplateError("the caller lacks a label of the project's collection");
    await this.assertAdmitted(reader, collection, toolName, call);

    const sources = await this.sources.withIds(reader, collection.sourceIds);
    const locked = new Set<string | null>(
      sources.filter((each) => each.locked).map(({ id }) => id),
    );
    return {
      call,
      project,
      collectionId: collection.id,
      labels: collection.labels,
      reader,
      sources,
      declared: project.sources.filter(({ id, name }) => name !== ROOT_SOURCE && !locked.has(id)),
      searches: [],
      shown: new Set(),
    };
  }

  /** In the transaction that stores the call's result. */
  async record(
    ctx: TxCtx,
    session: SessionWriter,
    { collectionId, labels: ofCollection, searches, shown }: Visit,
    {
      runId,
      actionId,
      hidesQuery,
    }: Pick<BuiltInCall, 'runId' | 'actionId'> & { hidesQuery: boolean },
  ): Promise<void> {
    const sources = [...shown];
    const labels = [
      ...new Set([...ofCollection, ...sources.flatMap((each) => each.labels)]),
    ].toSorted();
    await this.sessionSources.touch(
      ctx,
      session,
      collectionId,
      sources.map(({ id }) => id),
    );
    if (labels.length > 0) {
      const retrieved = { runId, actionId, query: '', labels, passages: [], warnings: [] };
      session.append(SYSTEM_ACTOR, 'knowledge.retrieved', retrieved);
    }
    for (const found of searches) {
      const query = hidesQuery ? MASK : found.query;
      await this.knowledge.record(ctx, session, { runId, actionId }, { ...found, query });
    }
  }

  /** An outside agent without a list may call any tool, which must not open every collection to it. */
  private async assertAdmitted(
    reader: Ctx,
    { isAssigned }: CollectionFacts,
    toolName: string,
    { agentId, runId }: BuiltInCall,
  ): Promise<void> {
    if (runId !== null || isAssigned) return;
    if (isStandIn(agentId)) {
      if (userIdOf(reader) !== null && can(reader, 'knowledge:read')) return;
      throw new TemplateError('this needs the permission knowledge:read');
    }
    if (await this.agents.get().listsTool(SYSTEM, agentId, toolName)) return;
    throw new TemplateError(
      "the agent may not read this project. An administrator can add the tool to the agent's tools, or assign it the project's collection",
    );
  }
}
