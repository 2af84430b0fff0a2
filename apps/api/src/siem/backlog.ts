import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { EVENT_COLUMNS, IS_PURGED_HEAD, toEvent, type EventRow } from '../ledger/index.ts';
import { Clock, Database, recordsOf, SECOND, type Ctx } from '../platform/index.ts';
import { HEAD_ORDER, IS_UNSENT_HEAD, type Position } from './position.ts';
import { withoutData, type SiemRecord } from './records.ts';
import type { StreamRow } from './stream-row.ts';

/** The events of one chain that a checkpoint was the first to sign: those past `after`, up to `seq`. */
interface Span extends Position {
  after: number;
}

type RecordRow = EventRow &
  Pick<SiemRecord, 'sessionId' | 'session' | 'checkpoint'> & { isCleared: boolean };

export interface Batch {
  /** None if all that came next has been purged. */
  records: SiemRecord[];
  end: Position;
}

export interface Waiting {
  events: number;
  isLowerBound: boolean;
  /** Since the oldest of them was signed. */
  lagSeconds: number;
}

const BATCH_BYTES = 512 * 1024;
const MAX_COUNTED_HEADS = 10_000;
const SPANS =
  'span (place integer, checkpoint integer, "chainId" text, after integer, seq integer)';

/** What a stream has yet to deliver. */
@Injectable()
export class Backlog {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async next(ctx: Ctx, stream: StreamRow, maxEvents: number): Promise<Batch | undefined> {
    const unsent = await this.db.adHoc<Span>(ctx, selectSpans(stream, maxEvents));
    const spans = firstEventsOf(unsent, maxEvents);
    const lastSpan = spans.at(-1);
    if (!lastSpan) return undefined;

    const records = await this.read(ctx, stream, spans);
    const last = records.at(-1);
    const end = last && {
      checkpoint: last.checkpoint.number,
      chainId: last.sessionId,
      seq: last.seq,
    };
    return { records, end: end ?? lastSpan };
  }

  async measure(ctx: Ctx, stream: StreamRow): Promise<Waiting> {
    const [waiting] = await this.db.adHoc<Omit<Waiting, 'lagSeconds'> & { since: Date | null }>(
      ctx,
      sql`SELECT coalesce(sum(seq - after), 0) AS events, count(*) = ${MAX_COUNTED_HEADS} AS is_lower_bound,
                 (SELECT at FROM ledger_checkpoints WHERE number = min(span.checkpoint)) AS since
            FROM (${selectSpans(stream, MAX_COUNTED_HEADS)}) AS span`,
    );
    if (!waiting) throw new Error('An aggregate always has its row.');
    const { since, ...counted } = waiting;
    const lagMs = since ? this.clock.now().getTime() - since.getTime() : 0;
    return { ...counted, lagSeconds: Math.max(0, Math.floor(lagMs / SECOND)) };
  }

  /** Of the streams that are switched on. */
  async longestLagSeconds(ctx: Ctx): Promise<number> {
    const streams = await this.db.query<StreamRow>(
      ctx,
      sql`SELECT * FROM siem_streams WHERE enabled`,
    );
    const backlogs = await Promise.all(streams.map((stream) => this.measure(ctx, stream)));
    return Math.max(0, ...backlogs.map(({ lagSeconds }) => lagSeconds));
  }

  /** Labels are read in the events' own statement, so none that they bring can be missed. */
  private async read(ctx: Ctx, stream: StreamRow, spans: Span[]): Promise<SiemRecord[]> {
    const placed = spans.map((span, place) => Object.assign({ place }, span));
    const rows = await this.db.query<RecordRow>(
      ctx,
      sql`SELECT ${EVENT_COLUMNS}, session_id,
                 json_build_object('number', sized.checkpoint, 'hash',
                   (SELECT hash FROM ledger_checkpoints WHERE number = sized.checkpoint)) AS checkpoint,
                 (SELECT json_build_object('agentId', agent_id, 'agentName', agent_name, 'userId', user_id,
                                           'origin', origin, 'parentSessionId', parent_session_id)
                    FROM sessions WHERE id = session_id) AS session,
                 session_labels(session_id) <@ ${stream.labels} AS is_cleared
            FROM (SELECT event.*, place, span.checkpoint, "chainId" AS session_id,
                         sum(bytes) OVER (ORDER BY place, event.seq) - bytes AS bytes_before
                    FROM ${recordsOf(placed, SPANS)}, LATERAL (
                      SELECT ${EVENT_COLUMNS}, octet_length(data::text) AS bytes FROM ledger_events
                       WHERE chain_id = "chainId" AND seq > span.after AND seq <= span.seq ORDER BY seq
                    ) AS event) AS sized
           WHERE bytes_before < ${BATCH_BYTES} ORDER BY place, seq`,
    );
    return rows.map((row) => toRecord(row, stream));
  }
}

function selectSpans({ sentCheckpoint, sentChainId, sentSeq }: StreamRow, limit: number): Sql {
  // Heads from before a purge are those of an earlier session with the same id.
  const signedBefore = sql`(
    SELECT seq FROM ledger_checkpoint_heads AS earlier
     WHERE earlier.chain_id = signed.chain_id AND earlier.checkpoint < signed.checkpoint
       AND earlier.checkpoint > (SELECT coalesce(max(checkpoint), 0) FROM ledger_tombstones
                                  WHERE session_id = signed.chain_id)
     ORDER BY earlier.checkpoint DESC LIMIT 1)`;

  return sql`
    SELECT checkpoint, chain_id, seq, CASE
             WHEN ${IS_PURGED_HEAD} THEN seq
             WHEN (checkpoint, chain_id) = (sent_checkpoint, sent_chain_id) THEN sent_seq
             ELSE coalesce(${signedBefore}, 0) END AS after
      FROM ledger_checkpoint_heads AS signed,
           (VALUES (${sentCheckpoint}::integer, ${sentChainId}::text, ${sentSeq}::integer))
             AS stream (sent_checkpoint, sent_chain_id, sent_seq)
     WHERE ${IS_UNSENT_HEAD} ORDER BY ${HEAD_ORDER} LIMIT ${limit}`;
}

function firstEventsOf(spans: Span[], count: number): Span[] {
  const taken: Span[] = [];
  let left = count;
  for (const span of spans) {
    if (left === 0) break;
    const seq = Math.min(span.seq, span.after + left);
    taken.push({ ...span, seq });
    left -= seq - span.after;
  }
  return taken;
}

function toRecord(row: RecordRow, { includeContent }: StreamRow): SiemRecord {
  const { sessionId, session, checkpoint } = row;
  const record = { sessionId, session, ...toEvent(row), omitted: null, checkpoint };
  if (session && !includeContent) return withoutData(record, 'CONTENT_OFF');
  return row.isCleared ? record : withoutData(record, 'LABELLED');
}
