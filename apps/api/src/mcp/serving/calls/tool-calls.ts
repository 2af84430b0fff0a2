import { randomUUID } from 'node:crypto';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { Injectable } from '@nestjs/common';
import type { JsonObject, QueuedRun, Run } from '@signalbox/contracts';
import { confirmed } from '../../../access/index.ts';
import { RunsService } from '../../../agents/index.ts';
import {
  AwaitedCalls,
  Gateway,
  SessionOverError,
  type Entrance,
  type Executed,
} from '../../../gateway/index.ts';
import { appendsTo, Transcript } from '../../../ledger/index.ts';
import {
  Bus,
  Config,
  Links,
  Problem,
  SECOND,
  stopping,
  waitUntil,
} from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';
import { Offers } from '../offers/offers.ts';
import { KeySessions } from './key-sessions.ts';
import type { Progress } from './progress.ts';
import {
  answerOf,
  CUT_SHORT,
  pending,
  RAN_ONCE,
  resultOf,
  terminated,
  withNote,
} from './results.ts';

export interface McpCall {
  name: string;
  input: JsonObject;
  progress: Progress;
  /** Fires when the caller no longer wants the answer. */
  left: AbortSignal;
}

/** One request for one call. */
interface Arrival extends McpCall {
  caller: McpCaller;
  entrance: Entrance;
  /** By `performance.now()`. After it, what has not ended is answered as pending. */
  deadline: number;
}

interface Visit extends Arrival {
  sessionId: string;
}

/**
 * Puts an MCP call to the gateway, and waits with it. An approval runs nothing by itself: a request
 * that is still there, or the same call made again, has to come back for it.
 */
@Injectable()
export class ToolCalls {
  constructor(
    private readonly awaited: AwaitedCalls,
    private readonly bus: Bus,
    private readonly config: Config,
    private readonly gateway: Gateway,
    private readonly keySessions: KeySessions,
    private readonly links: Links,
    private readonly offers: Offers,
    private readonly runs: RunsService,
    private readonly transcript: Transcript,
  ) {}

  async make(caller: McpCaller, call: McpCall): Promise<CallToolResult> {
    const { tool: offered, agentId } = await this.offers.ownNamed(caller.ctx, call.name);
    const arrival: Arrival = {
      ...call,
      input: agentId === undefined ? call.input : { ...call.input, agentId },
      caller,
      entrance: { origin: 'MCP', offered, isShared: caller.sessionId === undefined },
      deadline: performance.now() + this.config.mcpWaitSeconds * SECOND,
    };

    // An agent's run can outlast the request too, and a repeat must not start another.
    const { visit, first } = await this.begin(
      arrival,
      agentId === undefined ? 'IF_HELD' : 'ALWAYS',
    );
    const execution = await this.waitForDecision(visit, first);
    if (execution.action === 'ESCALATE') return pending(execution, this.linkTo(execution));

    const run =
      agentId !== undefined && execution.outcome === 'SUCCESS'
        ? await this.waitForRun(visit, agentId, execution)
        : undefined;
    const result = run ? answerOf(run) : await this.resultOf(visit, execution);
    const isFinal = !execution.stopped && (!run || hasEnded(run));
    if (!first.isAwaited || !isFinal) return result;

    // One who has left has been told nothing, so their repeat gets this outcome.
    if (visit.left.aborted) throw stopping();
    const isFirstTold = await this.awaited.close(caller.ctx, first.actionId ?? '');
    return isFirstTold || execution.outcome === null ? result : withNote(result, RAN_ONCE);
  }

  /** Finds the call's session, and puts the call to the gateway. */
  private async begin(
    arrival: Arrival,
    awaited: Entrance['awaited'],
  ): Promise<{ visit: Visit; first: Executed }> {
    const { caller } = arrival;
    const beginIn = async (
      sessionId: string,
      onlyIfLive = false,
    ): Promise<{ visit: Visit; first: Executed }> => {
      const visit = { ...arrival, sessionId };
      return { visit, first: await this.execute(visit, randomUUID(), { awaited, onlyIfLive }) };
    };
    if (caller.sessionId !== undefined) return beginIn(caller.sessionId);

    const recalled = this.keySessions.recall(caller);
    try {
      if (recalled !== undefined) return await beginIn(recalled, true);
    } catch (error) {
      if (!(error instanceof SessionOverError)) throw error;
    }
    return beginIn(await this.keySessions.currentOf(await confirmed(caller)));
  }

  private async execute(
    visit: Visit,
    callId: string,
    terms?: Pick<Entrance, 'awaited' | 'onlyIfLive'>,
  ): Promise<Executed> {
    const { caller, name: tool, input, sessionId, entrance, left } = visit;
    if (left.aborted) throw stopping();
    const call = { tool, input, sessionId, callId };
    try {
      return await this.gateway.execute(caller, call, { ...entrance, ...terms });
    } catch (error) {
      // The gateway advises a retry, but without a call id that could run the tool twice.
      if (caller.signal.aborted) throw new Problem(503, 'UNAVAILABLE', CUT_SHORT);
      throw error;
    }
  }

  /** Gives the call as still held if nobody decided it in time. */
  private async waitForDecision(visit: Visit, execution: Executed): Promise<Executed> {
    const { action, actionId, approvalId } = execution;
    if (action !== 'ESCALATE' || actionId === null) return execution;

    const { caller, sessionId, progress } = visit;
    const isOpen = (): Promise<boolean> => this.awaited.isPending(caller.ctx, approvalId ?? '');
    progress.report(`Waiting for approval ${approvalId}: ${this.linkTo(execution)}`);
    await this.wait(visit, sessionId, async () => !(await isOpen()));
    if (await isOpen()) return execution;

    progress.report('The request for approval has been decided.');
    const callId = await this.awaited.callIdOf(caller.ctx, actionId);
    const again = { ...visit, caller: { ...caller, ctx: await caller.reauthenticate() } };
    // A second group may have to approve as well.
    return this.waitForDecision(visit, await this.execute(again, callId));
  }

  private async waitForRun(visit: Visit, agentId: string, { result }: Executed): Promise<Run> {
    const { caller, progress } = visit;
    const { runId, sessionId } = result as QueuedRun;
    const address = { agentId, runId };
    progress.report(
      `The agent is running: ${this.links.to(`/sessions/${encodeURIComponent(sessionId)}`)}`,
    );
    await this.wait(visit, sessionId, async () =>
      hasEnded(await this.runs.status(caller.ctx, address)),
    );
    return this.runs.status(await caller.reauthenticate(), address);
  }

  private async wait(
    { left, deadline }: Visit,
    sessionId: string,
    until: () => Promise<boolean>,
  ): Promise<void> {
    const timeoutMs = deadline - performance.now();
    await waitUntil(this.bus, { on: appendsTo(sessionId), until, signal: left, timeoutMs });
    if (left.aborted) throw stopping();
  }

  private async resultOf(
    { caller, sessionId }: Visit,
    execution: Executed,
  ): Promise<CallToolResult> {
    if (!execution.stopped) return resultOf(execution);
    const { status } = await this.transcript.summary(caller.ctx, sessionId);
    if (status !== 'TERMINATED') return resultOf(execution);
    return terminated(execution, { isNamed: caller.sessionId !== undefined });
  }

  private linkTo({ approvalId }: Executed): string {
    return this.links.to(`/approvals?id=${approvalId}`);
  }
}

function hasEnded({ status }: Run): boolean {
  return status !== 'RUNNING' && status !== 'PAUSED';
}
