import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import {
  Clock,
  Database,
  DAY,
  HOUR,
  Housekeeping,
  Shutdown,
  SYSTEM,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import type { Arrival, SpanNode } from './counting.ts';

export interface Trace {
  id: string;
  conversationId: string | null;
  sessionId: string | null;
  /** Set once a root span has arrived. */
  ending: { status: 'COMPLETED' | 'FAILED'; error: string | null } | null;
}

/** Spans of one trace, none of which is about AI. */
export interface PlainTrace extends Pick<Trace, 'conversationId' | 'ending'> {
  traceId: string;
  spans: Pick<Arrival, 'spanId' | 'parentId'>[];
}

const KEPT_FOR_MS = 7 * DAY;
const FORGOTTEN_AT_ONCE = 100;
/** Bounds the work on a trace that is one endless chain. Nearer ancestors are found first. */
const MAX_ANCESTRY = 5000;

/** What must be remembered of a trace to place the spans that are still to come. */
@Injectable()
export class TraceStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly housekeeping: Housekeeping,
    private readonly shutdown: Shutdown,
  ) {}

  /** The calling agent's trace, new if need be. Other servers wait for it until the commit. */
  lock(ctx: TxCtx, traceId: string, conversationId: string | undefined): Promise<Trace> {
    return this.db.one<Trace>(
      ctx,
      sql`INSERT INTO traces (agent_id, trace_id, conversation_id, heard_at)
          VALUES (${ctx.principal.actor.id}, ${traceId}, ${conversationId ?? null},
                  ${this.clock.now()})
          ON CONFLICT (agent_id, trace_id) DO UPDATE
            SET heard_at = excluded.heard_at,
                conversation_id = coalesce(traces.conversation_id, excluded.conversation_id)
          RETURNING id, conversation_id, session_id, ending`,
    );
  }

  /** What is known of these spans and of their ancestors. */
  ancestryOf(ctx: TxCtx, trace: Trace, spans: Arrival[]): Promise<SpanNode[]> {
    const ids = spans.flatMap(({ spanId, parentId }) => (parentId ? [spanId, parentId] : [spanId]));
    // OFFSET keeps each step a look-up by key, however few spans the planner expects of a trace.
    return this.db.query<SpanNode>(
      ctx,
      sql`WITH RECURSIVE ancestry AS (
            SELECT span.* FROM unnest(${[...new Set(ids)]}::text[]) AS wanted, LATERAL (
              SELECT * FROM trace_spans WHERE trace = ${trace.id} AND span_id = wanted OFFSET 0
            ) span
            UNION
            SELECT parent.* FROM ancestry, LATERAL (
              SELECT * FROM trace_spans
               WHERE trace = ancestry.trace AND span_id = ancestry.parent_id OFFSET 0
            ) parent
          )
          SELECT span_id, parent_id, has_arrived, is_recorded, claim, claim_below
            FROM ancestry LIMIT ${MAX_ANCESTRY}`,
    );
  }

  async save(ctx: TxCtx, { id, sessionId, ending }: Trace, changed: SpanNode[]): Promise<void> {
    // A span beyond the loaded ancestry looks as if it had not arrived, so nothing is ever lowered.
    await this.db.query(
      ctx,
      sql`WITH trace AS (
            UPDATE traces SET session_id = ${sessionId}, ending = ${ending && JSON.stringify(ending)}
             WHERE id = ${id}
          )
          INSERT INTO trace_spans AS known
                 (trace, span_id, parent_id, has_arrived, is_recorded, claim, claim_below)
          SELECT ${id}, * FROM jsonb_to_recordset(${JSON.stringify(changed)}) AS node (
                 "spanId" text, "parentId" text, "hasArrived" boolean, "isRecorded" boolean,
                 claim integer, "claimBelow" integer)
          ON CONFLICT (trace, span_id) DO UPDATE
            SET parent_id = coalesce(known.parent_id, excluded.parent_id),
                has_arrived = known.has_arrived OR excluded.has_arrived,
                is_recorded = known.is_recorded OR excluded.is_recorded,
                claim = greatest(known.claim, excluded.claim),
                claim_below = greatest(known.claim_below, excluded.claim_below)`,
    );
  }

  /**
   * Stores the traces that have no session, and gives their ids. Such a trace has nothing counted,
   * so no ancestry is needed. They are locked in one order, so two servers cannot deadlock.
   */
  async saveIfSessionless(ctx: Ctx, traces: PlainTrace[]): Promise<string[]> {
    const saved = await this.db.query<{ traceId: string }>(
      ctx,
      sql`WITH sent AS (
            SELECT * FROM jsonb_to_recordset(${JSON.stringify(traces)})
                AS sent ("traceId" text, "conversationId" text, ending jsonb, spans jsonb)
          ), saved AS (
            INSERT INTO traces (agent_id, trace_id, conversation_id, ending, heard_at)
            SELECT ${ctx.principal.actor.id}, "traceId", "conversationId", ending, ${this.clock.now()}
              FROM sent ORDER BY "traceId"
            ON CONFLICT (agent_id, trace_id) DO UPDATE
              SET heard_at = excluded.heard_at,
                  conversation_id = coalesce(traces.conversation_id, excluded.conversation_id),
                  ending = coalesce(excluded.ending, traces.ending)
              WHERE traces.session_id IS NULL
            RETURNING id, trace_id
          ), linked AS (
            INSERT INTO trace_spans
                   (trace, span_id, parent_id, has_arrived, is_recorded, claim, claim_below)
            SELECT saved.id, "spanId", "parentId", true, false, 0, 0
              FROM saved JOIN sent ON "traceId" = trace_id,
                   jsonb_to_recordset(spans) AS span ("spanId" text, "parentId" text)
            ON CONFLICT DO NOTHING
          )
          SELECT trace_id FROM saved`,
    );
    return saved.map(({ traceId }) => traceId);
  }

  @Interval(HOUR)
  forgetOldTraces(): Promise<void> {
    const cutoff = this.clock.fromNow(-KEPT_FOR_MS);
    return this.housekeeping.run('old traces', async () => {
      while (!this.shutdown.signal.aborted) {
        const forgotten = await this.db.query(
          SYSTEM,
          sql`DELETE FROM traces WHERE id IN (
                SELECT id FROM traces WHERE heard_at < ${cutoff}
                 LIMIT ${FORGOTTEN_AT_ONCE} FOR UPDATE SKIP LOCKED
              ) RETURNING id`,
        );
        if (forgotten.length < FORGOTTEN_AT_ONCE) return;
      }
    });
  }
}
