import { Injectable } from '@nestjs/common';
import {
  jsonToText,
  type ContextTurn,
  type Session,
  type SessionEvent,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { EVENT_COLUMNS, toEvent, type EventRow } from '../chain/event-store.ts';
import { toSession, type SessionRow } from './session-rows.ts';

type TurnEvent = SessionEvent<(typeof TURN_TYPES)[number]>;

const TURN_TYPES = [
  'message.system',
  'message.user',
  'message.assistant',
  'tool.finished',
] as const;

/** A session's conversation as plain turns. It checks no rights. */
@Injectable()
export class Transcript {
  constructor(private readonly db: Database) {}

  async summary(ctx: Ctx, sessionId: string): Promise<Session> {
    return toSession(
      await this.db.one<SessionRow>(ctx, sql`SELECT * FROM sessions WHERE id = ${sessionId}`),
    );
  }

  async turnsBefore(
    ctx: Ctx,
    sessionId: string,
    seq: number,
    count: number,
  ): Promise<ContextTurn[]> {
    const rows = await this.db.query<EventRow>(
      ctx,
      sql`SELECT ${EVENT_COLUMNS} FROM ledger_events
           WHERE chain_id = ${sessionId} AND seq < ${seq} AND type = ANY(${TURN_TYPES})
           ORDER BY seq DESC LIMIT ${count}`,
    );
    return rows
      .toReversed()
      .map((row) => toTurn(toEvent(row) as TurnEvent))
      .filter((turn) => turn.text !== '');
  }
}

function toTurn({ seq, at, type, data }: TurnEvent): ContextTurn {
  if (type === 'tool.finished') {
    return { seq, at, role: 'tool', tool: data.tool, text: data.error ?? jsonToText(data.output) };
  }
  const roles = {
    'message.system': 'system',
    'message.user': 'user',
    'message.assistant': 'assistant',
  } as const;
  return { seq, at, role: roles[type], tool: null, text: data.text };
}
