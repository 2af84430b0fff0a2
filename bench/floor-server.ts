// The floor: a bare Fastify route that commits one insert.
import { fastify } from 'fastify';
import { Pool } from 'pg';

const pool = new Pool({ connectionString: process.env.DATABASE_URL });
await pool.query(
  'CREATE TABLE floor (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body jsonb)',
);

const server = fastify();
server.post('/api/v1/floor', async (request) => {
  await pool.query('INSERT INTO floor (body) VALUES ($1)', [request.body]);
  return { ok: true };
});

process.send?.(await server.listen({ host: '127.0.0.1', port: 0 }));
process.once('disconnect', () => process.exit());
