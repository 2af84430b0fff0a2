import { Injectable } from '@nestjs/common';
import type { ExpiryCounts } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Database, type Ctx } from '../platform/index.ts';
import { awaitsStream } from '../siem/index.ts';

/** A session and all those that it delegated to. They are kept and purged together. */
export interface Family {
  rootId: string;
  startedAt: Date;
  /** The hash that each member's chain ends with, by its id. */
  heads: { id: string; hash: string }[];
  events: number;
  lastEventAt: Date;
  isLive: boolean;
  isHeld: boolean;
  awaitsStream: boolean;
}

export type Fate = keyof ExpiryCounts | 'current';

export function fateOf(family: Family, cutoff: Date): Fate {
  if (family.isLive || family.lastEventAt >= cutoff) return 'current';
  if (family.isHeld) return 'held';
  return family.awaitsStream ? 'awaitingStream' : 'expired';
}

const FAMILIES_PER_PAGE = 500;

@Injectable()
export class Families {
  constructor(private readonly db: Database) {}

  withRoots(ctx: Ctx, rootIds: string[]): Promise<Family[]> {
    return this.select(ctx, sql`SELECT id FROM sessions WHERE id = ANY(${rootIds})`);
  }

  /** Oldest first, a page at a time. */
  async *startedBefore(ctx: Ctx, time: Date): AsyncGenerator<Family[]> {
    let last: Family | undefined;
    do {
      const after = last ? sql`(started_at, id) > (${last.startedAt}, ${last.rootId})` : sql`true`;
      const page = await this.select(
        ctx,
        sql`SELECT id FROM sessions WHERE started_at < ${time} AND parent_session_id IS NULL AND ${after}
             ORDER BY started_at, id LIMIT ${FAMILIES_PER_PAGE}`,
      );
      yield page;
      last = page[FAMILIES_PER_PAGE - 1];
    } while (last);
  }

  private select(ctx: Ctx, roots: Sql): Promise<Family[]> {
    // A refused call is an event too, so a stopped agent that keeps trying stays stopped.
    const lastEventAt = sql`(SELECT at FROM ledger_events WHERE chain_id = member.id AND seq = event_count)`;
    const head = sql`(SELECT hash FROM ledger_chains WHERE id = member.id)`;

    return this.db.adHoc(
      ctx,
      sql`SELECT root.id AS root_id, root.started_at, family.*
            FROM sessions AS root, LATERAL (
              WITH RECURSIVE member AS (
                SELECT root.id, root.status, root.event_count
                 UNION
                SELECT child.id, child.status, child.event_count
                  FROM member JOIN sessions AS child ON child.parent_session_id = member.id
              )
              SELECT json_agg(json_build_object('id', id, 'hash', ${head})) AS heads,
                     sum(event_count) AS events,
                     coalesce(max(${lastEventAt}), root.started_at) AS last_event_at,
                     bool_or(status IN ('RUNNING', 'PENDING_APPROVAL')) AS is_live,
                     bool_or(EXISTS (SELECT FROM legal_holds WHERE session_id = member.id)) AS is_held,
                     bool_or(${awaitsStream(sql`member.id`)}) AS awaits_stream
                FROM member
            ) AS family
           WHERE root.id = ANY(ARRAY(${roots}))
           ORDER BY root.started_at, root.id`,
    );
  }
}
