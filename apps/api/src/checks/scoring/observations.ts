import { Injectable } from '@nestjs/common';
import type { SessionEvent } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Ledger } from '../../ledger/index.ts';
import { Database, type Ctx } from '../../platform/index.ts';
import type { Observed } from './score.ts';

/** Reads from the ledger what a session did. It checks no rights, and masks nothing. */
@Injectable()
export class Observations {
  constructor(
    private readonly db: Database,
    private readonly ledger: Ledger,
  ) {}

  /** What a team's members retrieve and call counts as the team's. */
  async of(ctx: Ctx, sessionId: string): Promise<Observed> {
    const below = await this.db.query<{ id: string }>(
      ctx,
      sql`WITH RECURSIVE below AS (
            SELECT id FROM sessions WHERE parent_session_id = ${sessionId}
            UNION ALL SELECT sessions.id FROM sessions JOIN below ON parent_session_id = below.id
          )
          SELECT id FROM below`,
    );
    const histories: SessionEvent[][] = [];
    for (const { id } of below) histories.push(await this.ledger.history(ctx, id));
    return observe([...histories.flat(), ...(await this.ledger.history(ctx, sessionId))]);
  }
}

export function observe(events: SessionEvent[]): Observed {
  return {
    answer: events.findLast((event) => event.type === 'message.assistant')?.data.text ?? '',
    origins: events
      .filter((event) => event.type === 'knowledge.retrieved')
      .flatMap(({ data }) => data.passages)
      .map(({ collectionId, sourceId }) => ({ collectionId, sourceId: sourceId ?? null })),
    calls: events
      .filter((event) => event.type === 'tool.requested')
      .map(({ data }) => ({ tool: data.tool, arguments: data.arguments })),
  };
}
