import { Injectable } from '@nestjs/common';
import type { Actor, AgentLimits, ReasoningEffort, RunStatus } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import type { Spender } from '../../brakes/index.ts';
import { Clock, Database, References, type Ctx, type TxCtx } from '../../platform/index.ts';

/** The agent as it was when the run began. Tools are looked up afresh, so a new gate holds at once. */
export interface RunDefinition {
  name: string;
  groupId: string | null;
  instructions: string;
  /** Null, like the model, only for the built-in assistant. */
  providerId: string | null;
  model: string | null;
  reasoning: ReasoningEffort | null;
  tools: string[];
  /** Its collections are looked up afresh too, so one that is taken away is gone at once. */
  hasKnowledge?: boolean;
  limits: AgentLimits;
}

export interface RunRow {
  id: string;
  sessionId: string;
  agentId: string;
  parentRunId: string | null;
  thread: string | null;
  /** A run is paused while it has a pending approval, so that status is never stored. */
  status: Exclude<RunStatus, 'PAUSED'>;
  definition: RunDefinition;
  step: number;
  content: string;
  error: string | null;
}

export type NewRun = Omit<RunRow, 'status' | 'step' | 'content' | 'error'>;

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

  async add(ctx: TxCtx, run: NewRun): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO runs (id, session_id, agent_id, status, definition, step, content, started_at,
                            parent_run_id, thread)
          VALUES (${run.id}, ${run.sessionId}, ${run.agentId}, 'RUNNING',
                  ${JSON.stringify(run.definition)}, 0, '', ${this.clock.now()},
                  ${run.parentRunId}, ${run.thread})`,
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

  /** The ids of the runs that share this one's conversation, its own among them. */
  async threadOf(ctx: Ctx, { sessionId, thread }: RunRow): Promise<Set<string>> {
    const runs = await this.db.query<{ id: string }>(
      ctx,
      sql`SELECT id FROM runs WHERE session_id = ${sessionId} AND thread = ${thread}`,
    );
    return new Set(runs.map(({ id }) => id));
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

  /** Ends the session's open run. An ending is written once and never replaced. */
  close(
    ctx: TxCtx,
    sessionId: string,
    status: RunRow['status'],
    error: string | null,
  ): Promise<Pick<RunRow, 'id' | 'parentRunId'> | undefined> {
    return this.db.first(
      ctx,
      sql`UPDATE runs SET status = ${status}, error = ${error}
           WHERE session_id = ${sessionId} AND status = 'RUNNING' RETURNING id, parent_run_id`,
    );
  }
}
