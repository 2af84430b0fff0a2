import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { SessionCommits } from '../../ledger/index.ts';
import { Clock, recordsOf, type Transaction, type TxCtx } from '../../platform/index.ts';
import type { ToolResult } from '../http-executor.ts';

interface Use {
  calls: number;
  errors: number;
  refused: number;
  cached: number;
  latencyMs: number | null;
}

const NOTHING: Use = { calls: 0, errors: 0, refused: 0, cached: 0, latencyMs: null };

const NEW_USES = `used (
  "toolId" uuid, calls integer, errors integer, refused integer, cached integer,
  "latencyMs" double precision)`;

/** Notes what becomes of registered tools' calls, in the statement that stores their events. */
@Injectable()
export class ToolUses {
  private readonly unwritten = new WeakMap<Transaction, object[]>();

  constructor(
    private readonly clock: Clock,
    commits: SessionCommits,
  ) {
    commits.storeWithEvents((ctx) => this.insertion(ctx));
  }

  /** For a call that Signalbox ran, answered from the cache or refused. */
  finished(ctx: TxCtx, toolId: string | null, result: ToolResult): void {
    if (wasRefused(result)) this.add(ctx, toolId, { refused: 1 });
    else this.add(ctx, toolId, { calls: 1, ...outcomeOf(result) });
  }

  /** For a call that its outside agent may now run, and need not report on. */
  granted(ctx: TxCtx, toolId: string | null): void {
    this.add(ctx, toolId, { calls: 1 });
  }

  reported(ctx: TxCtx, toolId: string | null, result: ToolResult): void {
    this.add(ctx, toolId, outcomeOf(result));
  }

  private add({ tx }: TxCtx, toolId: string | null, use: Partial<Use>): void {
    if (toolId === null) return;
    const unwritten = this.unwritten.get(tx) ?? [];
    unwritten.push({ toolId, ...NOTHING, ...use });
    this.unwritten.set(tx, unwritten);
  }

  private insertion({ tx }: TxCtx): Sql | undefined {
    const uses = this.unwritten.get(tx)?.splice(0);
    if (!uses?.length) return undefined;
    return sql`INSERT INTO tool_uses (tool_id, calls, errors, refused, cached, latency_ms, at)
               SELECT *, ${this.clock.now()}::timestamptz FROM ${recordsOf(uses, NEW_USES)}`;
  }
}

/** A request that was sent has a latency, unless a crash lost it. */
function wasRefused({ status, latencyMs }: ToolResult): boolean {
  return latencyMs === null && status !== 'SUCCESS' && status !== 'UNKNOWN';
}

function outcomeOf({ status, cachedAt, latencyMs }: ToolResult): Partial<Use> {
  return { errors: Number(status !== 'SUCCESS'), cached: Number(Boolean(cachedAt)), latencyMs };
}
