import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { StartupError } from '../../startup-error.ts';
import { type EmbeddedDatabase, startEmbeddedDatabase } from './index.ts';

const scratch = mkdtempSync(join(tmpdir(), 'signalbox-embedded-'));
// Far too long for a socket's path, which neither the data directory nor TMPDIR may decide.
const deepFolder = join(scratch, 'données d’été 倉庫'.repeat(4), 'deep'.repeat(30));
const onUnexpectedExit = vi.fn();

let database: EmbeddedDatabase;
let pool: pg.Pool;

beforeAll(async () => {
  mkdirSync(deepFolder, { recursive: true });
  vi.stubEnv('TMPDIR', deepFolder);
  vi.stubEnv('TZ', 'Asia/Tokyo');
  database = await startEmbeddedDatabase({ dataDir: deepFolder, onUnexpectedExit });
  pool = new pg.Pool({ ...database.connection, max: 1 });
  await pool.query('CREATE TABLE notes (id int PRIMARY KEY, body text)');
});

afterAll(async () => {
  await pool.end();
  await database.stop();
  rmSync(scratch, { recursive: true });
});

it('has pgvector and keeps time in UTC', async () => {
  await pool.query('CREATE EXTENSION vector');
  const { rows } = await pool.query(
    `SELECT '[0,3]'::vector <-> '[4,0]' AS distance, current_setting('timezone') AS zone`,
  );
  expect(rows).toEqual([{ distance: 5, zone: 'UTC' }]);
});

it('keeps its socket from other users', () => {
  expect(statSync(database.connection.host).mode & 0o777).toBe(0o700);
});

it('carries a 30 MB parameter and result', async () => {
  const body = 'ünï-'.repeat(5_000_000);
  await pool.query('INSERT INTO notes VALUES (1, $1)', [body]);
  const { rows } = await pool.query<{ body: string }>('SELECT body FROM notes WHERE id = 1');
  expect(rows[0]?.body === body).toBe(true);
});

it('stays in step with its client through errors inside a transaction', async () => {
  const client = await pool.connect();
  const insert = (id: number) => client.query('INSERT INTO notes VALUES ($1)', [id]);
  await client.query('BEGIN');
  await insert(2);
  await client.query('SAVEPOINT attempt');
  await expect(insert(2)).rejects.toMatchObject({ code: '23505' });
  await expect(insert(3)).rejects.toMatchObject({ code: '25P02' });
  await client.query('ROLLBACK TO attempt');
  await insert(4);
  await client.query('COMMIT');
  client.release();

  const { rows } = await pool.query('SELECT id FROM notes WHERE id IN (2, 3, 4) ORDER BY id');
  expect(rows).toEqual([{ id: 2 }, { id: 4 }]);
});

it('rolls back the transaction of a dropped connection and accepts the next', async () => {
  for (let round = 0; round < 20; round++) {
    const client = await pool.connect();
    await client.query('BEGIN');
    await client.query('INSERT INTO notes VALUES ($1)', [5]);
    client.release(true);

    const { rows } = await pool.query('SELECT id FROM notes WHERE id = $1', [5]);
    expect(rows).toEqual([]);
  }
});

it('names the setting when the data directory cannot be made', async () => {
  const dataDir = join(scratch, 'a-file');
  writeFileSync(dataDir, '');

  const start = startEmbeddedDatabase({ dataDir, onUnexpectedExit });
  await expect(start).rejects.toThrow(StartupError);
  await expect(start).rejects.toThrow('SIGNALBOX_DATA_DIR');
});

it('passes on why Postgres refuses a cluster, and leaves the directory unlocked', async () => {
  const dataDir = join(scratch, 'damaged');
  mkdirSync(join(dataDir, 'database'), { recursive: true });
  writeFileSync(join(dataDir, 'database', 'PG_VERSION'), '19\n');

  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(startEmbeddedDatabase({ dataDir, onUnexpectedExit })).rejects.toThrow(
      'could not access the server configuration file',
    );
  }
  expect(onUnexpectedExit).not.toHaveBeenCalled();
});
