import { Injectable } from '@nestjs/common';
import { LIMITS, TEAM_STRATEGIES } from '@signalbox/contracts';
import { ActionsService, type DeferredCall } from '../../actions/index.ts';
import { Ledger, SessionSources, type SessionWriter } from '../../ledger/index.ts';
import { Clock, Problem, SYSTEM_ACTOR, type TxCtx } from '../../platform/index.ts';
import { ToolRegistry, type ToolResult } from '../../tools/index.ts';
import { RunLifecycle, type DelegatedEnd, type EndedRun } from '../engine/run-lifecycle.ts';
import { actorOf, RunStore, type RunRow } from '../engine/run-store.ts';
import { RunStarter, type Message } from '../runs/run-starter.ts';
import { DelegationTool } from './delegation-tool.ts';
import type { Team } from './rosters.ts';
import { dialogueIn, requestOf, routedIn, type Said } from './routing.ts';

const FAILURES = {
  FAILED: { status: 'ERROR', how: 'failed' },
  TIMEOUT: { status: 'TIMEOUT', how: 'ran out of time' },
  TERMINATED: { status: 'CANCELLED', how: 'was stopped' },
} as const;

/**
 * Starts a member's run for a team's call, and gives the call its result when that run ends. Each
 * happens in one transaction under the family's lock, and in between the team is only rows.
 */
@Injectable()
export class Delegations {
  constructor(
    private readonly actions: ActionsService,
    private readonly clock: Clock,
    private readonly ledger: Ledger,
    private readonly runs: RunStore,
    private readonly sources: SessionSources,
    private readonly starter: RunStarter,
    lifecycle: RunLifecycle,
    registry: ToolRegistry,
  ) {
    for (const strategy of TEAM_STRATEGIES)
      registry.addBuiltIn(new DelegationTool(strategy, this.begin.bind(this)));
    lifecycle.onDelegatedEnd.fill((ctx, child, ended) => this.finish(ctx, child, ended));
  }

  toolOf({ strategy, members }: Team): DelegationTool {
    const ids = members.map(({ id }) => id);
    return new DelegationTool(strategy, this.begin.bind(this), ids);
  }

  private async begin(
    ctx: TxCtx,
    session: SessionWriter,
    call: DeferredCall,
  ): Promise<string | undefined> {
    const { member, task } = call.arguments as { member: string; task?: string };
    const run = call.runId === null ? undefined : await this.runs.find(ctx, call.runId);
    const team = run?.definition.team;
    if (run?.status !== 'RUNNING') return "the team's run has ended";
    // A reviewer's edit has passed only the schema that all teams share.
    if (!team?.members.some(({ id }) => id === member)) return `"${member}" is not in the team`;

    const obstacle = await this.whyNoRoom(ctx, session);
    if (obstacle) return obstacle;
    const message =
      team.strategy === 'ROUTER' ? await this.requestIn(ctx, session, run) : { text: task ?? '' };
    if (!message) return 'the request has already been handed to a member';

    try {
      const { id: actionId, timeLeftMs } = call;
      const work = { by: run, actionId, agentId: member, message, timeLeftMs };
      const child = await this.starter.startDelegated(ctx, session, work);
      await this.sources.carryOver(ctx, session, child);

      const { id: childSessionId, agentId, agentName } = child.state;
      const started = { runId: run.id, actionId, childSessionId, agentId, agentName };
      session.append(actorOf(run), 'delegation.started', started);
      return undefined;
    } catch (error) {
      // The member is paused or deleted, or its budget is used up.
      if (error instanceof Problem) return error.message.replace(/\.$/, '');
      throw error;
    }
  }

  private async whyNoRoom(ctx: TxCtx, session: SessionWriter): Promise<string | undefined> {
    // Saving a team checks this too, but teams can change while their runs go on.
    if (session.depth >= LIMITS.teamDepth)
      return `work can be delegated ${LIMITS.teamDepth} levels deep at most`;
    const { deferred } = await this.actions.countOpen(ctx, session.state.id);
    if (deferred < LIMITS.openDelegations) return undefined;
    return `${deferred} subtasks are under way, which is the limit; delegate it again after those`;
  }

  /** Undefined if a member already has it. */
  private async requestIn(
    ctx: TxCtx,
    session: SessionWriter,
    run: RunRow,
  ): Promise<Message | undefined> {
    const history = await this.ledger.history(ctx, run.sessionId);
    if (routedIn(history, run.id)) return undefined;

    const dialogue = dialogueIn(await this.runs.conversationOf(ctx, run, history));
    const shown: Said[] = [];
    for (const { seq } of dialogue)
      shown.push((await this.ledger.event(ctx, session, { seq })) as Said);
    return { text: requestOf(dialogue), shown: requestOf(shown) };
  }

  private async finish(ctx: TxCtx, child: SessionWriter, ended: DelegatedEnd): Promise<void> {
    const { parent, state } = child;
    if (!parent) throw new Error(`The delegated session ${state.id} has no parent.`);

    // The labels come first, so that no reader gets the result without them.
    const { actionId, delegatedBy: runId, status } = ended;
    const finished = { runId, actionId, childSessionId: state.id, status, labels: state.labels };
    await this.sources.carryOver(ctx, child, parent);
    parent.append(SYSTEM_ACTOR, 'delegation.finished', finished);

    const latencyMs = this.clock.now().getTime() - Date.parse(state.startedAt);
    const result = { ...resultOf(state.agentName, ended), latencyMs };
    await this.actions.settle(ctx, parent, actionId, result);
  }
}

function resultOf(name: string, ended: EndedRun): Omit<ToolResult, 'latencyMs'> {
  if (ended.status === 'COMPLETED')
    return { status: 'SUCCESS', output: ended.answer ?? '', error: null };
  const { status, how } = FAILURES[ended.status];
  const error = `The member "${name}" ${how} and gave no answer. It may have done part of the work. ${ended.error ?? ''}`;
  return { status, output: null, error: error.trim() };
}
