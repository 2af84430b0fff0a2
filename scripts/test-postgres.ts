import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { isRoot, postgresBinaries, scratchFolder } from './testing/postgres-binaries.ts';

export interface TestPostgres {
  /** A superuser's connection URL. */
  url: string;
  stop(): Promise<void>;
}

export interface OwnPostgres extends TestPostgres {
  /** `fast` ends every connection and writes a checkpoint. After `immediate` it recovers as from a crash. */
  shutDown(mode: keyof typeof SHUTDOWN_SIGNALS): Promise<void>;
  /** At the same address, with the same data. */
  startAgain(): Promise<void>;
}

interface Cluster {
  binaries: string;
  folder: string;
  sharedBuffers: string;
  user: { uid?: number; gid?: number };
}

const SHUTDOWN_SIGNALS = { fast: 'SIGINT', immediate: 'SIGQUIT' } as const;
const PORT_ATTEMPTS = 5;
/** Below the ports that systems hand out, so that nothing else is given ours during a restart. */
const PORTS = [15_000, 32_000] as const;
// Under plain C, Postgres would not fold the case of letters outside ASCII.
const LOCALE = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';

/**
 * A real Postgres with pgvector: the one at TEST_DATABASE_URL, or else a throwaway server on
 * loopback. It syncs its commits, so benchmarks may use it unless `parentFolder` is in memory.
 * Any number can run at once.
 */
export function startTestPostgres(
  parentFolder = scratchFolder,
  options: { sharedBuffers?: string } = {},
): Promise<TestPostgres> {
  const given = process.env.TEST_DATABASE_URL;
  if (given) return Promise.resolve({ url: given, stop: () => Promise.resolve() });
  return startOwnPostgres(parentFolder, options);
}

/** Always a throwaway server, never the one at TEST_DATABASE_URL, so it may be shut down at will. */
export async function startOwnPostgres(
  parentFolder = scratchFolder,
  { sharedBuffers = '128MB' } = {},
): Promise<OwnPostgres> {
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
  const { child: first, port } = await listenOnFreePort(cluster);
  let child = first;
  // Nothing here is worth a checkpoint.
  const abandon = () => child.kill(SHUTDOWN_SIGNALS.immediate);
  process.prependOnceListener('exit', abandon);

  const shutDown: OwnPostgres['shutDown'] = async (mode) => {
    if (child.kill(SHUTDOWN_SIGNALS[mode])) await once(child, 'exit');
  };
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    shutDown,
    async startAgain() {
      child = await listen(cluster, port);
    },
    async stop() {
      process.off('exit', abandon).off('exit', removeFolder);
      await shutDown('immediate');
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
    const port = randomInt(...PORTS);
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
