import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './testing/free-port.ts';
import { isRoot, postgresBinaries, scratchFolder } from './testing/postgres-binaries.ts';

export interface TestPostgres {
  /** A superuser's connection URL. */
  url: string;
  stop(): Promise<void>;
}

interface Cluster {
  binaries: string;
  folder: string;
  sharedBuffers: string;
  user: { uid?: number; gid?: number };
}

const PORT_ATTEMPTS = 5;
// Under plain C, Postgres would not fold the case of letters outside ASCII.
const LOCALE = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';

/**
 * A real Postgres with pgvector: the one at TEST_DATABASE_URL, or else a throwaway server on
 * loopback. It syncs its commits, so benchmarks may use it unless `parentFolder` is in memory.
 * Any number can run at once.
 */
export async function startTestPostgres(
  parentFolder = scratchFolder,
  { sharedBuffers = '128MB' } = {},
): Promise<TestPostgres> {
  const given = process.env.TEST_DATABASE_URL;
  if (given) return { url: given, stop: () => Promise.resolve() };

  const cluster: Cluster = {
    binaries: await postgresBinaries(),
    folder: mkdtempSync(join(parentFolder, 'signalbox-postgres-')),
    sharedBuffers,
    user: isRoot ? { uid: nobody('-u'), gid: nobody('-g') } : {},
  };
  const removeFolder = () =>
    rmSync(cluster.folder, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', removeFolder);

  const password = randomBytes(16).toString('hex');
  await initialise(cluster, password);
  const { child, port } = await listenOnFreePort(cluster);
  const exited = once(child, 'exit');
  // The immediate shutdown: nothing here is worth a checkpoint.
  const shutDown = () => child.kill('SIGQUIT');
  process.prependOnceListener('exit', shutDown);

  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    async stop() {
      process.off('exit', shutDown).off('exit', removeFolder);
      shutDown();
      await exited;
      removeFolder();
    },
  };
}

function nobody(field: '-u' | '-g'): number {
  return Number(execFileSync('id', [field, 'nobody'], { encoding: 'utf8' }));
}

async function initialise({ binaries, folder, user }: Cluster, password: string): Promise<void> {
  writeFileSync(join(folder, 'password'), password, { mode: 0o600 });
  if (user.uid !== undefined && user.gid !== undefined) {
    chownSync(folder, user.uid, user.gid);
    chownSync(join(folder, 'password'), user.uid, user.gid);
  }
  const options = [
    '--pgdata=data',
    '--username=postgres',
    '--pwfile=password',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    `--locale=${LOCALE}`,
    '--no-sync',
  ];
  await promisify(execFile)(join(binaries, 'initdb'), options, { cwd: folder, ...user });
}

async function listenOnFreePort(cluster: Cluster): Promise<{ child: ChildProcess; port: number }> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return { child: await listen(cluster, port), port };
    } catch (error) {
      const portWasTaken = (error as Error).message.includes('could not bind');
      if (!portWasTaken || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}

function listen(
  { binaries, folder, sharedBuffers, user }: Cluster,
  port: number,
): Promise<ChildProcess> {
  const settings = [
    `--port=${port}`,
    '--listen_addresses=127.0.0.1',
    '--unix_socket_directories=',
    '--max_connections=300',
    `--shared_buffers=${sharedBuffers}`,
    '--lc_messages=C',
  ];
  const child = spawn(join(binaries, 'postgres'), ['-D', 'data', ...settings], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
    ...user,
  });

  return new Promise((resolve, reject) => {
    let log = '';
    child.stderr.on('data', function readLog(chunk: Buffer) {
      log += chunk.toString();
      if (!log.includes('ready to accept connections')) return;
      child.stderr.off('data', readLog).resume();
      resolve(child);
    });
    child.once('error', reject);
    child.once('close', () => reject(new Error(`The test Postgres did not start:\n${log}`)));
  });
}
