import { existsSync } from 'node:fs';
import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, describe, expect, inject, it } from 'vitest';
import { backUp, restore } from '../../src/backup/index.ts';
import { openBackupFile } from '../../src/backup/read-file.ts';
import { writeBackupFile } from '../../src/backup/write-file.ts';
import { anchorPathFor } from '../../src/ledger/index.ts';
import { connectAlone, readConfig, Vault } from '../../src/platform/index.ts';
import { unique } from '../support/given.ts';
import { QUICK_DATABASE_OPTIONS, runSql, type Install } from '../support/install.ts';
import { createOwnedInstall, type OwnedInstall } from '../support/owned-install.ts';
import { runCommand } from '../support/server-process.ts';
import { onPostgres } from '../support/signalbox.ts';
import { FIXTURE_SECRET, readFixtures } from '../upgrade/fixture-files.ts';
import { contentOf } from './content.ts';

const SETTINGS = { SIGNALBOX_SECRET: FIXTURE_SECRET };
const ONE_MORE_ROW = `INSERT INTO groups (id, name, labels, created_at)
                      VALUES (gen_random_uuid(), gen_random_uuid(), '{written}', now())`;

const configOf = ({ env }: Install) => readConfig(env);
const tablesIn = ({ superuserUrl }: OwnedInstall) =>
  runSql(superuserUrl!, `SELECT FROM pg_tables WHERE schemaname IN ('public', 'pgboss')`);

/** Repeats `write` until `during` has settled. Gives how many had ended before that began. */
async function writingThroughout(write: () => Promise<unknown>, during: () => Promise<unknown>) {
  const before = 20;
  for (let count = 0; count < before; count++) await write();
  let isOver = false;
  const writing = async () => {
    while (!isOver) await write();
  };
  await Promise.all([writing(), during().finally(() => (isOver = true))]);
  return before;
}

