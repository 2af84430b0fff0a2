import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Clock, Database, Vault, type Ctx, type TxCtx } from '../platform/index.ts';

/** HELD waits for a person, READY for a worker; SENT has had its intent recorded. */
export type ActionStatus = 'HELD' | 'READY' | 'SENT' | 'DONE';

export interface Action {
  id: string;
  sessionId: string;
  runId: string | null;
  /** Of the agent or workflow that asked. */
  agentId: string;
  toolId: string;
  tool: string;
  sealedArguments: string;
  status: ActionStatus;
  attempts: number;
  timeLeftMs: number | null;
}

/** The statuses from which an action may reach each one. */
const SOURCES: Record<Exclude<ActionStatus, 'HELD'>, ActionStatus[]> = {
  READY: ['HELD'],
  SENT: ['READY', 'SENT'],
  DONE: ['HELD', 'READY', 'SENT'],
};

@Injectable()
export class ActionStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly vault: Vault,
  ) {}

  async add(
    ctx: TxCtx,
    action: Omit<Action, 'sealedArguments' | 'attempts'>,
    given: JsonObject,
  ): Promise<void> {
    const { id, sessionId, runId, agentId, toolId, tool, status, timeLeftMs } = action;
    await this.db.query(
      ctx,
      sql`INSERT INTO actions (id, session_id, run_id, tool_id, tool, sealed_arguments, status,
                               attempts, time_left_ms, created_at, agent_id)
          VALUES (${id}, ${sessionId}, ${runId}, ${toolId}, ${tool}, ${this.vault.seal(given, id)},
                  ${status}, 0, ${timeLeftMs}, ${this.clock.now()}, ${agentId})`,
    );
  }

  /** Gives the action if it could make that move. Lock its session first. */
  move(ctx: TxCtx, id: string, to: keyof typeof SOURCES): Promise<Action | undefined> {
    return this.db.first(
      ctx,
      sql`UPDATE actions SET status = ${to}, attempts = attempts + ${Number(to === 'SENT')}
           WHERE id = ${id} AND status = ANY(${SOURCES[to]}) RETURNING *`,
    );
  }

  async replaceArguments(ctx: TxCtx, id: string, given: JsonObject): Promise<void> {
    await this.db.one(
      ctx,
      sql`UPDATE actions SET sealed_arguments = ${this.vault.seal(given, id)}
           WHERE id = ${id} AND status = 'HELD' RETURNING id`,
    );
  }

  get(ctx: Ctx, id: string): Promise<Action> {
    return this.db.one(ctx, sql`SELECT * FROM actions WHERE id = ${id}`);
  }

  openIn(ctx: Ctx, sessionId: string): Promise<Pick<Action, 'id' | 'status'>[]> {
    return this.db.query(
      ctx,
      sql`SELECT id, status FROM actions
           WHERE session_id = ${sessionId} AND status <> 'DONE' ORDER BY created_at`,
    );
  }

  /** Exactly as they were proposed. */
  argumentsOf(action: Action): JsonObject {
    return this.vault.open(action.sealedArguments, action.id) as JsonObject;
  }
}
