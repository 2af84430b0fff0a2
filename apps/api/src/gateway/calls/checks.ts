import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { isLive, type GatewayAnswer, type JsonObject } from '@signalbox/contracts';
import { RecentKeys } from '../../access/index.ts';
import {
  ActionsService,
  OutsideActions,
  refusingDecision,
  type Admission,
  type Candidate,
  type OutsideProposal,
} from '../../actions/index.ts';
import { ApprovalQueue } from '../../approvals/index.ts';
import type { SessionWriter } from '../../ledger/index.ts';
import {
  Database,
  demand,
  invalid,
  SteadyReads,
  userIdOf,
  type TxCtx,
} from '../../platform/index.ts';
import { ToolRegistry, type AnyTool } from '../../tools/index.ts';
import { askerOf } from '../asker.ts';
import { OutsideSessions } from '../sessions/outside-sessions.ts';
import { AwaitedCalls } from './awaited-calls.ts';
import { SessionOverError, type CallRequest } from './call-request.ts';
import { readStanding, type Asked, type CallStanding, type Standing } from './standing.ts';
import { Stops, type Stop } from './stops.ts';

export interface Answer extends GatewayAnswer {
  /** It is among the `AwaitedCalls`. Never set for the gateway's own routes. */
  isAwaited?: true;
  /** Signalbox is to run it, and no earlier request asked for it. */
  isNew?: true;
}

interface Check extends Asked, Omit<CallRequest, 'isShared'> {
  input: JsonObject;
  /** The action whose approval the call names. */
  approved: Candidate[];
  isSessionNamed: boolean;
}

/** What the checks of one transaction share. */
interface Round {
  ctx: TxCtx;
  standing: Standing;
  agentStop: Stop | undefined;
  /** Those that Signalbox is asked to run, and any other once a call has needed it. */
  tools: Map<string, AnyTool>;
  opened: Set<string>;
  /** The actions of this round, which `standing` cannot know of. */
  made: (Check & { actionId: string; isGranted: boolean; isAwaited: boolean })[];
}

/** Decides calls of one caller and origin in one transaction: stops, then retries, then the action path. */
@Injectable()
export class Checks {
  private readonly standings = new SteadyReads<Standing>();
  private readonly toolRows = new SteadyReads<AnyTool[]>();

  constructor(
    private readonly db: Database,
    private readonly actions: ActionsService,
    private readonly approvals: ApprovalQueue,
    private readonly awaited: AwaitedCalls,
    private readonly keys: RecentKeys,
    private readonly outside: OutsideActions,
    private readonly sessions: OutsideSessions,
    private readonly stops: Stops,
    private readonly tools: ToolRegistry,
  ) {}

  async decide(ctx: TxCtx, requests: CallRequest[]): Promise<Answer[]> {
    const checks: Check[] = [];
    for (const request of requests) checks.push(await this.identify(ctx, request));
    const idsOf = (isNamed: boolean): string[] =>
      checks
        .filter(({ isSessionNamed }) => isSessionNamed === isNamed)
        .map(({ sessionId }) => sessionId);

    // These travel together, and Postgres runs each once the one before it is through.
    const [{ opened, wereLockedAtOnce }, early, found] = await Promise.all([
      this.sessions.lockOrOpen(
        ctx,
        { known: idsOf(true), fresh: idsOf(false) },
        requests[0]?.origin,
      ),
      this.standingOf(ctx, checks),
      this.toolsToRun(ctx, checks),
      this.keys.confirm(ctx),
    ]);
    const standing = wereLockedAtOnce ? early : await readStanding(this.db, ctx, checks);
    const tools = new Map(found.map((tool) => [tool.name, tool]));
    const agentStop = await this.stops.ofAgent(ctx, standing);
    const round: Round = { ctx, standing, agentStop, tools, opened, made: [] };

    const answers: Answer[] = [];
    for (const [index, check] of checks.entries())
      answers.push(await this.answer(round, check, standing.calls[index] as CallStanding));
    return answers;
  }

  /** Only a lone call is guessed at: batches differ too much, and hide the wait in other ways. */
  private standingOf(ctx: TxCtx, checks: Check[]): Promise<Standing> {
    const reading = readStanding(this.db, ctx, checks);
    if (checks.length > 1) return reading;
    return this.standings.read(ctx, `${ctx.principal.actor.id} ${checks[0]?.tool}`, reading);
  }

  private toolsToRun(ctx: TxCtx, checks: Check[]): Promise<AnyTool[]> {
    const names = checks.filter(({ runBy }) => runBy === 'SIGNALBOX').map(({ tool }) => tool);
    const reading = this.tools.byNames(ctx, names);
    return names.length === 1 ? this.toolRows.read(ctx, names.join(), reading) : reading;
  }

  private async identify(ctx: TxCtx, request: CallRequest): Promise<Check> {
    const { call, offered, awaited, isShared = false } = request;
    if (userIdOf(ctx) !== null && !offered) demand(ctx, 'tools:run');
    const { tool, input = {}, callId = null } = call;
    const approval = call.approvalId ? await this.approvals.row(ctx, call.approvalId) : undefined;
    const sessionId = call.sessionId ?? approval?.sessionId;
    return {
      ...request,
      isShared,
      isAwaitable: awaited !== undefined,
      tool,
      input,
      callId,
      fingerprint: this.outside.fingerprintOf(tool, input),
      sessionId: sessionId ?? randomUUID(),
      isSessionNamed: sessionId !== undefined,
      approved:
        approval?.kind === 'TOOL_CALL' ? [{ actionId: approval.actionId, byApproval: true }] : [],
    };
  }

