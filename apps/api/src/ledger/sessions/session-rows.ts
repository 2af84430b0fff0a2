import type { Session } from '@signalbox/contracts';
import sql, { raw, type Sql } from 'sql-template-tag';
import { listOfText, recordsOf } from '../../platform/index.ts';
import { EMPTY_HEAD } from '../chain/chain.ts';
import { timeText } from '../chain/event-store.ts';

export interface SessionRow extends Omit<Session, 'startedAt' | 'endedAt'> {
  startedAt: Date;
  endedAt: Date | null;
}

export const NEWEST_FIRST = { orderBy: ['started_at', 'id'], descending: true, toItem: toSession };

const CHANGING = `
  title, status, ended_at, turns, model_calls, tool_calls, tool_errors, input_tokens,
  output_tokens, cost_usd, unpriced_calls, estimated, models, tools, pending_approvals, event_count,
  labels`;

const CHANGING_COLUMNS = raw(CHANGING);
const CHANGED_VALUES = raw(CHANGING.replaceAll(/\w+/g, 'excluded.$&'));

const INSERTION = sql`
  INSERT INTO sessions
    (id, agent_id, agent_name, user_id, user_name, origin, schedule_id, schedule_run_id,
     parent_session_id, started_at, ${CHANGING_COLUMNS})
  SELECT id, "agentId", "agentName", "userId", "userName", origin, "scheduleId", "scheduleRunId",
         "parentSessionId", "startedAt", title, status, "endedAt", turns, "modelCalls", "toolCalls",
         "toolErrors", "inputTokens", "outputTokens", "costUsd", "unpricedCalls", estimated, models,
         tools, "pendingApprovals", "eventCount", labels`;

const GIVEN = `given (
  id text, "agentId" text, "agentName" text, "userId" uuid, "userName" text, origin text,
  "scheduleId" uuid, "scheduleRunId" uuid, "parentSessionId" text, "startedAt" timestamptz,
  title text, status text, "endedAt" timestamptz, turns integer, "modelCalls" integer,
  "toolCalls" integer, "toolErrors" integer,
  "inputTokens" bigint, "outputTokens" bigint, "costUsd" numeric,
  "unpricedCalls" integer, estimated boolean, models json, tools text[],
  "pendingApprovals" integer, "eventCount" integer, labels text[])`;

/** With their chains. It gives the ids of those that did not exist yet. */
export function insertSessions(sessions: Session[]): Sql {
  return sql`
    WITH given AS (SELECT * FROM ${recordsOf(sessions, GIVEN)}),
    chains AS (
      INSERT INTO ledger_chains (id, seq, hash) SELECT id, 0, ${EMPTY_HEAD.hash} FROM given ORDER BY id
      ON CONFLICT DO NOTHING RETURNING id
    )
    ${INSERTION} FROM given JOIN chains USING (id)
    RETURNING id`;
}

/** As an upsert it always takes the key. A join keeps the scan that suited a table of few rows. */
export function updateSessions(sessions: Session[]): Sql {
  const [only, ...others] = sessions;
  if (only && others.length === 0) return updateSession(only);
  return sql`
    ${INSERTION} FROM ${recordsOf(sessions, GIVEN)}
    ON CONFLICT (id) DO UPDATE SET (${CHANGING_COLUMNS}) = (${CHANGED_VALUES})`;
}

/** The usual case, which needs neither JSON nor a conflict. */
function updateSession(session: Session): Sql {
  return sql`
    UPDATE sessions SET (${CHANGING_COLUMNS}) = (
      ${session.title}, ${session.status}, ${session.endedAt}, ${session.turns}, ${session.modelCalls},
      ${session.toolCalls}, ${session.toolErrors}, ${session.inputTokens}, ${session.outputTokens},
      ${session.costUsd}, ${session.unpricedCalls}, ${session.estimated}, ${JSON.stringify(session.models)},
      ${session.tools}, ${session.pendingApprovals}, ${session.eventCount}, ${session.labels})
     WHERE id = ${session.id}`;
}

/** With their chains. Everybody locks them in one order, so this cannot deadlock. */
export function lockSessions(columns: Sql, condition: Sql): Sql {
  return sql`SELECT ${columns} FROM sessions JOIN ledger_chains USING (id)
              WHERE ${condition} ORDER BY id FOR NO KEY UPDATE`;
}

/** A condition for `lockSessions`: those of the ids that have no parent. */
export function rootsAmong(ids: string[]): Sql {
  if (ids.length === 1) return sql`id = ${ids[0]} AND parent_session_id IS NULL`;
  const wanted = listOfText(ids);
  return sql`sessions.id = ANY(${wanted}) AND ledger_chains.id = ANY(${wanted})
             AND parent_session_id IS NULL`;
}

export function toSession(row: SessionRow): Session {
  return {
    id: row.id,
    agentId: row.agentId,
    agentName: row.agentName,
    userId: row.userId,
    userName: row.userName,
    title: row.title,
    status: row.status,
    origin: row.origin,
    scheduleId: row.scheduleId,
    scheduleRunId: row.scheduleRunId,
    parentSessionId: row.parentSessionId,
    startedAt: timeText(row.startedAt),
    endedAt: row.endedAt && timeText(row.endedAt),
    turns: row.turns,
    modelCalls: row.modelCalls,
    toolCalls: row.toolCalls,
    toolErrors: row.toolErrors,
    inputTokens: row.inputTokens,
    outputTokens: row.outputTokens,
    costUsd: row.costUsd,
    unpricedCalls: row.unpricedCalls,
    estimated: row.estimated,
    models: row.models,
    tools: row.tools,
    pendingApprovals: row.pendingApprovals,
    eventCount: row.eventCount,
    labels: row.labels,
  };
}
