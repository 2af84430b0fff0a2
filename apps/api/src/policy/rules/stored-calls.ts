import type { Session, SessionEvent } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import {
  EVENT_COLUMNS,
  project,
  openedSession,
  toEvent,
  type EventRow,
} from '../../ledger/index.ts';
import { allOf, when, type Ctx, type Database } from '../../platform/index.ts';

export interface StoredCall {
  event: SessionEvent<'tool.requested'>;
  /** As it was before the call, in what a condition can see. */
  session: Session;
}

export interface Selection {
  /** A condition on `sessions`. */
  visible: Sql;
  from?: string;
  to?: string;
}

const SESSIONS_PER_PAGE = 200;
const EVENTS_PER_PAGE = 500;

/** The events from which a session's counts, as a condition sees them, follow. */
const REPLAYED = ['session.opened', 'message.assistant', 'message.superseded', 'tool.requested'];

/** Session by session. It pages by key, so no transaction stays open. */
export async function* storedCalls(
  db: Database,
  ctx: Ctx,
  selection: Selection,
): AsyncGenerator<StoredCall> {
  const { from = '', to } = selection;
  let session: Session | undefined;
  for await (const sessions of pagesOfSessions(db, ctx, selection)) {
    for await (const { chainId, ...row } of eventsOf(db, ctx, sessions)) {
      const event = toEvent(row) as SessionEvent;
      if (event.type === 'session.opened') session = openedSession(chainId, event);
      if (!session || event.seq > (sessions.get(chainId) ?? 0)) continue;

      const isInPeriod = event.at >= from && (to === undefined || event.at <= to);
      if (event.type === 'tool.requested' && isInPeriod) yield { event, session };
      session = project(session, event);
    }
  }
}

/** Each with its last event. One that comes later might carry a label that the caller lacks. */
async function* pagesOfSessions(
  db: Database,
  ctx: Ctx,
  { visible, from, to }: Selection,
): AsyncGenerator<Map<string, number>> {
  const lastEventAt = sql`(SELECT at FROM ledger_events WHERE chain_id = sessions.id AND seq = event_count)`;
  const inPeriod = allOf([
    when(from, (start) => sql`${lastEventAt} >= ${start}`),
    when(to, (end) => sql`started_at <= ${end}`),
  ]);

  for (let after: string | undefined = ''; after !== undefined;) {
    const rows: { id: string; eventCount: number }[] = await db.adHoc(
      ctx,
      sql`SELECT id, event_count FROM sessions
           WHERE id > ${after} AND tool_calls > 0 AND ${inPeriod} AND ${visible}
           ORDER BY id LIMIT ${SESSIONS_PER_PAGE}`,
    );
    yield new Map(rows.map(({ id, eventCount }) => [id, eventCount]));
    after = rows[SESSIONS_PER_PAGE - 1]?.id;
  }
}

async function* eventsOf(
  db: Database,
  ctx: Ctx,
  sessions: Map<string, number>,
): AsyncGenerator<EventRow & { chainId: string }> {
  type Row = EventRow & { chainId: string };
  for (let last: Pick<Row, 'chainId' | 'seq'> | undefined = { chainId: '', seq: 0 }; last;) {
    const rows: Row[] = await db.adHoc(
      ctx,
      sql`SELECT chain_id, ${EVENT_COLUMNS} FROM ledger_events
           WHERE chain_id = ANY(${[...sessions.keys()]}) AND type = ANY(${REPLAYED})
             AND (chain_id, seq) > (${last.chainId}, ${last.seq})
           ORDER BY chain_id, seq LIMIT ${EVENTS_PER_PAGE}`,
    );
    yield* rows;
    last = rows[EVENTS_PER_PAGE - 1];
  }
}
