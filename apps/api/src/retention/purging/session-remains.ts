import sql, { type Sql } from 'sql-template-tag';

/** Statements for all that other features keep of these sessions, in the order of their references. */
export function removalOfRemains(ids: string[]): Sql[] {
  const ofSessions = sql`session_id = ANY(${ids})`;

  return [
    sql`DELETE FROM notices WHERE ${ofSessions}`,
    sql`DELETE FROM approvals WHERE ${ofSessions}`,
    sql`DELETE FROM actions WHERE ${ofSessions}`,
    sql`DELETE FROM step_runs WHERE run_id IN (SELECT id FROM workflow_runs WHERE ${ofSessions})`,
    sql`DELETE FROM workflow_runs WHERE ${ofSessions}`,
    sql`DELETE FROM runs WHERE ${ofSessions}`,
    sql`DELETE FROM outside_runs WHERE ${ofSessions}`,
    sql`DELETE FROM mcp_sessions WHERE ${ofSessions}`,

    // These rows count towards a whole run, so they lose their content now and go with that run.
    sql`UPDATE check_cells SET session_id = NULL, answer = NULL, failures = '[]' WHERE ${ofSessions}`,
    sql`UPDATE schedule_runs SET session_id = NULL, reason = NULL, webhook_outcome = NULL
         WHERE ${ofSessions}`,

    // A memory is its user's to delete. It stays, as guarded as it was.
    sql`UPDATE memories
           SET session_id = NULL, kept_agent_name = agent_name, kept_labels = sessions.labels,
               kept_source_ids = ARRAY(
                 SELECT DISTINCT unnest(ARRAY[document_id, collection_id]) FROM session_sources
                  WHERE session_sources.session_id = sessions.id)
          FROM sessions WHERE sessions.id = session_id AND ${ofSessions}`,
  ];
}
