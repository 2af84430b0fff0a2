import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { SessionCommits } from '../ledger/index.ts';
import {
  Clock,
  Database,
  recordsOf,
  Vault,
  type Ctx,
  type Transaction,
  type TxCtx,
} from '../platform/index.ts';
import type { SessionFacts, Stage } from '../policy/index.ts';
import type { ToolResult } from '../tools/index.ts';

/**
 * HELD waits for a person, READY for a worker; SENT has had its intent recorded. For an outside
 * agent, APPROVED waits until it asks again, and GRANTED is its to run and maybe to report on.
 * DEFERRED waits for the work that it has begun.
 */
export type ActionStatus = 'HELD' | 'APPROVED' | 'GRANTED' | 'READY' | 'SENT' | 'DEFERRED' | 'DONE';

export type Runner = 'CALLER' | 'SIGNALBOX';

export interface Holding {
  /** The rules, manifest and tool that ask for approval. */
  sources: string[];
  /** The requests to raise once the present one is approved. */
  later: Stage[];
  /** As the rules saw it, for when they are asked again. */
  session: SessionFacts;
}

export interface Action {
  id: string;
  sessionId: string;
  /** Of its `tool.requested`. */
  seq: number | null;
  runId: string | null;
  /** Of the agent or workflow that asked. */
  agentId: string;
  toolId: string | null;
  tool: string;
  sealedArguments: string;
  status: ActionStatus;
  attempts: number;
  timeLeftMs: number | null;
  holding: Holding | null;
  /** This and the rest are set only for an outside agent. */
  fingerprint: string | null;
  callId: string | null;
  /** Null until the call has been let through. */
  runBy: Runner | null;
  /** The session's last event when the approval was taken up. */
  takenSeq: number | null;
  sealedResult: string | null;
}

export type NewAction = Omit<Action, 'sealedArguments' | 'attempts' | 'takenSeq' | 'sealedResult'>;
export type Taking = Pick<Action, 'toolId' | 'fingerprint' | 'callId' | 'takenSeq'> & {
  runBy: Runner;
};

/** The statuses from which an action may reach each one. */
const SOURCES = {
  SENT: ['READY', 'SENT'],
  DEFERRED: ['SENT'],
  DONE: ['HELD', 'APPROVED', 'READY', 'SENT', 'DEFERRED'],
} satisfies Partial<Record<ActionStatus, ActionStatus[]>>;

const NEW_ACTIONS = `added (
  id uuid, "sessionId" text, seq integer, "runId" uuid, "agentId" text, "toolId" uuid, tool text,
  "sealedArguments" text, status text, "timeLeftMs" integer, holding json, fingerprint text,
  "callId" text, "runBy" text, attempts integer)`;

