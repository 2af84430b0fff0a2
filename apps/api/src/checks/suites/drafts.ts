import { Injectable } from '@nestjs/common';
import {
  AGENTS_OWN,
  BUILT_IN_CHOICES,
  DELEGATION_SOURCE,
  SEARCH_TOOL_NAME,
  type CheckSource,
  type CheckTarget,
  type DraftScenario,
  type ScenarioDraft,
  type SessionEvent,
  type SessionView,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { EVENT_COLUMNS, SessionScope, toEvent, type EventRow } from '../../ledger/index.ts';
import { Database, oneLine, truncate, type Ctx } from '../../platform/index.ts';
import { observe } from '../scoring/observations.ts';
import { SuiteReader } from './suite-reader.ts';

const NAME_CHARACTERS = 80;

/** Proposes a scenario that asks a session's first question again. */
@Injectable()
export class Drafts {
  constructor(
    private readonly db: Database,
    private readonly sessions: SessionScope,
    private readonly suites: SuiteReader,
  ) {}

  async fromSession(ctx: Ctx, { sessionId, suiteId }: DraftScenario): Promise<ScenarioDraft> {
    const session = await this.sessions.getReadable(ctx, sessionId);
    const suite = suiteId === undefined ? undefined : await this.suites.get(ctx, suiteId);
    const events = await this.firstExchangeOf(ctx, session);
    const prompt = events.find((event) => event.type === 'message.user')?.data.text ?? '';

    const target = await this.targetFor(ctx, session, suite?.targets ?? []);
    const sources = sourcesIn(events, suite?.sources ?? []);
    const call = events
      .filter((event) => event.type === 'tool.requested')
      .find(({ data }) => data.tool !== SEARCH_TOOL_NAME && data.source !== DELEGATION_SOURCE);
    const name = truncate(oneLine(prompt) || session.agentName, NAME_CHARACTERS);
    return {
      scenario: {
        name: freeName(name, suite?.scenarios ?? []),
        prompt,
        requiredSources: sources.map((source) => source.name),
        expected: [],
        expectedAnyOf: [],
        excluded: [],
        traps: [],
        expectedTool: call ? { name: call.data.tool, arguments: null, execute: false } : null,
        matrix: { targets: [target.name], sources: [AGENTS_OWN], toolsets: [AGENTS_OWN] },
      },
      targets: suite?.targets.includes(target) ? [] : [target],
      sources: sources.filter((source) => !suite?.sources.includes(source)),
      answer: observe(events).answer,
    };
  }

  /** As the ledger shows them, and no further than the caller was found able to read. */
  private async firstExchangeOf(
    ctx: Ctx,
    { id, eventCount }: SessionView,
  ): Promise<SessionEvent[]> {
    const rows = await this.db.query<EventRow>(
      ctx,
      sql`SELECT ${EVENT_COLUMNS} FROM ledger_events
           WHERE chain_id = ${id} AND seq <= ${eventCount}
             AND seq < coalesce((SELECT seq FROM ledger_events
                                  WHERE chain_id = ${id} AND type = 'message.user'
                                  ORDER BY seq OFFSET 1 LIMIT 1), ${eventCount + 1})
           ORDER BY seq`,
    );
    return rows.map((row) => toEvent(row) as SessionEvent);
  }

  /** A session of a workflow or of an outside agent gets a target that is yet to be mapped. */
  private async targetFor(
    ctx: Ctx,
    session: SessionView,
    known: CheckTarget[],
  ): Promise<CheckTarget> {
    const hosted = await this.db.first(
      ctx,
      sql`SELECT FROM agents WHERE id = ${session.agentId} AND kind = 'HOSTED'`,
    );
    const agentId = hosted ? session.agentId : null;
    const name = freeName(truncate(session.agentName, NAME_CHARACTERS), known);
    const same = known.find(
      (target) => target.agentId === session.agentId && target.model === null,
    );
    return same ?? { name, agentId, providerId: null, model: null };
  }
}

function sourcesIn(events: SessionEvent[], known: CheckSource[]): CheckSource[] {
  const passages = events
    .filter((event) => event.type === 'knowledge.retrieved')
    .flatMap(({ data }) => data.passages);
  const collections = new Map(passages.map((each) => [each.collectionId, each.collectionName]));
  const taken = [...known, ...BUILT_IN_CHOICES.map((name) => ({ name }))];

  return Array.from(
    collections,
    ([collectionId, name]) =>
      known.find((source) => source.collectionId === collectionId && source.sourceId === null) ?? {
        name: freeName(name, taken),
        collectionId,
        sourceId: null,
      },
  );
}

function freeName(wanted: string, taken: { name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = wanted;
  for (let count = 2; names.has(name); count++) name = `${wanted} ${count}`;
  return name;
}
