import { Injectable } from '@nestjs/common';
import type {
  Actor,
  AgentLimits,
  ReasoningEffort,
  RunStatus,
  SessionEvent,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import type { Spender } from '../../brakes/index.ts';
import type { KnowledgeScope } from '../../knowledge/index.ts';
import { Clock, Database, References, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { Team } from '../teams/rosters.ts';

/** The agent as it was when the run began. Tools are looked up afresh, so a new gate holds at once. */
export interface RunDefinition {
  name: string;
  groupId: string | null;
  instructions: string;
  /** Missing in a run from before versions were kept. */
  instructionsVersion?: number;
  /** Null, like the model, only for the built-in assistant. */
  providerId: string | null;
  model: string | null;
  reasoning: ReasoningEffort | null;
  tools: string[];
  /** Its collections are looked up afresh too, so one that is taken away is gone at once. */
  hasKnowledge?: boolean;
  knowledgeScope?: KnowledgeScope;
  /** It ends when the model asks for a tool, which is recorded and not run. Searches still run. */
  stopsAtCalls?: boolean;
  limits: AgentLimits;
  team?: Team;
}

export interface RunRow {
  id: string;
  sessionId: string;
  agentId: string;
  parentRunId: string | null;
  thread: string | null;
  /** The team's call that started it. */
  actionId: string | null;
  /** For such a run, those that wait for it: a workflow's if there is one, and then the teams'. */
  runsAbove: string[];
  /** A run is paused while it has a pending approval, so that status is never stored. */
  status: Exclude<RunStatus, 'PAUSED'>;
  definition: RunDefinition;
  step: number;
  content: string;
  error: string | null;
}

export type NewRun = Omit<RunRow, 'status' | 'step' | 'content' | 'error'>;

export type ClosedRun = Pick<RunRow, 'id' | 'parentRunId' | 'actionId' | 'runsAbove'> & {
  isTeam: boolean;
};

export function actorOf({ agentId, definition }: NewRun): Actor {
  return { type: 'AGENT', id: agentId, name: definition.name };
}

export function spenderOf({
  agentId,
  definition,
}: Pick<RunRow, 'agentId' | 'definition'>): Spender {
  return { agentId, groupId: definition.groupId };
}

/** Lock a run's session before you change the run. */
@Injectable()
export class RunStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    references: References,
  ) {
    references.declare('agent', async (ctx, agentId) => {
      const open = await db.query<RunRow>(
        ctx,
        sql`SELECT session_id FROM runs WHERE agent_id = ${agentId} AND status = 'RUNNING' LIMIT 20`,
      );
      return open.map((run) => `the live session "${run.sessionId}"`);
    });
  }

  add(ctx: TxCtx, run: NewRun): void {
    this.db.write(
      ctx,
      sql`INSERT INTO runs (id, session_id, agent_id, status, definition, step, content, started_at,
                            parent_run_id, thread, action_id, runs_above)
          VALUES (${run.id}, ${run.sessionId}, ${run.agentId}, 'RUNNING',
                  ${JSON.stringify(run.definition)}, 0, '', ${this.clock.now()},
                  ${run.parentRunId}, ${run.thread}, ${run.actionId}, ${run.runsAbove})`,
    );
  }

  find(ctx: Ctx, id: string): Promise<RunRow | undefined> {
    return this.db.first(ctx, sql`SELECT * FROM runs WHERE id = ${id}`);
  }

  latestIn(ctx: Ctx, sessionId: string): Promise<RunRow | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT * FROM runs WHERE session_id = ${sessionId} ORDER BY started_at DESC LIMIT 1`,
    );
  }

  /** Outermost first. */
  async teamsAbove(ctx: Ctx, { runsAbove }: RunRow): Promise<RunRow[]> {
    if (runsAbove.length === 0) return [];
    return this.db.query(
      ctx,
      sql`SELECT * FROM runs WHERE id = ANY(${runsAbove}) ORDER BY cardinality(runs_above)`,
    );
  }

  /** The run that a router's has handed its request to. */
  routedBy(ctx: Ctx, { id }: RunRow): Promise<RunRow | undefined> {
    return this.db.first(
      ctx,
      sql`SELECT * FROM runs WHERE session_id = ANY(sessions_below(${id}))
           ORDER BY cardinality(runs_above) LIMIT 1`,
    );
  }

  /** It has ended, or nothing more happens in it or below it until a person decides. */
  async isAtRest(ctx: Ctx, id: string): Promise<boolean> {
    // As a subquery, the function is not run to make a new plan for every call.
    const busy = await this.db.first(
      ctx,
      sql`SELECT true FROM runs
           WHERE (id = ${id} OR session_id = ANY((SELECT sessions_below(${id}))::text[]))
             AND status = 'RUNNING'
             AND (SELECT bool_and(status IN ('HELD', 'DEFERRED')) FROM actions
                   WHERE session_id = runs.session_id AND status NOT IN ('DONE', 'GRANTED'))
                 IS NOT TRUE
           LIMIT 1`,
    );
    return busy === undefined;
  }

  /** Of the session's events, those of the runs that share this one's conversation. */
  async conversationOf(
    ctx: Ctx,
    { sessionId, thread }: RunRow,
    history: SessionEvent[],
  ): Promise<SessionEvent[]> {
    if (thread === null) return history;
    const runs = await this.db.query<{ id: string }>(
      ctx,
      sql`SELECT id FROM runs WHERE session_id = ${sessionId} AND thread = ${thread}`,
    );
    const runIds = new Set(runs.map(({ id }) => id));
    return history.filter(({ data }) => 'runId' in data && runIds.has(data.runId ?? ''));
  }

  /** Moves the run past `step`. Of two workers that took the same step, only one gets the row. */
  claimStep(
    ctx: TxCtx,
    id: string,
    step: number,
    content: string | null,
  ): Promise<RunRow | undefined> {
    return this.db.first(
      ctx,
      sql`UPDATE runs SET step = step + 1, content = coalesce(${content}, content)
           WHERE id = ${id} AND step = ${step} RETURNING *`,
    );
  }

  /** For a run that was found open under its session's lock. */
  complete(ctx: TxCtx, run: RunRow): ClosedRun {
    this.db.write(ctx, sql`UPDATE runs SET status = 'COMPLETED' WHERE id = ${run.id}`);
    return { ...run, isTeam: run.definition.team !== undefined };
  }

  /** Ends the session's open run. An ending is written once and never replaced. */
  close(
    ctx: TxCtx,
    sessionId: string,
    status: RunRow['status'],
    error: string | null,
  ): Promise<ClosedRun | undefined> {
    return this.db.first(
      ctx,
      sql`UPDATE runs SET status = ${status}, error = ${error}
           WHERE session_id = ${sessionId} AND status = 'RUNNING'
          RETURNING id, parent_run_id, action_id, runs_above, definition ? 'team' AS is_team`,
    );
  }
}