/** Lock an action's session before you change it. */
@Injectable()
export class ActionStore {
  /** A new action is written with its session's events, unless something needs it sooner. */
  private readonly unwritten = new WeakMap<Transaction, Action[]>();

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly vault: Vault,
    commits: SessionCommits,
  ) {
    commits.storeWithEvents((ctx) => this.insertion(ctx));
  }

  add(ctx: TxCtx, action: NewAction, given: JsonObject): void {
    const unwritten = this.unwritten.get(ctx.tx) ?? [];
    const sealedArguments = this.vault.seal(given, action.id);
    unwritten.push({ ...action, sealedArguments, attempts: 0, takenSeq: null, sealedResult: null });
    this.unwritten.set(ctx.tx, unwritten);
  }

  flush({ principal, tx }: Ctx): void {
    const insertion = this.insertion({ principal, tx });
    if (tx && insertion) this.db.write({ principal, tx }, insertion);
  }

  /** Gives the action if it could make that move. */
  async move(ctx: TxCtx, id: string, to: keyof typeof SOURCES): Promise<Action | undefined> {
    const fresh = this.findUnwritten(ctx, id);
    if (to === 'SENT' && fresh?.status === 'READY')
      return Object.assign(fresh, { status: to, attempts: 1 });

    const [action] = await this.query<Action>(
      ctx,
      sql`UPDATE actions SET status = ${to}, attempts = attempts + ${Number(to === 'SENT')}
           WHERE id = ${id} AND status = ANY(${SOURCES[to]}) RETURNING *`,
    );
    return action;
  }

  /** Moves an action that this server has sent to DONE. Only a termination would have come first. */
  async finish(ctx: TxCtx, sent: Action): Promise<Action | undefined> {
    const isMoved = this.query(
      ctx,
      sql`UPDATE actions SET status = 'DONE' WHERE id = ${sent.id} AND status = ANY(${SOURCES.DONE}) RETURNING id`,
    ).then((moved) => moved.length > 0);
    ctx.tx.guesses?.add(isMoved);
    return ctx.tx.guesses || (await isMoved) ? { ...sent, status: 'DONE' } : undefined;
  }

  /** For an action that was found HELD under its session's lock. */
  release(ctx: TxCtx, id: string, to: 'APPROVED' | 'READY'): void {
    this.flush(ctx);
    this.db.write(ctx, sql`UPDATE actions SET status = ${to} WHERE id = ${id} AND status = 'HELD'`);
  }

  /** Spends an approval on one call, which from now on is the only one that the action answers. */
  take(
    ctx: TxCtx,
    id: string,
    { toolId, fingerprint, callId, takenSeq, runBy }: Taking,
  ): Promise<Action> {
    this.flush(ctx);
    return this.db.one(
      ctx,
      sql`UPDATE actions SET status = ${statusOnceLetThrough(runBy)}, run_by = ${runBy},
                             tool_id = ${toolId}, fingerprint = ${fingerprint}, call_id = ${callId},
                             taken_seq = ${takenSeq}
           WHERE id = ${id} AND status = 'APPROVED' RETURNING *`,
    );
  }

  async replaceArguments(ctx: TxCtx, id: string, given: JsonObject): Promise<void> {
    await this.db.one(
      ctx,
      sql`UPDATE actions SET sealed_arguments = ${this.vault.seal(given, id)}
           WHERE id = ${id} AND status = 'HELD' RETURNING id`,
    );
  }

  async replaceHolding(ctx: TxCtx, id: string, holding: Holding): Promise<void> {
    await this.query(
      ctx,
      sql`UPDATE actions SET holding = ${JSON.stringify(holding)} WHERE id = ${id}`,
    );
  }

  /** For an outside agent's retry, and for the loop brake. */
  keepResult(ctx: TxCtx, id: string, result: ToolResult): void {
    this.flush(ctx);
    this.db.write(
      ctx,
      sql`UPDATE actions SET sealed_result = ${this.vault.seal(result, id)},
                             result_hash = ${this.hashOf(result)}
           WHERE id = ${id}`,
    );
  }

  /** Closes granted actions with what their caller says came of them. */
  async keepReported(ctx: TxCtx, results: Map<string, ToolResult>): Promise<void> {
    if (results.size === 0) return;
    const rows = Array.from(results, ([id, result]) => ({ id, hash: this.hashOf(result) }));
    await this.query(
      ctx,
      sql`UPDATE actions SET status = 'DONE', result_hash = reported.hash
            FROM ${recordsOf(rows, 'reported (id uuid, hash text)')}
           WHERE actions.id = reported.id AND actions.id = ANY(${[...results.keys()]})`,
    );
  }

  async get(ctx: Ctx, id: string): Promise<Action> {
    const fresh = this.findUnwritten(ctx, id);
    return fresh ?? (await this.db.one(ctx, sql`SELECT * FROM actions WHERE id = ${id}`));
  }

  /** Oldest first. */
  findAmong(
    ctx: Ctx,
    sessionId: string,
    { ids, callIds }: { ids: string[]; callIds: string[] },
  ): Promise<Pick<Action, 'id' | 'callId' | 'toolId' | 'tool' | 'status' | 'runBy'>[]> {
    return this.query(
      ctx,
      sql`SELECT id, call_id, tool_id, tool, status, run_by FROM (
            SELECT * FROM actions WHERE id = ANY(${ids})
            UNION ALL
            SELECT * FROM actions
             WHERE ${callIds.length > 0} AND session_id = ${sessionId} AND call_id = ANY(${callIds})
          ) AS found WHERE session_id = ${sessionId} ORDER BY seq`,
    );
  }

  /** The sessions in which an outside caller waits for a call of this tool. */
  async sessionsAwaiting(ctx: Ctx, tool: string): Promise<string[]> {
    const waiting = await this.query<Pick<Action, 'sessionId'>>(
      ctx,
      sql`SELECT DISTINCT session_id FROM actions
           WHERE status = 'HELD' AND tool = ${tool} AND fingerprint IS NOT NULL LIMIT 20`,
    );
    return waiting.map(({ sessionId }) => sessionId);
  }

  openIn(ctx: Ctx, sessionId: string): Promise<Pick<Action, 'id' | 'status'>[]> {
    return this.query(
      ctx,
      sql`SELECT id, status FROM actions
           WHERE session_id = ${sessionId} AND status NOT IN ('DONE', 'GRANTED')
           ORDER BY created_at, seq`,
    );
  }

  /** Exactly as they are to run. */
  argumentsOf(action: Action): JsonObject {
    return this.vault.open(action.sealedArguments, action.id) as JsonObject;
  }

  resultOf({ id, sealedResult }: Action): ToolResult | null {
    return sealedResult === null
      ? null
      : (this.vault.open(sealedResult, id) as unknown as ToolResult);
  }

  private hashOf({ status, output, error }: ToolResult): string {
    return this.vault.fingerprint([status, output, error]);
  }

  private findUnwritten({ tx }: Ctx, id: string): Action | undefined {
    return tx && this.unwritten.get(tx)?.find((action) => action.id === id);
  }

  private query<Row>(ctx: Ctx, statement: Sql): Promise<Row[]> {
    this.flush(ctx);
    return this.db.query(ctx, statement);
  }

  private insertion({ tx }: Ctx): Sql | undefined {
    const actions = tx && this.unwritten.get(tx)?.splice(0);
    if (!actions?.length) return undefined;
    return sql`
      INSERT INTO actions (id, session_id, seq, run_id, agent_id, tool_id, tool, sealed_arguments,
                           status, time_left_ms, holding, fingerprint, call_id, run_by, attempts,
                           created_at)
      SELECT *, ${this.clock.now()}::timestamptz FROM ${recordsOf(actions, NEW_ACTIONS)}`;
  }
}

export function statusOnceLetThrough(runBy: Runner): ActionStatus {
  return runBy === 'CALLER' ? 'GRANTED' : 'READY';
}
