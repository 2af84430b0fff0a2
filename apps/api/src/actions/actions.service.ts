import { Injectable } from '@nestjs/common';
import type { EventData, PolicyDecision, Replacement } from '@signalbox/contracts';
import { Requests, type ApprovalRow } from '../approvals/index.ts';
import { Termination, type SessionWriter } from '../ledger/index.ts';
import { Masker, SYSTEM_ACTOR, type Ctx, type TxCtx } from '../platform/index.ts';
import { ToolRegistry, ToolUses, type Settle, type ToolResult } from '../tools/index.ts';
import { ActionStore, statusOnceLetThrough, type Action } from './action-store.ts';
import { Clearance, type Cleared } from './clearance.ts';
import { Dispatcher } from './dispatcher.ts';
import { Holds } from './holds.ts';
import {
  blocked,
  cancelled,
  ONLY_CHOSEN,
  refused,
  refusingDecision,
  REPLACED,
} from './outcomes.ts';
import { OutsideResults } from './outside-results.ts';
import type { Admission, Conditions, Proposal } from './proposal.ts';
import { appendRequest } from './request-event.ts';

export interface Settled {
  runId: string;
  result: ToolResult;
  /** What a reviewer gave in place of the call. */
  replacement?: Replacement;
}

type OnSettled = (ctx: TxCtx, session: SessionWriter, settled: Settled) => Promise<void>;

type Call = EventData<'tool.requested'>;

/** The one path of every tool call: check it, hold it for approval if needed, run it, record it. */
@Injectable()
export class ActionsService {
  private readonly listeners: OnSettled[] = [];

  constructor(
    private readonly approvals: Requests,
    private readonly clearance: Clearance,
    private readonly dispatcher: Dispatcher,
    private readonly holds: Holds,
    private readonly masker: Masker,
    private readonly results: OutsideResults,
    private readonly store: ActionStore,
    private readonly tools: ToolRegistry,
    private readonly uses: ToolUses,
    termination: Termination,
  ) {
    termination.onTerminate(async (ctx, session) => {
      for (const { id, status } of await store.openIn(ctx, session.state.id)) {
        await this.settle(ctx, session, id, cancelled({ wasSent: status === 'SENT' }));
      }
    });
  }

  /** Tells, in the same transaction, that one of a run's actions has its outcome. */
  onSettled(listener: OnSettled): void {
    this.listeners.push(listener);
  }

  /** For a proposer that can read them along with other things, which saves their round trips. */
  readConditions(ctx: TxCtx): Promise<Conditions> {
    return this.clearance.readConditions(ctx);
  }

  /** A call that cannot run gets its result at once, and `onSettled` is not told of it. */
  async propose(ctx: TxCtx, session: SessionWriter, proposal: Proposal): Promise<Admission> {
    const sessionBefore = session.state;
    const cleared = await this.clearance.ofNew(ctx, session, proposal);
    const { decision, refusal } = verdictOn(cleared);
    const { judgement } = cleared;
    const { seq, data: call } = appendRequest(
      session,
      proposal,
      { ...judgement, decision },
      this.masker,
    );

    const { outside } = proposal;
    const admission = { actionId: call.actionId, decision, approvalId: null };
    const action = {
      id: call.actionId,
      sessionId: session.state.id,
      seq,
      runId: proposal.runId,
      agentId: proposal.by.id,
      toolId: call.toolId,
      tool: proposal.name,
      timeLeftMs: proposal.timeLeftMs,
      holding: null,
      fingerprint: outside?.fingerprint ?? null,
      callId: (outside && proposal.callId) || null,
      runBy: null,
    };

    if (refusal) {
      recordOutcome(session, call, refusal);
      this.uses.finished(ctx, call.toolId, refusal);
      if (outside) {
        this.store.add(ctx, { ...action, status: 'DONE' }, {});
        this.store.keepResult(ctx, action.id, refusal);
      }
      return { ...admission, refusal };
    }
    if (judgement && decision.action === 'ESCALATE') {
      const held = {
        proposal,
        action,
        arguments: cleared.arguments,
        holds: judgement.holds,
        sessionBefore,
      };
      return { ...admission, approvalId: await this.holds.begin(ctx, session, held) };
    }

    const status = statusOnceLetThrough(outside?.runBy ?? 'SIGNALBOX');
    this.store.add(ctx, { ...action, status, runBy: outside?.runBy ?? null }, cleared.arguments);
    if (status === 'READY') await this.dispatcher.dispatch(ctx, session, action.id, proposal);
    else this.uses.granted(ctx, call.toolId);
    return admission;
  }

  /** Records a call that is not to be made, as the rules would show it. It counts toward no limit. */
  async recordOnly(ctx: TxCtx, session: SessionWriter, proposal: Proposal): Promise<void> {
    const judgement = await this.clearance.ofUnmade(ctx, session, proposal);
    const { data: call } = appendRequest(session, proposal, judgement, this.masker);
    recordOutcome(session, call, ONLY_CHOSEN);
  }