  private async answer(round: Round, asked: Check, known: CallStanding): Promise<Answer> {
    const { ctx, standing } = round;
    const same = round.made.filter(
      (made) => made.sessionId === asked.sessionId && made.fingerprint === asked.fingerprint,
    );
    const awaitedId = asked.isAwaitable
      ? (same.find(({ isAwaited }) => isAwaited)?.callId ?? known.awaitedId)
      : null;
    const check = { ...asked, callId: awaitedId ?? asked.callId };
    const session = await this.sessions.own(ctx, check.sessionId);
    const isUnderWay = isLive(session.state.status);
    if (check.onlyIfLive && (!isUnderWay || round.opened.has(check.sessionId)))
      throw new SessionOverError();
    const proposal = await this.proposalOf(round, session, check, known);

    const twinId =
      same.findLast(({ callId }) => callId !== null && callId === check.callId)?.actionId ??
      known.twinId;
    const candidates = [
      ...check.approved,
      ...(twinId ? [{ actionId: twinId, byApproval: false }] : []),
    ];
    const earlier = await this.outside.repeatedBy(
      ctx,
      session,
      proposal,
      candidates,
      known.firstSeq,
    );

    const grantedJustNow = standing.limits.maxRepeats
      ? same.filter(({ isGranted }) => isGranted).length
      : 0;
    const repeats = earlier || !isUnderWay ? 0 : known.repeats + grantedJustNow;
    const stop =
      (await this.stops.terminationOf(ctx, session.state)) ??
      round.agentStop ??
      this.stops.ofSession(session.state, standing, { tool: check.tool, repeats });
    if (stop) return this.turnAway(round, session, earlier ? undefined : proposal, stop);

    // Asking how things stand is no sign that the agent has gone back to work.
    const goesOn = !earlier || earlier.status === 'APPROVED';
    if (goesOn && (!isUnderWay || known.isEnding)) await this.sessions.resume(ctx, session);
    if (earlier) {
      const current = await this.outside.answer(ctx, session, proposal, earlier);
      return toAnswer(session, current, awaitedId !== null);
    }

    const admission = await this.actions.propose(ctx, session, proposal);
    const isGranted =
      check.runBy === 'CALLER' && !admission.refusal && admission.approvalId === null;
    const isAwaited =
      check.awaited === 'ALWAYS' || (check.isAwaitable && admission.approvalId !== null);
    if (isAwaited) await this.awaited.add(ctx, check);
    round.made.push({ ...check, actionId: admission.actionId, isGranted, isAwaited });
    const answer = toAnswer(session, admission, isAwaited);
    return check.runBy === 'SIGNALBOX' ? { ...answer, isNew: true } : answer;
  }

  private async proposalOf(
    round: Round,
    session: SessionWriter,
    check: Check,
    known: CallStanding,
  ): Promise<OutsideProposal> {
    const { call, tool: name, input, callId, fingerprint, runBy, origin } = check;
    const { groupId, revision, isEmergency } = round.standing;
    const tool = check.offered ?? (await this.toolOf(round, check, known));

    return {
      by: askerOf(round.ctx, origin),
      groupId,
      runId: null,
      parentRunId: null,
      callId: callId ?? '',
      name,
      tool,
      arguments: input,
      turn: session.state.turns,
      timeLeftMs: null,
      conditions: { revision, isStopped: isEmergency },
      outside: {
        runBy,
        fingerprint,
        captureInput: call.captureInput ?? true,
        span: call.span,
      },
    };
  }

  private async toolOf(
    { ctx, tools, standing: { tools: own } }: Round,
    { tool: name, runBy, origin }: Check,
    { isRegistered }: CallStanding,
  ): Promise<AnyTool | undefined> {
    if (isRegistered && !tools.has(name))
      for (const found of await this.tools.byNames(ctx, [name])) tools.set(name, found);
    // An agent that lists no tools gets the registered ones, but none that is built in.
    const mayBeBuiltIn = runBy === 'SIGNALBOX' && (userIdOf(ctx) !== null || own.includes(name));
    const tool = isRegistered || mayBeBuiltIn ? tools.get(name) : undefined;
    if (runBy === 'CALLER') return tool;

    const advice = origin === 'GATEWAY' ? '. To run your own, use check' : '';
    if (!tool) throw invalid('tool', `There is no tool named "${name}"${advice}`);
    if (own.length > 0 && !own.includes(name))
      throw invalid('tool', `"${name}" is not among this agent's tools`);
    return tool;
  }

  /** `unrecorded` is the call, unless the ledger has it already. */
  private async turnAway(
    { ctx, standing, opened }: Round,
    session: SessionWriter,
    unrecorded: OutsideProposal | undefined,
    stop: Stop,
  ): Promise<Answer> {
    const { id: sessionId } = session.state;
    const decision = refusingDecision({ results: [], revision: standing.revision }, stop.reason);
    if (unrecorded) this.actions.turnAway(session, unrecorded, decision);
    await this.stops.apply(ctx, session, stop, {
      isNew: opened.has(sessionId),
      groupId: standing.groupId,
    });
    return { ...decision, approvalId: null, sessionId, actionId: null, stopped: true };
  }
}

function toAnswer(
  session: SessionWriter,
  { decision, approvalId, actionId }: Admission,
  isAwaited: boolean,
): Answer {
  return {
    ...decision,
    approvalId,
    sessionId: session.state.id,
    actionId,
    stopped: false,
    ...(isAwaited && { isAwaited }),
  };
}
