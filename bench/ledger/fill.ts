import { setTimeout as delay } from 'node:timers/promises';
import { Client as Postgres } from 'pg';
import { foldedWords, searchableText } from '../../apps/api/src/ledger/search/words.ts';
import type { MadeUpSession } from './history.ts';

const SESSIONS_PER_BATCH = 500;

/** A fifth of the sessions cite three of 500 documents, five of which were labelled since. */
const SOURCES = `
  INSERT INTO session_sources (session_id, number, passage, document_id, collection_id)
  SELECT id, n, '', md5(abs(hashtext(id || n) % 500)::text)::uuid, md5('collection')::uuid
    FROM sessions, generate_series(1, 3) n WHERE hashtext(id) % 5 = 0;
  INSERT INTO source_labels (id, labels)
  SELECT md5(n::text)::uuid, '{finance}' FROM generate_series(1, 5) n`;

const HOLDS = `
  INSERT INTO legal_holds (session_id, reason, placed_by, placed_at)
  SELECT id, 'A dispute', 'An administrator', now() FROM sessions WHERE hashtext(id) % 100 = 1`;

/** Stores the sessions past the API, and waits until the running server has signed them all. */
export async function fillLedger(
  databaseUrl: string,
  history: Generator<MadeUpSession>,
): Promise<void> {
  await using resources = new AsyncDisposableStack();
  const db = resources.adopt(new Postgres(databaseUrl), (open) => open.end());
  await db.connect();
  await db.query(`SET synchronous_commit = off; SET maintenance_work_mem = '512MB'`);

  // Building them afterwards takes a fraction of the time.
  const { rows: indexes } = await db.query<{ indexname: string; indexdef: string }>(
    `SELECT indexname, indexdef FROM pg_indexes WHERE tablename = 'ledger_search'`,
  );
  for (const { indexname } of indexes) await db.query(`DROP INDEX ${indexname}`);

  // The next batch is made while Postgres stores the last.
  let stored: Promise<unknown> = Promise.resolve();
  for (;;) {
    const batch = take(history, SESSIONS_PER_BATCH);
    if (batch.length === 0) break;
    const insertion = insertionOf(batch);
    await stored;
    stored = db.query(insertion);
  }
  await stored;

  for (const { indexdef } of indexes) await db.query(indexdef);
  await db.query(SOURCES);
  await db.query(HOLDS);
  while ((await db.query('SELECT FROM ledger_chains WHERE is_unsigned LIMIT 1')).rowCount)
    await delay(200);
  // A real ledger fills slowly enough for autovacuum to have done this.
  await db.query('VACUUM ANALYZE');
}

/** An iterator's own `take` would close it. */
function take<Item>(items: Iterator<Item>, count: number): Item[] {
  return Iterator.from({ next: () => items.next() })
    .take(count)
    .toArray();
}

function insertionOf(batch: MadeUpSession[]): { text: string; values: string[] } {
  const sessions = batch.map(({ session }) => toRow(session));
  const columns = Object.keys(sessions[0] ?? {}).join();
  const heads = batch.map(({ session, events }) => ({
    id: session.id,
    seq: session.eventCount,
    hash: events.at(-1)?.hash,
  }));
  const events = batch.flatMap(({ session, events }) =>
    events.map((event) => ({ id: session.id, ...event })),
  );
  const texts = events
    .map((event) => ({
      id: event.id,
      seq: event.seq,
      text: foldedWords(searchableText(event)).join(' '),
    }))
    .filter(({ text }) => text !== '');

  return {
    values: [sessions, heads, events, texts].map((rows) => JSON.stringify(rows)),
    text: `
      WITH summaries AS (
        INSERT INTO sessions (${columns})
        SELECT ${columns} FROM json_populate_recordset(null::sessions, $1)
      ), heads AS (
        INSERT INTO ledger_chains (id, seq, hash)
        SELECT * FROM json_to_recordset($2) AS head (id text, seq integer, hash text)
      ), events AS (
        INSERT INTO ledger_events (chain_id, seq, type, at, actor, data, prev_hash, hash)
        SELECT * FROM json_to_recordset($3) AS event (
          id text, seq integer, type text, at timestamptz, actor json, data json,
          "prevHash" text, hash text)
      )
      INSERT INTO ledger_search (session_id, seq, first_word, words)
      SELECT id, seq, 0, to_tsvector('ledger_words', text)
        FROM json_to_recordset($4) AS event (id text, seq integer, text text)`,
  };
}

function toRow(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]: [string, unknown]) => [
      name.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
      value,
    ]),
  );
}
