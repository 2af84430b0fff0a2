import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DEFAULT_SILENCE_SECONDS } from '@signalbox/contracts';
import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { Clock, Database, DAY, SECOND } from '../../../platform/index.ts';
import type { McpCaller } from '../mcp-caller.ts';

/** How long a key whose session was terminated has to make no call before it gets a new one. */
export const QUIET_AFTER_STOP_MS = DEFAULT_SILENCE_SECONDS * SECOND;

/** The session for the calls of a client that names none: one for each key and spell of work. */
@Injectable()
export class KeySessions {
  private readonly recent = new LRUCache<string, string>({ max: 10_000, ttl: 20 * SECOND });

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async currentOf(caller: McpCaller): Promise<string> {
    const found = await this.find(caller);
    const id = found && !found.isOver ? found.id : await this.replace(caller, found?.id ?? null);
    this.recent.set(caller.keyHash, id);
    return id;
  }

  /** What `currentOf` said a moment ago. Only a session that is over gets replaced, so a live one still holds. */
  recall({ keyHash }: McpCaller): string | undefined {
    return this.recent.get(keyHash);
  }

  /**
   * A completed session is kept for a day if its client has yet to come back for a call. Refused
   * calls are events too, so a stopped client that keeps trying stays stopped.
   */
  private find({ ctx, keyHash }: McpCaller): Promise<{ id: string; isOver: boolean } | undefined> {
    const lastEventAt = sql`(SELECT at FROM ledger_events WHERE chain_id = sessions.id AND seq = event_count)`;
    return this.db.first(
      ctx,
      sql`SELECT session_id AS id, CASE status
                   WHEN 'TERMINATED' THEN ${lastEventAt} < ${this.clock.fromNow(-QUIET_AFTER_STOP_MS)}
                   WHEN 'COMPLETED' THEN ended_at < ${this.clock.fromNow(-DAY)} OR NOT EXISTS (
                     SELECT FROM awaited_calls WHERE awaited_calls.session_id = sessions.id)
                   ELSE false END AS is_over
            FROM mcp_sessions LEFT JOIN sessions ON sessions.id = session_id
           WHERE key_hash = ${keyHash}`,
    );
  }

  /** Of two requests that do this at once, both get the first one's. */
  private async replace({ ctx, keyHash }: McpCaller, oldId: string | null): Promise<string> {
    const { sessionId } = await this.db.one<{ sessionId: string }>(
      ctx,
      sql`INSERT INTO mcp_sessions AS kept (key_hash, session_id) VALUES (${keyHash}, ${randomUUID()})
          ON CONFLICT (key_hash) DO UPDATE SET session_id =
            CASE kept.session_id WHEN ${oldId} THEN excluded.session_id ELSE kept.session_id END
          RETURNING session_id`,
    );
    return sessionId;
  }
}
