import { Injectable } from '@nestjs/common';
import { isStandIn, LIMITS, type EventData, type SearchResults } from '@signalbox/contracts';
import { Authenticator } from '../../access/index.ts';
import { SessionSources, Transcript, type SessionWriter } from '../../ledger/index.ts';
import {
  Slot,
  SYSTEM,
  SYSTEM_ACTOR,
  truncate,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Retriever } from '../search/retriever.ts';

/** What one run searches in place of its agent's collections. */
export interface KnowledgeScope {
  collectionId: string;
  sourceIds?: string[];
}

type ScopeOfRun = (runId: string) => Promise<KnowledgeScope | undefined>;

export interface RunSearch {
  runId: string | null;
  sessionId: string;
  agentId: string;
  /** Default: those of the agent. */
  collectionId?: string;
  query: string;
  topK?: number;
}

export type Found = SearchResults & { query: string };

type Retrieved = EventData<'knowledge.retrieved'>;

/** An agent's searches: with the labels that its session's user has now, and always on record. */
@Injectable()
export class RunKnowledge {
  readonly scopeOfRun = new Slot<ScopeOfRun>('scope of runs');

  constructor(
    private readonly authenticator: Authenticator,
    private readonly retriever: Retriever,
    private readonly sources: SessionSources,
    private readonly transcript: Transcript,
  ) {}

  /** A session without an active user, such as a schedule's, finds only what has no label. */
  async search(
    { runId, sessionId, agentId, collectionId, query: text, topK }: RunSearch,
    signal: AbortSignal,
  ): Promise<Found> {
    const reader = await this.readerOf(sessionId);
    const query = truncate(text.trim(), LIMITS.queryCharacters);
    const scope = runId === null ? undefined : await this.scopeOfRun.get()(runId);
    // A person who asks without an agent searches all that they may read.
    const retrieval = {
      query,
      topK,
      collectionId,
      ...(scope ?? (!isStandIn(agentId) && { agentId })),
    };
    return { query, ...(await this.retriever.retrieve(reader, retrieval, signal)) };
  }

  /** Whose labels count for what the session reads. */
  async readerOf(sessionId: string): Promise<Ctx> {
    const { userId } = await this.transcript.summary(SYSTEM, sessionId);
    const user = userId === null ? undefined : await this.authenticator.rightsOf(SYSTEM, userId);
    return user ?? SYSTEM;
  }

  /** Commit it before, or together with, anything that holds or follows from the passages. */
  async record(
    ctx: TxCtx,
    session: SessionWriter,
    about: Pick<Retrieved, 'runId' | 'actionId'>,
    { query, results, warnings }: Found,
  ): Promise<Retrieved> {
    const unnumbered = results.map(
      ({ matches: _matches, strength: _strength, ...passage }) => passage,
    );
    const passages = await this.sources.add(ctx, session, unnumbered);
    const labels = [...new Set(passages.flatMap((passage) => passage.labels))].toSorted();
    const retrieved = { ...about, query, labels, passages, warnings };
    session.append(SYSTEM_ACTOR, 'knowledge.retrieved', retrieved);
    return retrieved;
  }
}
