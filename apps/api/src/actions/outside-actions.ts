import { Injectable } from '@nestjs/common';
import { isJsonObject, isLive, type JsonObject, type PolicyDecision } from '@signalbox/contracts';
import { ApprovalQueue, type ApprovalRow } from '../approvals/index.ts';
import { Ledger, type SessionWriter } from '../ledger/index.ts';
import { Clock, DAY, References, Vault, type TxCtx } from '../platform/index.ts';
import { Policy } from '../policy/index.ts';
import { withDefaults, type ToolResult } from '../tools/index.ts';
import { ActionStore, type Action } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { Clearance } from './clearance.ts';
import { blocked, refusingDecision, refused } from './outcomes.ts';
import type { Admission, Proposal } from './proposal.ts';

export type OutsideProposal = Proposal & Required<Pick<Proposal, 'outside' | 'conditions'>>;

/** An action that a request may be about, and whether the request named its approval. */
export interface Candidate {
  actionId: string;
  byApproval: boolean;
}

/** How long after its approval a call can still be made. */
const APPROVAL_LASTS_MS = DAY;

const APPROVED_WITH_CHANGES = 'The call was approved with other arguments. Use those.';

/** An outside agent cannot be resumed, so it asks again. This answers for the action that it means. */
@Injectable()
export class OutsideActions {
  constructor(
    private readonly actions: ActionsService,
    private readonly approvals: ApprovalQueue,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly ledger: Ledger,
    private readonly policy: Policy,
    private readonly store: ActionStore,
    private readonly vault: Vault,
    references: References,
  ) {
    references.declare('tool', async (ctx, name) =>
      (await store.sessionsAwaiting(ctx, name)).map(
        (id) => `a pending approval in the session "${id}"`,
      ),
    );
  }

  fingerprintOf(tool: string, input: JsonObject): string {
    return this.vault.fingerprint([tool, input]);
  }

  /** The first of the candidates that the proposal repeats. Anything else is a new action. */
  async repeatedBy(
    ctx: TxCtx,
    session: SessionWriter,
    proposal: OutsideProposal,
    candidates: Candidate[],
    runStartSeq: number,
  ): Promise<Action | undefined> {
    const { runBy, fingerprint } = proposal.outside;
    for (const { actionId, byApproval } of candidates) {
      const action = await this.store.get(ctx, actionId);
      if (action.sessionId !== session.state.id) continue;
      const isSame = action.fingerprint === fingerprint;

      if (action.runBy === null) {
        const isAsApproved = byApproval && this.fingerprintToRun(action) === fingerprint;
        if (isSame || isAsApproved) return action;
        continue;
      }
      // Whoever has reported an outcome or left the run got the answer, and now wants another call.
      const isRunOver =
        !isLive(session.state.status) || (action.takenSeq ?? action.seq ?? 0) < runStartSeq;
      const isSpent = action.runBy === 'CALLER' && (action.status === 'DONE' || isRunOver);
      if (isSame && action.callId === proposal.callId && action.runBy === runBy && !isSpent)
        return action;
    }
    return undefined;
  }

