import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  DEFAULT_GATE,
  isJsonObject,
  type Actor,
  type EventData,
  type Json,
  type JsonObject,
  type Replacement,
} from '@signalbox/contracts';
import { Requests, type ApprovalRequest } from '../approvals/index.ts';
import { Termination, type SessionWriter } from '../ledger/index.ts';
import {
  Jobs,
  Masker,
  SYSTEM_ACTOR,
  type Ctx,
  type JobType,
  type TxCtx,
} from '../platform/index.ts';
import {
  maskSensitive,
  sourceOf,
  ToolExecutor,
  type AnyTool,
  type Settle,
  type ToolResult,
} from '../tools/index.ts';
import { ActionStore } from './action-store.ts';
import { cancelled, refused, REPLACED } from './outcomes.ts';

export interface Proposal {
  /** The agent or workflow that asks. */
  by: Actor;
  runId: string | null;
  parentRunId: string | null;
  callId: string;
  name: string;
  /** Undefined if the proposer has no tool of that name. */
  tool: AnyTool | undefined;
  arguments: Json;
  turn: number;
  timeLeftMs: number | null;
}

export interface ExecuteAction {
  actionId: string;
  sessionId: string;
}

export const EXECUTE_ACTION: JobType<ExecuteAction> = { name: 'execute-action', concurrency: 256 };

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
    private readonly executor: ToolExecutor,
    private readonly jobs: Jobs,
    private readonly masker: Masker,
    private readonly store: ActionStore,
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

  /** A call that cannot run gets its result at once, and `onSettled` is not told of it. */
  async propose(
    ctx: TxCtx,
    session: SessionWriter,
    proposal: Proposal,
  ): Promise<ToolResult | undefined> {
    const { runId, callId, name, tool, turn } = proposal;
    const shown = tool ? maskSensitive(tool.inputSchema, proposal.arguments) : proposal.arguments;
    const isMasked = JSON.stringify(shown) !== JSON.stringify(proposal.arguments);
    const request = {
      runId,
      actionId: randomUUID(),
      callId,
      tool: name,
      toolId: tool?.id ?? null,
      source: tool ? sourceOf(tool) : null,
      arguments: shown,
      turn,
    };
    const forResuming = isMasked ? { arguments: this.masker.scrub(proposal.arguments) } : undefined;
    const { data: call } = session.append(proposal.by, 'tool.requested', request, forResuming);

    const checked = this.check(proposal);
    if (typeof checked === 'string') {
      recordOutcome(session, call, refused(checked));
      return refused(checked);
    }

    const { id: toolId, requireApproval } = checked.tool;
    const { actionId: id } = call;
    const status = requireApproval ? 'HELD' : 'READY';
    const { timeLeftMs } = proposal;
    const action = {
      id,
      sessionId: session.state.id,
      runId,
      toolId,
      agentId: proposal.by.id,
      tool: name,
      status,
      timeLeftMs,
    } as const;
    await this.store.add(ctx, action, checked.arguments);

    if (requireApproval)
      await this.approvals.raise(ctx, session, requestFor(proposal, call, checked.tool));
    else await this.dispatch(ctx, session, id);
    return undefined;
  }

  /** Lets a held action go on. */
  async release(ctx: TxCtx, session: SessionWriter, id: string): Promise<void> {
    if (await this.store.move(ctx, id, 'READY')) await this.dispatch(ctx, session, id);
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
    if (!action) return;

    const result = typeof outcome === 'function' ? await outcome(ctx, session) : outcome;
    recordOutcome(session, { ...action, actionId: id }, result);
    const { runId } = action;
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

  /** How many of the session's actions wait for a person, and how many are on their way. */
  async countOpen(ctx: Ctx, sessionId: string): Promise<{ held: number; underWay: number }> {
    const open = await this.store.openIn(ctx, sessionId);
    const held = open.filter((action) => action.status === 'HELD').length;
    return { held, underWay: open.length - held };
  }

  /** What every call must pass, an edited one too. Gives the fault, if there is one. */
  check({
    name,
    tool,
    arguments: given,
  }: Pick<Proposal, 'name' | 'tool' | 'arguments'>):
    | string
    | { tool: AnyTool; arguments: JsonObject } {
    if (!tool) return `this agent has no tool named "${name}"`;
    if (!isJsonObject(given)) return 'its arguments are not a valid JSON object';
    const fault = this.executor.faultOf(tool, given);
    return fault ? `its arguments are invalid: ${fault}` : { tool, arguments: given };
  }

  private dispatch(ctx: TxCtx, session: SessionWriter, actionId: string): Promise<void> {
    return this.jobs.enqueue(ctx, EXECUTE_ACTION, { actionId, sessionId: session.state.id });
  }
}

function requestFor({ by, parentRunId }: Proposal, call: Call, tool: AnyTool): ApprovalRequest {
  return {
    kind: 'TOOL_CALL',
    agent: by,
    runId: call.runId,
    parentRunId,
    actionId: call.actionId,
    tool: call.tool,
    toolDescription: tool.description,
    arguments: call.arguments as JsonObject,
    gate: tool.gate ?? DEFAULT_GATE,
    heldBecause: `The tool ${tool.name} requires approval for every call.`,
  };
}

function recordOutcome(
  session: SessionWriter,
  { runId, actionId, tool }: Pick<Call, 'runId' | 'actionId' | 'tool'>,
  result: ToolResult,
): void {
  session.append(SYSTEM_ACTOR, 'tool.finished', { runId, actionId, tool, ...result });
}
