import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor, QueuedRun, StartRun } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Brakes } from '../../brakes/index.ts';
import { Assignments } from '../../knowledge/index.ts';
import { Ledger, SessionOpener, type Opening, type SessionWriter } from '../../ledger/index.ts';
import {
  conflict,
  Database,
  demand,
  Idempotency,
  notFound,
  SYSTEM_ACTOR,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { AgentRow } from '../definitions/agent.entity.ts';
import { RunLifecycle } from '../engine/run-lifecycle.ts';
import {
  actorOf,
  RunStore,
  spenderOf,
  type NewRun,
  type RunDefinition,
  type RunRow,
} from '../engine/run-store.ts';
import { briefingOf } from '../teams/briefing.ts';
import { Rosters } from '../teams/rosters.ts';
import { overridden, within, type RunOverrides } from './overrides.ts';

export interface StartedRun extends QueuedRun {
  /** The session's last event before this run. */
  afterSeq: number;
}

/** An agent's run as a step of another run, in that one's session. */
export interface NestedRun {
  id: string;
  parentRunId: string;
  /** It sees the earlier runs of this thread, and nothing else of the session. */
  thread: string;
  agentId: string;
  message: Message;
}

/** A member's run for a team's call, in a session of its own. */
export interface DelegatedRun {
  by: RunRow;
  actionId: string;
  agentId: string;
  message: Message;
  /** Of the team's timeout. */
  timeLeftMs: number | null;
}

export interface Message {
  text: string;
  /** What the ledger shows in its place, if that hides more than masking a text would. */
  shown?: string;
}

const NOT_DELEGATED = { actionId: null, runsAbove: [] };

@Injectable()
export class RunStarter {
  constructor(
    private readonly db: Database,
    private readonly assignments: Assignments,
    private readonly brakes: Brakes,
    private readonly idempotency: Idempotency,
    private readonly ledger: Ledger,
    private readonly lifecycle: RunLifecycle,
    private readonly rosters: Rosters,
    private readonly runs: RunStore,
    private readonly sessions: SessionOpener,
  ) {}

  start(outer: Ctx, agentId: string, input: StartRun, key?: string): Promise<StartedRun> {
    demand(outer, 'agents:run');
    const sessionId = input.sessionId ?? input.session_id;
    const identity = ['run', agentId, input.message, sessionId];
    return this.idempotency.once(outer, { key, identity }, (ctx) =>
      this.launch(ctx, agentId, input.message, { sessionId }),
    );
  }

  /** It checks no rights. */
  async launch(
    ctx: TxCtx,
    agentId: string,
    text: string,
    { overrides, ...opening }: Opening & { overrides?: RunOverrides },
  ): Promise<StartedRun> {
    const own = await this.definitionOf(ctx, agentId);
    const definition = overrides ? overridden(own, overrides) : own;
    await this.brakes.assertMayStart(ctx, spenderOf({ agentId, definition }));
    const agent = { id: agentId, name: definition.name };
    const { session, isNew } = await this.sessions.forRun(ctx, agent, opening);
    const { id: sessionId, eventCount } = session.state;

    const run = {
      id: randomUUID(),
      sessionId,
      agentId,
      definition,
      parentRunId: null,
      thread: null,
      ...NOT_DELEGATED,
    };
    const previous = isNew ? undefined : await this.runs.latestIn(ctx, sessionId);
    await this.begin(ctx, session, run, {
      by: ctx.principal.actor,
      message: { text },
      earlierInstructions: previous?.definition.instructions,
    });
    return { runId: run.id, sessionId, afterSeq: isNew ? 0 : eventCount };
  }

  /** Whoever started the parent was allowed all its steps. It refuses before it writes anything. */
  async startNested(ctx: TxCtx, session: SessionWriter, nested: NestedRun): Promise<void> {
    const { message, ...ids } = nested;
    const definition = await this.definitionOf(ctx, nested.agentId);
    const run = { ...ids, ...NOT_DELEGATED, sessionId: session.state.id, definition };
    await this.begin(ctx, session, run, { by: SYSTEM_ACTOR, message });
  }

  /** Whoever started the team was allowed all its members. It refuses before it writes anything. */
  async startDelegated(
    ctx: TxCtx,
    parent: SessionWriter,
    { by: team, actionId, agentId, message, timeLeftMs }: DelegatedRun,
  ): Promise<SessionWriter> {
    const own = await this.definitionOf(ctx, agentId);
    const definition = { ...own, limits: within(own.limits, timeLeftMs) };
    await this.brakes.assertMayStart(ctx, spenderOf({ agentId, definition }));

    const by = actorOf(team);
    const agent = { id: agentId, name: definition.name };
    const session = await this.ledger.openChild(ctx, parent, { agent, by });
    const run = {
      id: randomUUID(),
      sessionId: session.state.id,
      agentId,
      definition,
      parentRunId: null,
      thread: null,
      actionId,
      runsAbove: [...(team.parentRunId === null ? team.runsAbove : [team.parentRunId]), team.id],
    };
    await this.begin(ctx, session, run, { by, message });
    return session;
  }

  private async begin(
    ctx: TxCtx,
    session: SessionWriter,
    run: NewRun,
    opening: { by: Actor; message: Message; earlierInstructions?: string },
  ): Promise<void> {
    const { id: runId, parentRunId } = run;
    const { instructions, instructionsVersion: version, model, tools, limits } = run.definition;
    const { by, message, earlierInstructions = '' } = opening;
    const { text, shown = text } = message;

    const parent = parentRunId === null ? {} : { parentRunId };
    const followed = version && { instructions: { agentId: run.agentId, version } };
    session.append(by, 'run.started', { runId, ...parent, model, tools, limits, ...followed });
    if (instructions !== earlierInstructions) {
      session.append(actorOf(run), 'message.system', { runId, text: instructions });
    }
    session.append(by, 'message.user', { runId, text: shown }, shown === text ? {} : { text });

    this.runs.add(ctx, run);
    await this.lifecycle.schedule(ctx, session, { ...run, step: 0 });
  }

  private async definitionOf(ctx: TxCtx, id: string): Promise<RunDefinition> {
    // The lock holds off the agent's deletion, which looks for open runs.
    const [agent, hasKnowledge] = await Promise.all([
      this.db.first<AgentRow>(ctx, sql`SELECT * FROM agents WHERE id = ${id} FOR KEY SHARE`),
      this.assignments.hasAny(ctx, id),
    ]);
    if (!agent) throw notFound('agent', id);

    const { name, groupId, paused, instructions, providerId, model, reasoning, tools, limits } =
      agent;
    if (agent.kind !== 'HOSTED') {
      throw conflict('AGENT_NOT_HOSTED', `"${name}" runs elsewhere, so Signalbox cannot run it.`);
    }
    if (paused) {
      const why = paused.reason === null ? '.' : `: ${paused.reason}`;
      throw conflict('AGENT_PAUSED', `${paused.by} has paused "${name}"${why}`);
    }
    const team = await this.rosters.teamOf(ctx, agent);
    return {
      name,
      groupId,
      instructions: team ? briefingOf(instructions, team) : instructions,
      instructionsVersion: agent.instructionsVersion,
      providerId,
      model,
      reasoning,
      tools,
      hasKnowledge,
      limits,
      team,
    };
  }
}
