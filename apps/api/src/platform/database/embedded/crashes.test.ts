import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import pg from 'pg';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { DataDirectoryLockedError, type EmbeddedDatabase, startEmbeddedDatabase } from './index.ts';

const scratch = mkdtempSync(join(tmpdir(), 'signalbox-crashes-'));
const sharedDataDir = join(scratch, 'shared');

afterAll(() => rmSync(scratch, { recursive: true }));

/** A stand-in for the server: it starts the database, says where it is, and reports its loss. */
const PARENT = `
  import { startEmbeddedDatabase } from '${new URL('index.ts', import.meta.url).href}';
  const onUnexpectedExit = (reason) => console.log(reason);
  process.on('SIGINT', () => console.log('draining'));
  const database = await startEmbeddedDatabase({ dataDir: process.argv[1], onUnexpectedExit });
  console.log(JSON.stringify(database.connection));
`;

function spawnParent(dataDir = sharedDataDir) {
  const parent = spawn(process.execPath, ['--input-type=module', '-e', PARENT, dataDir], {
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(parent, 'exit');
  const lines = createInterface(parent.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => String((await lines.next()).value);
  onTestFinished(async () => {
    if (parent.exitCode === null && parent.signalCode === null) kill(-parent.pid!);
    await exited;
  });
  return { pid: parent.pid!, exited, nextLine };
}

async function startParent(dataDir = sharedDataDir) {
  const parent = spawnParent(dataDir);
  const connection = JSON.parse(await parent.nextLine()) as EmbeddedDatabase['connection'];
  const client = new pg.Client(connection);
  // Losing the connection is the point of these tests.
  client.on('error', () => {});
  await client.connect();
  onTestFinished(() => rmSync(connection.host, { recursive: true, force: true }));
  const childPid = processes().find(({ ppid }) => ppid === parent.pid)!.pid;
  return { ...parent, client, childPid, socketFolder: connection.host };
}

function processes() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, ppid, state]) => ({ pid: Number(pid), ppid: Number(ppid), state }));
}

function isRunning(pid: number) {
  return processes().some((entry) => entry.pid === pid && !entry.state?.startsWith('Z'));
}

function kill(pid: number) {
  process.kill(pid, 'SIGKILL');
}

it('refuses a second process while the first goes on working', async () => {
  const first = await startParent();

  const second = startEmbeddedDatabase({ dataDir: sharedDataDir, onUnexpectedExit: () => {} });
  await expect(second).rejects.toThrow(DataDirectoryLockedError);
  await expect(second).rejects.toThrow(`${sharedDataDir} is locked`);
  await expect(second).rejects.toThrow('SIGNALBOX_DATA_DIR');
  expect((await first.client.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
});

it('loses no acknowledged row, whichever process is killed', async () => {
  const acknowledged: number[] = [];
  let server = await startParent();
  await server.client.query('CREATE TABLE notes (id serial PRIMARY KEY)');

  for (const victim of ['parent', 'child', 'both', 'child', 'parent', 'both'] as const) {
    const { client, pid, childPid } = server;
    const goal = acknowledged.length + 50;
    const writeUntilCutOff = async () => {
      for (;;) {
        const { rows } = await client.query<{ id: number }>(
          'INSERT INTO notes DEFAULT VALUES RETURNING id',
        );
        acknowledged.push(rows[0]!.id);
      }
    };
    const writing = writeUntilCutOff().catch(() => {});
    await expect.poll(() => acknowledged.length).toBeGreaterThan(goal);
    kill({ parent: pid, child: childPid, both: -pid }[victim]);

    server = await startParent();
    await writing;
    const { rows } = await server.client.query<{ id: number }>('SELECT id FROM notes');
    const stored = new Set(rows.map(({ id }) => id));
    expect(acknowledged.filter((id) => !stored.has(id))).toEqual([]);
  }
});

it('ends with its parent and removes its socket', async () => {
  const { pid, childPid, socketFolder } = await startParent();
  kill(pid);

  await expect.poll(() => isRunning(childPid)).toBe(false);
  expect(existsSync(socketFolder)).toBe(false);
});

it('waits for an orphan that is stuck in a query, and never shares the directory', async () => {
  const orphaned = await startParent();
  const stuck = once(orphaned.client, 'notice');
  const endless = `DO $$ BEGIN RAISE NOTICE 'looping'; LOOP END LOOP; END $$`;
  orphaned.client.query(endless).catch(() => {});
  await stuck;
  kill(orphaned.pid);

  const successor = await startParent();
  expect(isRunning(orphaned.childPid)).toBe(false);
  expect((await successor.client.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
});

it('tells its parent when it dies', async () => {
  const server = await startParent();
  kill(server.childPid);

  expect(await server.nextLine()).toBe('the database process was killed by SIGKILL');
});

it('serves a parent that is draining after Ctrl-C', async () => {
  const server = await startParent();
  process.kill(-server.pid, 'SIGINT');

  expect(await server.nextLine()).toBe('draining');
  expect((await server.client.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
});

it('starts afresh after a kill in the middle of the first start', async () => {
  const dataDir = join(scratch, 'interrupted');
  const first = spawnParent(dataDir);
  const hasBegunWriting = () =>
    ['database.new', 'database'].some((folder) => existsSync(join(dataDir, folder, 'base')));
  await expect.poll(hasBegunWriting, { interval: 2 }).toBe(true);
  kill(-first.pid);

  const { client } = await startParent(dataDir);
  expect((await client.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
  expect(existsSync(join(dataDir, 'database.new'))).toBe(false);
});
