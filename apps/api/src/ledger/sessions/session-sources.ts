import { Injectable } from '@nestjs/common';
import type { Passage, RetrievedPassage, SessionEvent } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database, type Ctx, type TxCtx } from '../../platform/index.ts';
import { EVENT_COLUMNS, toEvent, type EventRow } from '../chain/event-store.ts';
import type { SessionWriter } from './session-writer.ts';

/** Where sessions' passages came from, so that a label which a source gets later guards them too. */
@Injectable()
export class SessionSources {
  constructor(private readonly db: Database) {}

  /** Numbers the passages. One that the session has retrieved before keeps its number. */
  async add(ctx: TxCtx, session: SessionWriter, passages: Passage[]): Promise<RetrievedPassage[]> {
    const sessionId = session.state.id;
    const known = await this.db.query<{ passage: string; number: number }>(
      ctx,
      sql`SELECT passage, number FROM session_sources WHERE session_id = ${sessionId} AND number > 0`,
    );
    const numbers = new Map(known.map(({ passage, number }) => [passage, number]));

    const numbered = passages.map((passage) => {
      const key = `${passage.documentId}:${passage.version}:${passage.position}`;
      const number = numbers.get(key) ?? numbers.size + 1;
      numbers.set(key, number);
      return { key, passage: { number, ...passage } };
    });
    await this.db.query(
      ctx,
      sql`INSERT INTO session_sources (session_id, passage, number, document_id, collection_id)
          SELECT ${sessionId}, * FROM unnest(
            ${numbered.map(({ key }) => key)}::text[],
            ${numbered.map(({ passage }) => passage.number)}::integer[],
            ${passages.map(({ documentId }) => documentId)}::uuid[],
            ${passages.map(({ collectionId }) => collectionId)}::uuid[])
          ON CONFLICT DO NOTHING`,
    );
    return numbered.map(({ passage }) => passage);
  }

  /** For text that passes from one session into another. Numbered below zero, these cannot be cited. */
  async carryOver(ctx: TxCtx, from: SessionWriter, to: SessionWriter): Promise<void> {
    const { id } = to.state;
    await this.db.query(
      ctx,
      sql`WITH known AS (SELECT * FROM session_sources WHERE session_id = ${id})
          INSERT INTO session_sources (session_id, passage, number, document_id, collection_id)
          SELECT ${id}, '', (SELECT least(min(number), 0) FROM known) - row_number() OVER (), *
            FROM (SELECT document_id, collection_id FROM session_sources
                   WHERE session_id = ${from.state.id}
                  EXCEPT SELECT document_id, collection_id FROM known) AS carried`,
    );
  }

  /** For text that is no passage, from a collection or from some of its synced sources. */
  async touch(
    ctx: TxCtx,
    session: SessionWriter,
    collectionId: string,
    sourceIds: string[],
  ): Promise<void> {
    const { id } = session.state;
    await this.db.query(
      ctx,
      sql`WITH known AS (SELECT * FROM session_sources WHERE session_id = ${id})
          INSERT INTO session_sources (session_id, passage, number, document_id, collection_id)
          SELECT ${id}, '', (SELECT least(min(number), 0) FROM known) - row_number() OVER (), *
            FROM (SELECT unnest(${[collectionId, ...sourceIds]}::uuid[]), ${collectionId}::uuid
                  EXCEPT SELECT document_id, collection_id FROM known) AS touched`,
    );
  }

  /** `id` is a document's, a synced source's or a collection's. */
  async relabel(ctx: TxCtx, id: string, labels: string[]): Promise<void> {
    await this.db.query(
      ctx,
      sql`INSERT INTO source_labels (id, labels) VALUES (${id}, ${labels})
          ON CONFLICT (id) DO UPDATE SET labels = excluded.labels`,
    );
  }

  /** Oldest first. It checks no rights. */
  async retrievals(ctx: Ctx, sessionId: string): Promise<SessionEvent<'knowledge.retrieved'>[]> {
    const rows = await this.db.query<EventRow>(
      ctx,
      sql`SELECT ${EVENT_COLUMNS} FROM ledger_events
           WHERE chain_id = ${sessionId} AND type = 'knowledge.retrieved' ORDER BY seq`,
    );
    return rows.map((row) => toEvent(row) as SessionEvent<'knowledge.retrieved'>);
  }
}
