// The floors: bare Fastify routes that commit one insert.
import { fastify } from 'fastify';
import { Pool } from 'pg';

const pool = new Pool({ connectionString: process.env.DATABASE_URL });
await pool.query(
  'CREATE TABLE floor (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body jsonb)',
);

// Indexed as the ledger's events and their search rows are together.
await pool.query(`
  CREATE TABLE floor_events (
    session_id text, seq integer, report_id text, data json, words tsvector,
    PRIMARY KEY (session_id, seq), UNIQUE (session_id, report_id)
  );
  CREATE INDEX ON floor_events (session_id, seq);
  CREATE INDEX ON floor_events USING gin (words)`);

interface Batch {
  Params: { id: string };
  Body: { events: { id: string; text?: string; output?: string }[] };
}
let seq = 0;

const server = fastify();
server.post('/api/v1/floor', async (request) => {
  await pool.query('INSERT INTO floor (body) VALUES ($1)', [request.body]);
  return { ok: true };
});

server.post<Batch>('/api/v1/floor/:id/events', async ({ params, body }) => {
  const rows = body.events.map((event) => [
    params.id,
    ++seq,
    event.id,
    event,
    event.text ?? event.output,
  ]);
  const places = rows.map((_row, index) => {
    const [session, number, id, data, text] = [1, 2, 3, 4, 5].map(
      (place) => `$${index * 5 + place}`,
    );
    return `(${session}, ${number}, ${id}, ${data}, to_tsvector('ledger_words', ${text}))`;
  });
  await pool.query(`INSERT INTO floor_events VALUES ${places.join(', ')}`, rows.flat());
  return { accepted: rows.length };
});

process.send?.(await server.listen({ host: '127.0.0.1', port: 0 }));
process.once('disconnect', () => process.exit());
