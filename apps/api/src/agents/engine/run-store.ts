import { Injectable } from '@nestjs/common';
import type { AgentLimits, ReasoningEffort, RunStatus } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clock, Database, References, type Ctx, type TxCtx } from '../../platform/index.ts';

/** The agent as it was when the run began. Tools are looked up afresh, so a new gate holds at once. */
export interface RunDefinition {
  instructions: string;
  providerId: string;
  model: string;
  reasoning: ReasoningEffort | null;
  tools: string[];
  limits: AgentLimits;
}

export interface RunRow {
  id: string;
  sessionId: string;
  agentId: string;
  /** A run is paused while it has a pending approval, so that status is never stored. */
  status: Exclude<RunStatus, 'PAUSED'>;
  definition: RunDefinition;
  step: number;
  content: string;
  error: string | null;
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

  async add(
    ctx: TxCtx,
    run: Pick<RunRow, 'id' | 'sessionId' | 'agentId' | 'definition'>,
  ): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO runs (id, session_id, agent_id, status, definition, step, content, started_at)
          VALUES (${run.id}, ${run.sessionId}, ${run.agentId}, 'RUNNING',
                  ${JSON.stringify(run.definition)}, 0, '', ${this.clock.now()})`,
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

  /** Ends the session's open run and gives its id. An ending is written once and never replaced. */
  async close(
    ctx: TxCtx,
    sessionId: string,
    status: RunRow['status'],
    error: string | null,
  ): Promise<string | undefined> {
    const closed = await this.db.first<{ id: string }>(
      ctx,
      sql`UPDATE runs SET status = ${status}, error = ${error}
           WHERE session_id = ${sessionId} AND status = 'RUNNING' RETURNING id`,
    );
    return closed?.id;
  }
}