describe.skipIf(!onPostgres)('a backup', async () => {
  if (!onPostgres) return;
  process.env.NODE_OPTIONS = QUICK_DATABASE_OPTIONS;
  const resources = new AsyncDisposableStack();
  afterAll(() => resources.disposeAsync());

  const source = resources.use(await createOwnedInstall(SETTINGS));
  const sql = (text: string) => runSql(source.superuserUrl!, text);
  const newPath = () => join(source.dataDir, unique('backup'));
  await restore(configOf(source), readFixtures().at(-1)!.backup);
  await sql(`UPDATE pgboss.job SET group_id = 'a lane', start_after = now() + interval '1 day'`);
  const file = newPath();
  await backUp(configOf(source), file);

  it('moves everything to the embedded database, and back while that is written to', async () => {
    await using embedded = await createOwnedInstall(SETTINGS, null);
    await using target = await createOwnedInstall(SETTINGS);
    const second = newPath();

    await restore(configOf(embedded), file);
    await using holding = new AsyncDisposableStack();
    const held = await connectAlone(configOf(embedded), holding);
    const acknowledged = await writingThroughout(
      () => held.query(`${ONE_MORE_ROW}; SELECT pg_sleep(0.02)`),
      () => backUp(configOf(embedded), second),
    );
    await restore(configOf(target), second);

    const written = await runSql(
      target.superuserUrl!,
      `DELETE FROM groups WHERE labels = '{written}' RETURNING id`,
    );
    expect(written.length).toBeGreaterThanOrEqual(acknowledged);
    expect(await contentOf(target.superuserUrl!)).toEqual(await contentOf(source.superuserUrl!));
    expect(await readFile(anchorPathFor(configOf(target)), 'utf8')).toBe(
      await readFile(anchorPathFor(configOf(source)), 'utf8'),
    );
    expect(await readdir(embedded.dataDir)).not.toContain('backup-copy');
  });

  it('holds one moment, and tables that no list names', async () => {
    await sql(`SET ROLE ${new URL(source.env.DATABASE_URL!).username};
               CREATE TABLE a_first (n int); CREATE TABLE z_last (n int)`);
    const path = newPath();
    await writingThroughout(
      () => sql('INSERT INTO a_first VALUES (1); INSERT INTO z_last VALUES (1)'),
      () => backUp(configOf(source), path),
    );
    await sql('DROP TABLE a_first, z_last');
    await using target = await createOwnedInstall(SETTINGS);

    const counts: Record<string, number> = { a_first: 0, z_last: 0 };
    for await (const batch of (await openBackupFile(path, new Vault(FIXTURE_SECRET))).batches()) {
      if ('table' in batch && batch.table in counts) counts[batch.table]! += batch.rows.length;
    }
    expect(counts.a_first).toBeGreaterThanOrEqual(20);
    expect(counts.z_last).toBe(counts.a_first);
    expect((await restore(configOf(target), path)).leftOut).toEqual([
      'the table a_first',
      'the table z_last',
    ]);
  });

  it('is made and restored by the commands, which tell of the secret and of what is lost', async () => {
    await using target = await createOwnedInstall(SETTINGS);
    const [path, later] = [newPath(), 'a'.repeat(64)];
    await writeFile(anchorPathFor(configOf(target)), later);

    const made = await runCommand(inject('serverEntry'), ['backup', path], source.env);
    const restored = await runCommand(inject('serverEntry'), ['restore', path], target.env);

    expect(made).toMatchObject({ code: 0, output: expect.stringMatching(/secret is not in this/) });
    expect(gunzipSync(await readFile(path)).toString()).not.toContain(FIXTURE_SECRET);
    expect((await stat(path)).mode & 0o077).toBe(0);
    expect(restored).toMatchObject({ code: 0, output: expect.stringContaining(later) });
    expect(
      await runSql(
        target.superuserUrl!,
        `SELECT data FROM ledger_events WHERE type = 'backup.restored'`,
      ),
    ).toMatchObject([{ data: { details: { lostCheckpoint: later } } }]);
  });

  describe('is not written', () => {
    async function expectRefusal(settings: object, message: RegExp) {
      const path = newPath();
      const config = readConfig({ ...source.env, ...settings });
      await expect(backUp(config, path)).rejects.toThrow(message);
      expect([path, `${path}.partial`].filter((each) => existsSync(each))).toEqual([]);
    }

    it('over another file', async () => {
      await expect(backUp(configOf(source), file)).rejects.toThrow(/exists already/);
    });

    it('with the wrong secret or none, or of nothing', async () => {
      await expectRefusal({ SIGNALBOX_SECRET: 'x'.repeat(32) }, /^SIGNALBOX_SECRET is not the/);
      await expectRefusal({ SIGNALBOX_SECRET: '' }, /needs the install's secret/);
      await expectRefusal({ DATABASE_URL: '' }, /There is no Signalbox database/);
    });

    it('if row-level security would hide rows', async () => {
      await sql('ALTER TABLE groups ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY');
      await expectRefusal({}, /would hide rows of groups/);
      await sql('ALTER TABLE groups DISABLE ROW LEVEL SECURITY, NO FORCE ROW LEVEL SECURITY');
    });
  });

  describe('is refused, and nothing changes,', async () => {
    const target = resources.use(await createOwnedInstall(SETTINGS));
    const packed = await readFile(file);
    const text = gunzipSync(packed).toString();
    const lines = text.split('\n');

    async function expectRefusal(path: string, message: RegExp, settings: object = {}) {
      const config = readConfig({ ...target.env, ...settings });
      await expect(restore(config, path)).rejects.toThrow(message);
      expect(await tablesIn(target)).toEqual([]);
      expect(await readdir(target.dataDir)).toEqual([]);
    }

    /** As the holder of the secret could write it. */
    async function resealed(change: (line: string) => string): Promise<string> {
      const [header, ...batches] = lines.slice(0, -2).map((line) => JSON.parse(change(line)));
      const path = newPath();
      const content = { header, batches: ReadableStream.from(batches) };
      await writeBackupFile(path, new Vault(FIXTURE_SECRET), content);
      return path;
    }

    it.each([
      ['cut', packed.subarray(0, -2000), /cut short/],
      ['cut at a line', gzipSync(lines.slice(0, -3).join('\n')), /cut short/],
      ['corrupted', Buffer.from(packed).fill(0, 9000, 9010), /is damaged/],
      ['edited', gzipSync(text.replace('Europe/Berlin', 'Europe/Lisbon')), /was changed after/],
      ['short of a line', gzipSync(lines.toSpliced(3, 1).join('\n')), /was changed after/],
      ['added to', gzipSync(`${text}${lines[1]}`), /goes on after its seal/],
      [
        'in a newer format',
        gzipSync(text.replace('"version":1', '"version":2')),
        /newer Signalbox/,
      ],
      ['something else', Buffer.from('PGDMP'), /not a Signalbox backup/],
      ['something else, packed', gzipSync('-- A dump\n'), /not a Signalbox backup/],
    ])('if it is %s', async (_how, bytes, message) => {
      const path = newPath();
      await writeFile(path, bytes);
      await expectRefusal(path, message);
    });

    it('if it is missing, or the secret is another', async () => {
      await expectRefusal(newPath(), /^Cannot read .*no such file/);
      await expectRefusal(file, /made under another secret/, { SIGNALBOX_SECRET: 'x'.repeat(32) });
    });

    it('if it is from a newer release', async () => {
      const path = await resealed((line) => line.replace('"migrations":[', '$&"future",'));
      await expectRefusal(path, /has the migration future, which is from a newer Signalbox/);
    });

    it('if loading fails at its very end', async () => {
      const path = await resealed((line) =>
        line.startsWith('{"table":"users"') ? '{"jobs":[]}' : line,
      );
      await expectRefusal(path, /violates foreign key/);
    });

    it('if the database is not empty', async () => {
      const before = await contentOf(source.superuserUrl!);
      await expect(restore(configOf(source), file)).rejects.toThrow(/DATABASE_URL is not empty/);
      expect(await contentOf(source.superuserUrl!)).toEqual(before);
    });
  });
});
