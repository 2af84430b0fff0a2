import { Injectable } from '@nestjs/common';
import type {
  EventQuery,
  LedgerEvent,
  List,
  Session,
  SessionFilter,
  SessionListItem,
  SessionQuery,
} from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { Database, listPage, when, type Conditions, type Ctx } from '../../platform/index.ts';
import { EVENT_COLUMNS, toEvent } from '../chain/event-store.ts';
import { Highlighter } from '../search/highlighter.ts';
import { searchCondition } from '../search/search-conditions.ts';
import { SessionSearch } from '../search/session-search.ts';
import { NEWEST_FIRST } from './session-rows.ts';
import { holdsLabelsOfEach, SessionScope } from './session-scope.ts';

@Injectable()
export class SessionsService {
  constructor(
    private readonly db: Database,
    private readonly highlighter: Highlighter,
    private readonly scope: SessionScope,
    private readonly search: SessionSearch,
  ) {}

  async list(ctx: Ctx, query: SessionQuery): Promise<List<SessionListItem>> {
    const list = await this.page(ctx, query);

    const ids = list.content.map((session) => session.id);
    const highlights = query.q ? await this.highlighter.highlight(ctx, ids, query.q) : undefined;
    const content = (await this.scope.show(ctx, list.content)).map((session) => ({
      ...session,
      highlight: session.withheld ? null : (highlights?.get(session.id) ?? null),
    }));
    return { ...list, content };
  }

  async listEvents(ctx: Ctx, id: string, query: EventQuery): Promise<List<LedgerEvent>> {
    const { eventCount } = await this.scope.getReadable(ctx, id);
    const after = query.after ?? 0;
    return listPage(this.db, ctx, query, {
      select: EVENT_COLUMNS,
      from: sql`ledger_events`,
      where: [sql`chain_id = ${id} AND seq > ${after} AND seq <= ${eventCount}`],
      orderBy: ['seq'],
      total: Math.max(0, eventCount - after),
      toItem: toEvent,
    });
  }

  /** The sessions that the caller may see and the filter keeps. */
  async conditions(ctx: Ctx, filter: SessionFilter): Promise<Conditions> {
    return [
      await this.scope.condition(ctx),
      // Whether a search matches would tell of the content.
      when(filter.q, () => holdsLabelsOfEach(ctx)),
      when(filter.agentId, (id) => sql`agent_id = ${id}`),
      when(filter.userId, (id) => sql`user_id = ${id}`),
      when(filter.parentSessionId, (id) => sql`parent_session_id = ${id}`),
      when(filter.status, (status) => sql`status = ${status}`),
      when(filter.origin, (origin) => sql`origin = ${origin}`),
      when(filter.from, (from) => sql`started_at >= ${from}`),
      when(filter.to, (to) => sql`started_at <= ${to}`),
      when(filter.held, heldCondition),
      when(filter.minCost, (cost) => sql`cost_usd >= ${cost}`),
      when(filter.tool, (tool) => sql`tools @> ARRAY[${tool}::text]`),
      when(filter.q, searchCondition),
    ];
  }

  private async page(ctx: Ctx, query: SessionQuery): Promise<List<Session>> {
    const { q, ...filter } = query;
    if (q && query.count === 'NEAR')
      return this.search.page(ctx, query, q, await this.conditions(ctx, filter));
    const where = await this.conditions(ctx, query);
    return listPage(this.db, ctx, query, { ...NEWEST_FIRST, from: sql`sessions`, where });
  }
}

function heldCondition(isHeld: boolean): Sql {
  const held = sql`EXISTS (SELECT FROM legal_holds WHERE session_id = sessions.id)`;
  return isHeld ? held : sql`NOT ${held}`;
}
