import type { AgentLimits, Agent } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import {
  recordsOf,
  unauthenticated,
  userIdOf,
  type Database,
  type TxCtx,
} from '../../platform/index.ts';
import { POLICY_REVISION } from '../../policy/index.ts';

export interface Asked {
  sessionId: string;
  tool: string;
  fingerprint: string;
  callId: string | null;
  isShared: boolean;
  isAwaitable: boolean;
}

/** What is known about one call before it is decided. */
export interface CallStanding {
  isRegistered: boolean;
  /** The id of the awaited call that this one repeats. It takes the place of its own. */
  awaitedId: string | null;
  /** The newest action with the same session, call id, tool and input. */
  twinId: string | null;
  /** The most times that this run has made the same call with one result. */
  repeats: number;
  /** Of the session's present run. */
  firstSeq: number;
  /** The session is to end once its approvals are decided. */
  isEnding: boolean;
}

export interface Standing extends Pick<Agent, 'groupId' | 'paused' | 'tools'> {
  limits: AgentLimits;
  revision: number;
  isEmergency: boolean;
  hasBudget: boolean;
  calls: CallStanding[];
}

const ASKED = `asked (
  place integer, "sessionId" text, tool text, fingerprint text, "callId" text, "isShared" boolean,
  "isAwaitable" boolean)`;

const AWAITED = sql`
  SELECT call_id FROM awaited_calls
   WHERE "isAwaitable" AND session_id = "sessionId" AND fingerprint = asked.fingerprint LIMIT 1`;
const NONE_AWAITED = sql`SELECT NULL::text AS call_id`;

/** A person's calls have no agent's settings to go by. */
const NO_AGENT = sql`(
  SELECT NULL::text AS id, NULL::uuid AS group_id, NULL::jsonb AS paused, '{}'::text[] AS tools,
         '{}'::jsonb AS limits) AS agents`;

/**
 * All that can stand in the way of one caller's calls, in one statement, since a round trip
 * costs more than any of its parts. Lock the sessions first.
 *
 * Calls without a reported result may be an agent polling, so they repeat only if maxRepeats is set.
 */
export async function readStanding(db: Database, ctx: TxCtx, calls: Asked[]): Promise<Standing> {
  const asked = calls.map((call, place) => {
    const { sessionId, tool, fingerprint, callId, isShared, isAwaitable } = call;
    return { place, sessionId, tool, fingerprint, callId, isShared, isAwaitable };
  });
  const agent =
    userIdOf(ctx) === null ? sql`agents WHERE id = ${ctx.principal.actor.id}` : NO_AGENT;
  const awaited = calls.some(({ isAwaitable }) => isAwaitable) ? AWAITED : NONE_AWAITED;
  const sameCall = sql`actions.session_id = "sessionId" AND actions.fingerprint = asked.fingerprint`;

  const standing = await db.first<Standing>(
    ctx,
    sql`SELECT group_id, paused, tools, limits, ${POLICY_REVISION} AS revision,
               (SELECT emergency_stop IS NOT NULL FROM organisation) AS is_emergency,
               EXISTS (SELECT FROM budgets
                        WHERE scope = 'ORGANISATION' OR agent_id = agents.id OR group_id = agents.group_id
               ) AS has_budget,
               (SELECT json_agg(json_build_object(
                  'isRegistered', (SELECT true FROM tools WHERE name = asked.tool) IS NOT NULL,
                  'awaitedId', awaited.call_id,
                  'twinId', (SELECT id FROM actions
                              WHERE ${sameCall} AND call_id = coalesce(awaited.call_id, "callId")
                              ORDER BY seq DESC LIMIT 1),
                  'repeats', (SELECT coalesce(max(count), 0) FROM (
                                SELECT count(*) FROM actions
                                 WHERE limits->>'maxRepeats' IS DISTINCT FROM '0' AND ${sameCall}
                                   AND (NOT "isShared" OR limits ? 'maxRepeats')
                                   AND seq > coalesce(run.first_seq, 0)
                                   AND (result_hash IS NOT NULL OR (limits ? 'maxRepeats' AND status = 'GRANTED'))
                                 GROUP BY result_hash) AS results),
                  'firstSeq', coalesce(run.first_seq, 0),
                  'isEnding', run.ending IS NOT NULL) ORDER BY place)
                  FROM ${recordsOf(asked, ASKED)}
                  LEFT JOIN LATERAL (SELECT * FROM outside_runs WHERE session_id = "sessionId" LIMIT 1) AS run ON true
                  LEFT JOIN LATERAL (${awaited}) AS awaited ON true
               ) AS calls
          FROM ${agent}`,
  );
  if (!standing) throw unauthenticated('This agent has been deleted.');
  return standing;
}
