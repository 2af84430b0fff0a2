import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { openDatabase } from './open-database.ts';

let dataDir = '';

beforeEach(() => {
  dataDir = fs.mkdtempSync(join(tmpdir(), 'signalbox-open-'));
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(dataDir, { recursive: true });
});

it('syncs the write-ahead log before it acknowledges each commit', async () => {
  const folder = join(dataDir, 'database');
  const database = await openDatabase(folder);
  await database.exec('CREATE TABLE notes (id int)');

  const syncedFiles: number[] = [];
  const { fsyncSync } = fs;
  vi.spyOn(fs, 'fsyncSync').mockImplementation((descriptor) => {
    fsyncSync(descriptor);
    syncedFiles.push(fs.fstatSync(descriptor).ino);
  });

  for (let id = 0; id < 5; id++) {
    await database.query('INSERT INTO notes VALUES ($1)', [id]);
    const { rows } = await database.query<{ segment: string }>(
      'SELECT pg_walfile_name(pg_current_wal_flush_lsn()) AS segment',
    );
    const log = fs.statSync(join(folder, 'pg_wal', rows[0]!.segment));
    expect(syncedFiles.splice(0)).toContain(log.ino);
  }
  await database.close();
});

it('does not write a new cluster over a folder that holds something else', async () => {
  const folder = join(dataDir, 'database');
  fs.mkdirSync(join(folder, 'base'), { recursive: true });

  await expect(openDatabase(folder)).rejects.toThrow('holds no database');
  expect(fs.readdirSync(folder)).toEqual(['base']);
});