  /** Records a call that a stop turned away before the policy was asked. */
  turnAway(session: SessionWriter, proposal: Proposal, decision: PolicyDecision): void {
    // No rule has redacted the input, so it is left out.
    const outside = proposal.outside && { ...proposal.outside, captureInput: false };
    const { data: call } = appendRequest(
      session,
      { ...proposal, outside },
      { decision },
      this.masker,
    );
    recordOutcome(session, call, blocked(decision.reason));
  }

  /** Lets a held action go on: to its next gate, to a worker, or to wait for its outside agent. */
  async release(ctx: TxCtx, session: SessionWriter, approval: ApprovalRow): Promise<void> {
    const [action, conditions] = await Promise.all([
      this.store.get(ctx, approval.actionId),
      this.readConditions(ctx),
    ]);
    if (action.status !== 'HELD' || (await this.holds.goOn(ctx, session, action, approval))) return;
    if (action.fingerprint !== null) return this.store.release(ctx, action.id, 'APPROVED');

    const late = { given: this.store.argumentsOf(action), revision: conditions.revision };
    const [objection, tool] = await Promise.all([
      this.clearance.lateObjection(ctx, session, action, late),
      this.tools.byId(ctx, action.toolId),
    ]);
    if (objection !== undefined) return this.settle(ctx, session, action.id, blocked(objection));
    this.store.release(ctx, action.id, 'READY');
    await this.dispatcher.dispatchApproved(ctx, session, action.id, { tool, conditions });
  }

  /** For an approved action that its outside agent has come back for. */
  async handOver(ctx: TxCtx, session: SessionWriter, action: Action): Promise<void> {
    const { id: actionId, tool, runBy } = action;
    if (runBy === 'SIGNALBOX') return this.dispatcher.dispatchApproved(ctx, session, actionId);
    session.append(session.agent, 'tool.started', { runId: null, actionId, tool, attempt: 1 });
    this.uses.granted(ctx, action.toolId);
  }

  /** Records the outcome, unless the action already has one. */
  async settle(
    ctx: TxCtx,
    session: SessionWriter,
    id: string,
    outcome: ToolResult | Settle,
    replacement?: Replacement,
  ): Promise<void> {
    const action = await this.store.move(ctx, id, 'DONE');
    if (action) await this.conclude(ctx, session, action, { outcome, replacement });
  }

  /** The rest of `settle`, for an action that this transaction has moved to DONE. */
  async conclude(
    ctx: TxCtx,
    session: SessionWriter,
    action: Action,
    { outcome, replacement }: { outcome: ToolResult | Settle; replacement?: Replacement },
  ): Promise<void> {
    const { id, runId } = action;
    const result = typeof outcome === 'function' ? await outcome(ctx, session) : outcome;
    recordOutcome(session, { ...action, actionId: id }, result);
    this.uses.finished(ctx, action.toolId, result);
    if (action.fingerprint !== null) this.results.keep(ctx, id, result);
    if (runId === null) return;
    for (const listener of this.listeners)
      await listener(ctx, session, { runId, result, replacement });
  }

  /** Cancels the calls that still wait for a person, because their step no longer needs them. */
  async cancelHeld(ctx: TxCtx, session: SessionWriter): Promise<void> {
    await this.approvals.withdrawAll(ctx, session, "A reviewer gave the step's output.");
    for (const { id, status } of await this.store.openIn(ctx, session.state.id)) {
      if (status === 'HELD') await this.settle(ctx, session, id, REPLACED);
    }
  }

  /** The session's actions that wait for a person, and those on their way, deferred ones included. */
  async countOpen(
    ctx: Ctx,
    sessionId: string,
  ): Promise<{ held: number; underWay: number; deferred: number }> {
    const open = await this.store.openIn(ctx, sessionId);
    const held = open.filter((action) => action.status === 'HELD').length;
    const deferred = open.filter((action) => action.status === 'DEFERRED').length;
    return { held, underWay: open.length - held, deferred };
  }
}

/** A block is told before a fault, since mending the arguments would not help. */
function verdictOn({ judgement, fault }: Cleared): Pick<Admission, 'decision' | 'refusal'> {
  if (judgement?.decision.action === 'BLOCK')
    return { decision: judgement.decision, refusal: blocked(judgement.decision.reason) };
  if (judgement && !fault) return { decision: judgement.decision };

  const refusal = refused(fault ?? '');
  const decision = judgement?.decision ?? { results: [], revision: 0 };
  return { decision: refusingDecision(decision, refusal.error ?? ''), refusal };
}

function recordOutcome(
  session: SessionWriter,
  { runId, actionId, tool }: Pick<Call, 'runId' | 'actionId' | 'tool'>,
  result: ToolResult,
): void {
  session.append(SYSTEM_ACTOR, 'tool.finished', { runId, actionId, tool, ...result });
}
