import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  Clock,
  Database,
  HOUR,
  Housekeeping,
  SECOND,
  SYSTEM,
  Vault,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { BuiltInTool, type AnyTool } from '../built-in-tool.ts';
import type { ToolResult } from '../http-executor.ts';
import { toTool, type ToolRow } from '../tool.entity.ts';

/** Where one call's answer is kept, and for how long. */
export interface CachePlace {
  toolId: string;
  fingerprint: string;
  seconds: number;
}

/** Tools' successful answers, encrypted. It checks nothing, so ask it only for a cleared call. */
@Injectable()
export class AnswerCache {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
    private readonly vault: Vault,
  ) {}

  /** Undefined if the tool's answers are not kept. */
  placeOf(tool: AnyTool, given: JsonObject): CachePlace | undefined {
    if (tool instanceof BuiltInTool || !tool.limits.cache) return undefined;
    // With the settings in it, a call that was under way during a change cannot serve a later one.
    const settings = [toTool(tool), tool.sealedCredentials];
    const fingerprint = this.vault.fingerprint([settings, argumentsThatMatter(tool, given)]);
    return { toolId: tool.id, fingerprint, seconds: tool.limits.cache.seconds };
  }

  async find(ctx: Ctx, { toolId, fingerprint }: CachePlace): Promise<ToolResult | undefined> {
    const kept = await this.db.first<{ sealed: string; storedAt: Date }>(
      ctx,
      sql`SELECT sealed, stored_at FROM tool_answers
           WHERE tool_id = ${toolId} AND fingerprint = ${fingerprint}
             AND expires_at > ${this.clock.now()}`,
    );
    if (!kept) return undefined;
    const result = this.vault.open(kept.sealed, fingerprint) as unknown as ToolResult;
    return { ...result, latencyMs: null, cachedAt: kept.storedAt.toISOString() };
  }

  async keep(ctx: TxCtx, place: CachePlace, result: ToolResult): Promise<void> {
    if (result.status !== 'SUCCESS') return;
    const { toolId, fingerprint, seconds } = place;
    await this.db.query(
      ctx,
      sql`INSERT INTO tool_answers (tool_id, fingerprint, sealed, stored_at, expires_at)
          VALUES (${toolId}, ${fingerprint}, ${this.vault.seal(result, fingerprint)},
                  ${this.clock.now()}, ${this.clock.fromNow(seconds * SECOND)})
          ON CONFLICT (tool_id, fingerprint) DO UPDATE
          SET sealed = excluded.sealed, stored_at = excluded.stored_at, expires_at = excluded.expires_at`,
    );
  }

  async drop(ctx: TxCtx, tool: ToolRow): Promise<void> {
    if (tool.limits.cache)
      await this.db.query(ctx, sql`DELETE FROM tool_answers WHERE tool_id = ${tool.id}`);
  }

  @Interval(HOUR)
  forgetExpired(): Promise<void> {
    return this.housekeeping.run("tools' expired answers", () =>
      this.db.query(SYSTEM, sql`DELETE FROM tool_answers WHERE expires_at < ${this.clock.now()}`),
    );
  }
}

/** A misspelt name would let every call share one answer, so then all the arguments matter. */
function argumentsThatMatter({ limits, inputSchema }: ToolRow, given: JsonObject): JsonObject {
  const varyBy = limits.cache?.varyBy ?? [];
  const known = isJsonObject(inputSchema.properties) ? inputSchema.properties : {};
  if (varyBy.length === 0 || !varyBy.every((name) => Object.hasOwn(known, name))) return given;
  return Object.fromEntries(Object.entries(given).filter(([name]) => varyBy.includes(name)));
}
