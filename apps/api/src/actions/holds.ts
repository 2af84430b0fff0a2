import { Injectable } from '@nestjs/common';
import type { Gate, JsonObject } from '@signalbox/contracts';
import { Requests, type ApprovalRow } from '../approvals/index.ts';
import type { SessionWriter } from '../ledger/index.ts';
import { DAY, Masker, SECOND, type TxCtx } from '../platform/index.ts';
import {
  sessionFactsOf,
  stagesOf,
  type Hold,
  type SessionFacts,
  type Stage,
} from '../policy/index.ts';
import { ActionStore, type Action, type NewAction } from './action-store.ts';
import type { Proposal } from './proposal.ts';
import { shownOf } from './request-event.ts';

interface Held {
  proposal: Proposal;
  action: Omit<NewAction, 'status' | 'holding'>;
  arguments: JsonObject;
  holds: Hold[];
  /** As it was before the call. */
  sessionBefore: SessionFacts;
}

/** Puts a call before each group that has a say, one after the other. */
@Injectable()
export class Holds {
  constructor(
    private readonly approvals: Requests,
    private readonly masker: Masker,
    private readonly store: ActionStore,
  ) {}

  /** Gives the id of the first request. */
  async begin(ctx: TxCtx, session: SessionWriter, held: Held): Promise<string> {
    const { proposal, action, holds } = held;
    const [first, ...later] = stagesOf(holds).map(({ gate, because }) => ({
      gate: proposal.outside ? withDeadline(gate) : gate,
      because,
    })) as [Stage, ...Stage[]];
    const sources = holds.map(({ source }) => source);
    const holding = { sources, later, session: sessionFactsOf(held.sessionBefore) };
    this.store.add(ctx, { ...action, status: 'HELD', holding }, held.arguments);
    this.store.flush(ctx);

    return this.approvals.raise(ctx, session, {
      kind: 'TOOL_CALL',
      agent: proposal.by,
      runId: action.runId,
      parentRunId: proposal.parentRunId,
      actionId: action.id,
      tool: this.masker.maskText(action.tool),
      toolDescription: proposal.tool?.description ?? '',
      arguments: this.masker.mask(shownOf(proposal.tool, held.arguments)) as JsonObject,
      gate: first.gate,
      heldBecause: first.because,
    });
  }

  /** Raises the request that follows an approved one. False if that was the last. */
  async goOn(
    ctx: TxCtx,
    session: SessionWriter,
    action: Action,
    approved: ApprovalRow,
  ): Promise<boolean> {
    const [next, ...later] = action.holding?.later ?? [];
    if (!action.holding || !next) return false;

    await this.store.replaceHolding(ctx, action.id, { ...action.holding, later });
    await this.approvals.raise(ctx, session, {
      ...approved,
      agent: { type: 'AGENT', id: approved.agentId, name: approved.agentName },
      parentRunId: approved.workflow?.runId ?? null,
      gate: next.gate,
      heldBecause: next.because,
    });
    return true;
  }
}

/** Nobody can tell whether an outside agent still waits, so its request does not stay for good. */
function withDeadline(gate: Gate): Gate {
  if (gate.timeoutSeconds !== null) return gate;
  return { ...gate, timeoutSeconds: DAY / SECOND, timeoutAction: 'AUTO_REJECT' };
}
