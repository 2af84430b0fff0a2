import { Injectable } from '@nestjs/common';
import type { Search, SearchResults } from '@signalbox/contracts';
import { Authenticator } from '../../access/index.ts';
import {
  Audit,
  Database,
  demand,
  invalid,
  type Connection,
  type Ctx,
} from '../../platform/index.ts';
import { Assignments } from '../collections/assignments.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { Retriever, type Retrieval } from './retriever.ts';

/** A person's own searches. */
@Injectable()
export class SearchService {
  constructor(
    private readonly db: Database,
    private readonly assignments: Assignments,
    private readonly audit: Audit,
    private readonly authenticator: Authenticator,
    private readonly collections: CollectionStore,
    private readonly retriever: Retriever,
  ) {}

  async search(
    { ctx, signal }: Connection,
    { asUserId, ...retrieval }: Search,
  ): Promise<SearchResults> {
    const { collectionId, agentId } = retrieval;
    if (asUserId !== undefined) demand(ctx, 'access:manage');
    if (collectionId !== undefined && agentId !== undefined)
      throw invalid('agentId', 'Give either collectionId or agentId, not both');
    if (collectionId !== undefined) await this.collections.getVisible(ctx, collectionId);
    if (agentId !== undefined) await this.assignments.nameOf(ctx, agentId);

    const reader = asUserId === undefined ? ctx : await this.standIn(ctx, asUserId, retrieval);
    return this.retriever.retrieve(reader, retrieval, signal);
  }

  /** On record before anything is shown. The query is left out, since it may quote a passage. */
  private standIn(outer: Ctx, userId: string, { collectionId, agentId }: Retrieval): Promise<Ctx> {
    return this.db.transact(outer, async (ctx) => {
      const reader = await this.authenticator.rightsOf(ctx, userId);
      if (!reader) throw invalid('asUserId', 'There is no active user with this id');
      const { actor, labels } = reader.principal;
      const details = { labels, collectionId: collectionId ?? null, agentId: agentId ?? null };
      this.audit.record(ctx, 'knowledge.searched_as', actor, details);
      return reader;
    });
  }
}
