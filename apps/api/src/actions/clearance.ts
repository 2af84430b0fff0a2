import { Injectable } from '@nestjs/common';
import { isJsonObject, type JsonObject, type PolicyDecision } from '@signalbox/contracts';
import { AgentDirectory } from '../access/index.ts';
import { EmergencyStop } from '../brakes/index.ts';
import type { SessionWriter } from '../ledger/index.ts';
import type { TxCtx } from '../platform/index.ts';
import { Policy, type Judgement } from '../policy/index.ts';
import {
  ToolExecutor,
  ToolRates,
  isForbiddenTool,
  whyNotRunnable,
  withDefaults,
  type AnyTool,
} from '../tools/index.ts';
import type { Action } from './action-store.ts';
import { refusingDecision } from './outcomes.ts';
import type { Conditions, Proposal } from './proposal.ts';

export interface Cleared {
  /** Undefined if the call is too broken to be put to the policy. */
  judgement: Judgement | undefined;
  /** What would run. */
  arguments: JsonObject;
  /** Why the tool cannot be called so, whatever the policy says. */
  fault: string | undefined;
}

/** What every call must pass, an edited one too: its tool's schema, and the policy. */
@Injectable()
export class Clearance {
  constructor(
    private readonly agents: AgentDirectory,
    private readonly emergencyStop: EmergencyStop,
    private readonly executor: ToolExecutor,
    private readonly policy: Policy,
    private readonly rates: ToolRates,
  ) {}

  async readConditions(ctx: TxCtx): Promise<Conditions> {
    const [revision, trip] = await Promise.all([
      this.policy.revision(ctx),
      this.emergencyStop.trip(ctx),
    ]);
    return { revision, isStopped: trip !== undefined };
  }

  async ofNew(ctx: TxCtx, session: SessionWriter, proposal: Proposal): Promise<Cleared> {
    const { by, groupId, name, tool, arguments: given, outside } = proposal;
    const broken = { judgement: undefined, arguments: {} };
    if (!tool && outside?.runBy !== 'CALLER')
      return { ...broken, fault: `this agent has no tool named "${name}"` };
    const obstacle =
      tool && (outside?.runBy !== 'CALLER' || isForbiddenTool(tool)) && whyNotRunnable(tool);
    if (obstacle) return { ...broken, fault: obstacle };
    if (!isJsonObject(given))
      return { ...broken, fault: 'its arguments are not a valid JSON object' };

    const input = withDefaults(tool, given);
    const judgement = await this.policy.admit(ctx, {
      tool: name,
      input,
      agent: { id: by.id, name: by.name, groupId },
      session: session.state,
      registered: tool,
      revision: proposal.conditions?.revision,
    });
    const toRun = judgement.decision.modifiedInput ?? input;
    const cleared = { judgement, arguments: toRun, fault: this.faultOf(tool, toRun) };
    if (outside?.runBy !== 'CALLER' || cleared.fault) return cleared;

    const told = tellingOfDefaults(judgement.decision, given, input);
    const isLetThrough = told.action === 'ALLOW' || told.action === 'MODIFY';
    const decision = (isLetThrough && (await this.refusalByRate(ctx, tool, told))) || told;
    return { ...cleared, judgement: { ...judgement, decision } };
  }

  /** What the policy would make of a call, without counting it. */
  ofUnmade(ctx: TxCtx, session: SessionWriter, proposal: Proposal): Promise<Judgement> {
    const { by, groupId, name, tool, arguments: given } = proposal;
    return this.policy.reconsider(ctx, {
      tool: name,
      input: isJsonObject(given) ? withDefaults(tool, given) : {},
      agent: { id: by.id, name: by.name, groupId },
      session: session.state,
      registered: tool,
    });
  }

  /** Counts a call that its outside agent is about to run. The runner counts all others. */
  async refusalByRate(
    ctx: TxCtx,
    tool: AnyTool | undefined,
    decision: PolicyDecision,
  ): Promise<PolicyDecision | undefined> {
    const over = tool && (await this.rates.take(ctx, tool));
    if (!over) return undefined;
    return {
      ...refusingDecision(decision, over.reason),
      retryAfterSeconds: over.retryAfterSeconds,
    };
  }

  /** Why a reviewer cannot have a held call run with these arguments. */
  async objectionToEdit(
    ctx: TxCtx,
    session: SessionWriter,
    { action, tool, given }: { action: Action; tool: AnyTool | undefined; given: JsonObject },
  ): Promise<string | undefined> {
    const fault = this.faultOf(tool, given);
    if (fault) return `The tool cannot be called so, because ${fault}`;

    const { decision, holds } = await this.reconsider(ctx, session, action, { input: given });
    if (decision.action === 'BLOCK') return `The edited call is blocked. ${decision.reason}`;
    // What was approved has to be what runs.
    if (decision.modifications.length > 0) {
      const changes = decision.modifications.map(({ field, reason }) => `${field}: ${reason}`);
      return `A rule would change the edited call (${changes.join('; ')})`;
    }
    const unasked = holds.find(({ source }) => !action.holding?.sources.includes(source));
    return (
      unasked &&
      `The edited call needs an approval that this request does not cover. ${unasked.because}`
    );
  }

  /** Why an approved call is blocked by now: the policy may have changed while it waited. */
  async lateObjection(
    ctx: TxCtx,
    session: SessionWriter,
    action: Action,
    { given, revision }: { given: JsonObject; revision: number },
  ): Promise<string | undefined> {
    const { decision } = await this.reconsider(ctx, session, action, { input: given, revision });
    return decision.action === 'BLOCK' ? decision.reason : undefined;
  }

  faultOf(tool: AnyTool | undefined, given: JsonObject): string | undefined {
    const fault = tool && this.executor.faultOf(tool, given);
    return fault && `its arguments are invalid: ${fault}`;
  }

  private async reconsider(
    ctx: TxCtx,
    session: SessionWriter,
    { agentId, tool, holding }: Action,
    { input, revision }: { input: JsonObject; revision?: number },
  ): Promise<Judgement> {
    const agent = await this.agents.get().find(ctx, agentId);
    return this.policy.reconsider(ctx, {
      tool,
      input,
      agent: agent ?? { id: agentId, name: session.state.agentName, groupId: null },
      // With the call itself counted, "at most ten calls" would block the tenth after its approval.
      session: holding?.session ?? session.state,
      registered: undefined,
      revision,
    });
  }
}

/** An agent that runs the tool itself has to be given the arguments that the rules saw. */
function tellingOfDefaults(
  decision: PolicyDecision,
  given: JsonObject,
  filled: JsonObject,
): PolicyDecision {
  if (filled === given || decision.action === 'BLOCK') return decision;

  const reason = "The tool's defaults were filled in.";
  const fields = Object.keys(filled).filter((field) => filled[field] !== given[field]);
  return {
    ...decision,
    ...(decision.action === 'ALLOW' && { action: 'MODIFY', reason }),
    modifiedInput: decision.modifiedInput ?? filled,
    modifications: [...fields.map((field) => ({ field, reason })), ...decision.modifications],
  };
}
