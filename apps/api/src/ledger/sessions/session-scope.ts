import { Injectable } from '@nestjs/common';
import {
  isPersonalLabel,
  type Session,
  type SessionView,
  type Tombstone,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { AgentDirectory } from '../../access/index.ts';
import {
  can,
  Database,
  holdsAll,
  labelsHeldBy,
  notFound,
  Problem,
  type Ctx,
} from '../../platform/index.ts';
import { TombstoneStore } from '../tombstones/tombstone-store.ts';
import { toSession, type SessionRow } from './session-rows.ts';

/** Which sessions a caller may see. It comes from the credential alone, and defaults to none. */
@Injectable()
export class SessionScope {
  constructor(
    private readonly db: Database,
    private readonly agents: AgentDirectory,
    private readonly tombstones: TombstoneStore,
  ) {}

  /** A condition on the `sessions` table, or on their tombstones. */
  async condition(ctx: Ctx): Promise<Sql> {
    const { actor, groupIds } = ctx.principal;
    if (can(ctx, 'sessions:read:all')) return sql`true`;
    if (!can(ctx, 'sessions:read')) return sql`false`;
    if (actor.type === 'AGENT') return sql`agent_id = ${actor.id}`;

    const owned = groupIds.length > 0 ? await this.agents.get().ownedBy(ctx, groupIds) : [];
    return sql`(user_id = ${actor.id} OR agent_id = ANY(${owned}))`;
  }

  /** The same, for those whose content the caller may read too. */
  async contentCondition(ctx: Ctx): Promise<Sql> {
    return sql`(${await this.condition(ctx)} AND ${holdsLabelsOf(ctx, sql`sessions.id`)})`;
  }

  async find(ctx: Ctx, id: string): Promise<SessionView | undefined> {
    const row = await this.db.first<SessionRow & { neededLabels: string[] }>(
      ctx,
      sql`SELECT *, session_labels(id) AS needed_labels FROM sessions
           WHERE id = ${id} AND ${await this.condition(ctx)}`,
    );
    return row && viewOf(ctx, toSession(row), row.neededLabels);
  }

  /** A session that the caller may not see is as unknown as one that does not exist. */
  async get(ctx: Ctx, id: string): Promise<SessionView> {
    const session = await this.find(ctx, id);
    if (session) return session;
    throw purged(await this.getTombstone(ctx, id));
  }

  /** The newest one with this id, for those who could see its session. */
  async getTombstone(ctx: Ctx, id: string): Promise<Tombstone> {
    const [tombstone] = await this.tombstones.ofSession(ctx, id, await this.condition(ctx));
    if (!tombstone) throw notFound('session', id);
    return tombstone;
  }

  /** Vouches for the session's content up to its `eventCount`. A later event may add a label. */
  async getReadable(ctx: Ctx, id: string): Promise<SessionView> {
    const session = await this.get(ctx, id);
    if (session.withheld) throw withheld(ctx, session.labels);
    return session;
  }

  /** Sessions that the caller may see, as they may see them. */
  async show<Item extends Session>(ctx: Ctx, sessions: Item[]): Promise<(Item & SessionView)[]> {
    if (sessions.length === 0) return [];
    const rows = await this.db.query<{ labels: string[] }>(
      ctx,
      sql`SELECT session_labels(id) AS labels
            FROM unnest(${sessions.map(({ id }) => id)}::text[]) WITH ORDINALITY AS shown (id, at) ORDER BY at`,
    );
    return sessions.map((session, at) => viewOf(ctx, session, rows[at]?.labels ?? session.labels));
  }
}

/** A condition: the caller has every label of the session with this id. */
export function holdsLabelsOf(ctx: Ctx, sessionId: Sql): Sql {
  return sql`session_labels(${sessionId}) <@ ${labelsHeldBy(ctx)}`;
}

/** The same as a condition on `sessions`, for thousands of them: `session_labels` takes one at a time. */
export function holdsLabelsOfEach(ctx: Ctx): Sql {
  const held = labelsHeldBy(ctx);
  const closed = sql`(SELECT id FROM source_labels WHERE NOT labels <@ ${held})`;
  return sql`sessions.labels <@ ${held} AND NOT EXISTS (
    SELECT FROM session_sources
     WHERE session_id = sessions.id AND (document_id IN ${closed} OR collection_id IN ${closed}))`;
}

/** The same as `holdsLabelsOf`, but for a personal label, which does not keep a session's requests from reviewers. */
export function holdsSharedLabelsOf(ctx: Ctx, sessionId: Sql): Sql {
  return sql`shared_labels(session_labels(${sessionId})) <@ ${ctx.principal.labels}`;
}

export function withheld(ctx: Ctx, labels: string[]): Problem {
  const missing = labels.filter((label) => !holdsAll(ctx, [label]));
  const detail = missing.some(isPersonalLabel)
    ? "The session recalled its user's memories, so only they can read it."
    : `The session used passages with labels that you lack: ${missing.join(', ')}.`;
  return new Problem(403, 'CONTENT_WITHHELD', detail);
}

function purged({ purgedAt, retentionDays }: Tombstone): Problem {
  const period = retentionDays === 1 ? 'a day' : `${retentionDays} days`;
  const detail = `The session was purged on ${purgedAt.slice(0, 10)}, as sessions were kept for ${period}.`;
  return new Problem(410, 'SESSION_PURGED', detail);
}

/** The title quotes the conversation, and a model can put any text in a tool's name. */
function viewOf<Item extends Session>(
  ctx: Ctx,
  session: Item,
  labels: string[],
): Item & SessionView {
  if (holdsAll(ctx, labels)) return { ...session, labels, withheld: false };
  return { ...session, labels, withheld: true, title: '', tools: [] };
}
