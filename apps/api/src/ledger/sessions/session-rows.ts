import type { Session } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { timeText } from '../chain/event-store.ts';

export interface SessionRow extends Omit<Session, 'startedAt' | 'endedAt'> {
  startedAt: Date;
  endedAt: Date | null;
}

const CHANGING_COLUMNS = sql`
  title, status, ended_at, turns, model_calls, tool_calls, tool_errors, input_tokens,
  output_tokens, cost_usd, unpriced_calls, estimated, models, tools, pending_approvals, event_count,
  labels`;

function changingValues(session: Session): Sql {
  return sql`
    ${session.title}, ${session.status}, ${session.endedAt}, ${session.turns},
    ${session.modelCalls}, ${session.toolCalls}, ${session.toolErrors}, ${session.inputTokens},
    ${session.outputTokens}, ${session.costUsd}, ${session.unpricedCalls}, ${session.estimated},
    ${JSON.stringify(session.models)}, ${session.tools}, ${session.pendingApprovals},
    ${session.eventCount}, ${session.labels}`;
}

/** Takes the id from `source`, and so inserts nothing if that gives no row. */
export function insertSession(session: Session, source: Sql): Sql {
  return sql`
    INSERT INTO sessions
      (id, agent_id, agent_name, user_id, user_name, origin, schedule_id, schedule_run_id,
       started_at, ${CHANGING_COLUMNS})
    SELECT id, ${session.agentId}, ${session.agentName}, ${session.userId}, ${session.userName},
           ${session.origin}, ${session.scheduleId}, ${session.scheduleRunId}, ${session.startedAt},
           ${changingValues(session)}
      FROM ${source}`;
}

export function updateSession(session: Session): Sql {
  return sql`
    UPDATE sessions SET (${CHANGING_COLUMNS}) = (${changingValues(session)})
     WHERE id = ${session.id}`;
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
