import { Injectable } from '@nestjs/common';
import type { EventData, SessionEvent } from '@signalbox/contracts';
import { placeOf, RunKnowledge } from '../../knowledge/index.ts';
import { Ledger, type SessionWriter } from '../../ledger/index.ts';
import { Database, Masker, SYSTEM, type TxCtx } from '../../platform/index.ts';
import { RunLifecycle } from './run-lifecycle.ts';
import { actorOf, RunStore, type RunRow } from './run-store.ts';

const QUOTED_PASSAGES = 3;
const NO_MODEL =
  'No model is connected to this assistant, so it quotes the passages that match best. ' +
  "For written answers, choose a provider and a model in the agent's settings.";

/** The first step of an agent that has collections: it searches them for the user's message. */
@Injectable()
export class KnowledgeStep {
  constructor(
    private readonly db: Database,
    private readonly knowledge: RunKnowledge,
    private readonly ledger: Ledger,
    private readonly lifecycle: RunLifecycle,
    private readonly masker: Masker,
    private readonly runs: RunStore,
  ) {
    knowledge.scopeOfRun.fill(
      async (id) => (await runs.find(SYSTEM, id))?.definition.knowledgeScope,
    );
  }

  isDue({ step, definition }: RunRow): boolean {
    return step === 0 && definition.hasKnowledge === true;
  }

  async take(run: RunRow, history: SessionEvent[], signal: AbortSignal): Promise<void> {
    const { id: runId, sessionId, agentId } = run;
    const message = history.findLast((event) => event.type === 'message.user');
    // A provider's embedding model would get the query, and a secret is no use for finding anything.
    const query = this.masker.maskText(message?.data.text ?? '');
    const found = await this.knowledge.search({ runId, sessionId, agentId, query }, signal);

    await this.db.transact(SYSTEM, async (ctx) => {
      const session = await this.ledger.lock(ctx, sessionId);
      const claimed = await this.runs.claimStep(ctx, runId, run.step, null);
      if (claimed?.status !== 'RUNNING') return;

      const retrieved = await this.knowledge.record(ctx, session, { runId, actionId: null }, found);
      if (run.definition.providerId === null) await this.quote(ctx, session, claimed, retrieved);
      else await this.lifecycle.schedule(ctx, session, claimed);
    });
  }

  private async quote(
    ctx: TxCtx,
    session: SessionWriter,
    run: RunRow,
    retrieved: EventData<'knowledge.retrieved'>,
  ): Promise<void> {
    const text = quotationOf(retrieved);
    await this.runs.claimStep(ctx, run.id, run.step, this.masker.maskText(text));
    session.append(actorOf(run), 'message.assistant', {
      runId: run.id,
      text,
      thinking: null,
      model: 'none',
      provider: null,
      usage: null,
      costUsd: 0,
      priceSource: null,
      latencyMs: null,
      finishReason: 'stop',
      partial: false,
    });
    await this.lifecycle.finish(ctx, session, { status: 'COMPLETED', error: null, answer: text });
  }
}

function quotationOf({ passages, warnings }: EventData<'knowledge.retrieved'>): string {
  const quotes = passages
    .slice(0, QUOTED_PASSAGES)
    .map(
      (passage) =>
        `[${passage.number}] ${placeOf(passage)}\n\n${passage.text.replaceAll(/^/gm, '> ')}`,
    );
  return [NO_MODEL, ...warnings, ...(quotes.length > 0 ? quotes : ['No passage was found.'])].join(
    '\n\n',
  );
}
