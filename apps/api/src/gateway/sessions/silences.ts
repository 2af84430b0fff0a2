import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import { DEFAULT_SILENCE_SECONDS, OUTSIDE_ORIGINS, type OutsideOrigin } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Ledger } from '../../ledger/index.ts';
import { Clock, Database, Housekeeping, SECOND, SYSTEM, type Ctx } from '../../platform/index.ts';
import { OutsideSessions, type Ending } from './outside-sessions.ts';

interface Due {
  id: string;
  origin: OutsideOrigin;
  seconds: number;
  ending: Ending | null;
}

const AT_ONCE = 100;
/** Short, because a trace's root often never comes, and a span after the end is still recorded. */
const TRACE_SILENCE_SECONDS = 120;

/** Ends the outside sessions that have gone silent, and those whose end waited for an approval. */
@Injectable()
export class Silences {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
    private readonly ledger: Ledger,
    private readonly sessions: OutsideSessions,
  ) {}

  @Interval(2 * SECOND)
  tick(): Promise<void> {
    return this.housekeeping.run('silent sessions', () => this.sweep());
  }

  async sweep(): Promise<void> {
    for (let found = AT_ONCE; found === AT_ONCE;) {
      const ids = (await this.findDue(SYSTEM, sql`true`)).map(({ id }) => id);
      found = ids.length;
      if (found === 0) return;

      await this.db.transact(SYSTEM, async (ctx) => {
        await this.ledger.lockAll(ctx, ids);
        // The agent, or another server, may have come in between.
        for (const due of await this.findDue(ctx, sql`sessions.id = ANY(${ids})`))
          await this.sessions.finish(ctx, await this.ledger.lock(ctx, due.id), endingOf(due));
      });
    }
  }

  private findDue(ctx: Ctx, among: Sql): Promise<Due[]> {
    return this.db.query(
      ctx,
      sql`SELECT sessions.id, origin, seconds, ending
            FROM sessions
            LEFT JOIN agents ON agents.id = agent_id
            LEFT JOIN outside_runs ON session_id = sessions.id,
                 coalesce((limits->'timeoutSeconds')::integer,
                          CASE origin WHEN 'TRACE' THEN ${TRACE_SILENCE_SECONDS}::integer END,
                          ${DEFAULT_SILENCE_SECONDS}) AS seconds,
                 LATERAL (SELECT ${this.clock.now()}::timestamptz - seconds * interval '1 second') AS silent (since)
           WHERE status = 'RUNNING' AND origin = ANY(${OUTSIDE_ORIGINS}) AND ${among}
             AND (ending IS NOT NULL OR (
                   greatest(started_at, heard_at) < since
                   AND (SELECT at FROM ledger_events WHERE chain_id = sessions.id AND seq = event_count) < since
                   AND NOT EXISTS (SELECT FROM actions
                                    WHERE session_id = sessions.id AND status IN ('READY', 'SENT'))))
           LIMIT ${AT_ONCE}`,
    );
  }
}

function endingOf({ origin, seconds, ending }: Due): Ending {
  if (ending) return ending;
  // MCP clients, tests and traces whose root is in another service have no other way to end.
  if (origin !== 'GATEWAY') return { status: 'COMPLETED', error: null };
  return {
    status: 'TIMEOUT',
    error: `Nothing was heard from the agent for ${seconds} s (timeoutSeconds).`,
  };
}
