import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import {
  Database,
  Problem,
  SECOND,
  unauthenticated,
  type Caller,
  type Ctx,
} from '../platform/index.ts';
import { AgentDirectory } from './agent-directory.ts';

/**
 * Whose the agents' keys were a moment ago. A route with `confirmsKey` starts from that, and asks
 * the database along with its own first statement, which saves it a round trip.
 */
@Injectable()
export class RecentKeys {
  /** Short, so that a key's last use is still noted. */
  private readonly holders = new LRUCache<string, Ctx>({ max: 10_000, ttl: 20 * SECOND });

  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
  ) {}

  note(hash: string, holder: Ctx | undefined): void {
    if (holder?.principal.actor.type === 'AGENT')
      this.holders.set(hash, { ...holder, unconfirmedKey: hash });
    else this.holders.delete(hash);
  }

  recall(hash: string): Ctx | undefined {
    return this.holders.get(hash);
  }

  /** Throws if the caller was recalled, and the key or its agent has changed since. */
  async confirm(ctx: Ctx): Promise<void> {
    if (ctx.unconfirmedKey === undefined) return;
    const isSame = this.isStillOf(ctx, ctx.unconfirmedKey);
    if (ctx.tx?.guesses) ctx.tx.guesses.add(isSame);
    else if (!(await isSame)) throw unauthenticated('This key has changed.');
  }

  private async isStillOf(ctx: Ctx, hash: string): Promise<boolean> {
    const key = await this.db.first<{ agentId: string; name: string }>(
      ctx,
      sql`SELECT agent_id, ${this.agents.get().nameBy(sql`api_keys.agent_id`)} AS name
            FROM api_keys WHERE key_hash = ${hash} AND revoked_at IS NULL`,
    );
    const { id, name } = ctx.principal.actor;
    return key?.agentId === id && key.name === name;
  }
}

/**
 * For `work` that confirms its caller and leaves nothing behind when it refuses. A recalled caller
 * who is refused is looked up afresh, so a revoked key learns nothing else.
 */
export async function asRecalled<Result>(
  caller: Caller,
  work: (ctx: Ctx) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(caller.ctx);
  } catch (error) {
    if (!(error instanceof Problem) || caller.ctx.unconfirmedKey === undefined) throw error;
    return work(await caller.reauthenticate());
  }
}

/** For work that does not confirm its caller, on a route with `confirmsKey`. */
export async function confirmed<Given extends Caller>(caller: Given): Promise<Given> {
  if (caller.ctx.unconfirmedKey === undefined) return caller;
  return { ...caller, ctx: await caller.reauthenticate() };
}