  /** The action's answer as of now. This is where an approval is spent. */
  async answer(
    ctx: TxCtx,
    session: SessionWriter,
    proposal: OutsideProposal,
    found: Action,
  ): Promise<Admission> {
    const approval = found.holding ? await this.approvals.latestOf(ctx, found) : undefined;
    const first = await this.firstDecision(ctx, session, found);
    const about = { actionId: found.id, approvalId: approval?.id ?? null };

    let action = found;
    if (found.status === 'APPROVED') {
      const refusal = await this.lateRefusal(ctx, session, proposal, found, approval);
      // A call that the rate holds back keeps its approval for the next try.
      const decision =
        !refusal &&
        proposal.outside.runBy === 'CALLER' &&
        (await this.clearance.refusalByRate(ctx, proposal.tool, first));
      if (decision) return { ...about, decision };
      action = refusal
        ? await this.refuse(ctx, session, found, refusal)
        : await this.take(ctx, session, proposal, found);
    }

    if (action.status === 'HELD') return { ...about, decision: { ...first, action: 'ESCALATE' } };
    if (action.runBy === null) {
      const error = this.store.resultOf(action)?.error ?? '';
      return {
        ...about,
        decision: first.action === 'BLOCK' ? first : refusingDecision(first, error),
      };
    }

    // The caller of a retry has yet to run the tool, so a new rule is still in time.
    const { revision } = proposal.conditions;
    if (found.status === 'GRANTED' && first.revision !== revision) {
      const objection = await this.clearance.lateObjection(ctx, session, action, {
        given: this.store.argumentsOf(action),
        revision,
      });
      if (objection !== undefined)
        return { ...about, decision: refusingDecision(first, objection) };
    }
    return { ...about, decision: this.lettingThrough(first, proposal, action, approval) };
  }

  private async lateRefusal(
    ctx: TxCtx,
    session: SessionWriter,
    { tool, conditions: { revision } }: OutsideProposal,
    action: Action,
    approval: ApprovalRow | undefined,
  ): Promise<ToolResult | undefined> {
    const given = this.store.argumentsOf(action);
    const objection = await this.clearance.lateObjection(ctx, session, action, { given, revision });
    if (objection !== undefined) return blocked(objection);

    const isStale = (approval?.decidedAt ?? 0) < this.clock.fromNow(-APPROVAL_LASTS_MS);
    const fault = isStale
      ? 'its approval is more than a day old'
      : this.clearance.faultOf(tool, given);
    return fault === undefined ? undefined : refused(fault);
  }

  private async refuse(
    ctx: TxCtx,
    session: SessionWriter,
    { id }: Action,
    refusal: ToolResult,
  ): Promise<Action> {
    await this.actions.settle(ctx, session, id, refusal);
    return this.store.get(ctx, id);
  }

  private async take(
    ctx: TxCtx,
    session: SessionWriter,
    { tool, callId, outside }: OutsideProposal,
    action: Action,
  ): Promise<Action> {
    const { runBy, fingerprint } = outside;
    const taking = {
      toolId: tool?.id ?? null,
      fingerprint,
      callId: callId || null,
      runBy,
      takenSeq: session.state.eventCount,
    };
    const taken = await this.store.take(ctx, action.id, taking);
    await this.actions.handOver(ctx, session, taken);
    return taken;
  }

  private lettingThrough(
    first: PolicyDecision,
    { name, tool, arguments: given, outside }: OutsideProposal,
    action: Action,
    approval: ApprovalRow | undefined,
  ): PolicyDecision {
    // Defaults are a change only to whoever has to run the call.
    const asked =
      outside.runBy === 'SIGNALBOX' && isJsonObject(given)
        ? this.fingerprintOf(name, withDefaults(tool, given))
        : outside.fingerprint;
    if ([asked, outside.fingerprint].includes(this.fingerprintToRun(action)))
      return { ...first, action: 'ALLOW', reason: '', modifiedInput: null, modifications: [] };

    const modifiedInput = this.store.argumentsOf(action);
    if (!approval) return { ...first, modifiedInput };
    return { ...first, action: 'MODIFY', reason: APPROVED_WITH_CHANGES, modifiedInput };
  }

  private async firstDecision(
    ctx: TxCtx,
    session: SessionWriter,
    action: Action,
  ): Promise<PolicyDecision> {
    const event = await this.ledger.event(ctx, session, { seq: action.seq ?? 0 });
    const decision = event?.type === 'tool.requested' ? event.data.decision : undefined;
    if (!decision) throw new Error(`The action ${action.id} has no decision in the ledger.`);
    return { ...decision, results: await this.policy.resultsOf(ctx, action.tool, decision) };
  }

  private fingerprintToRun(action: Action): string {
    return this.fingerprintOf(action.tool, this.store.argumentsOf(action));
  }
}
