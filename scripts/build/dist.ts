import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { acquireFileLock } from '../../apps/api/src/platform/database/embedded/file-lock.ts';
import { fingerprint, isStamped, stamp } from '../bootstrap/fingerprint.js';
import { runStep } from '../bootstrap/run.js';
import { cacheFolder, root, say } from '../bootstrap/workspace.js';
import { bundleServer, serverFingerprint } from './server.ts';

const WEB_INPUTS = [
  'apps/web',
  'examples/connect',
  'packages/contracts/src',
  'pnpm-lock.yaml',
  'tsconfig.base.json',
];
const SDK_INPUTS = ['packages/sdk', 'pnpm-lock.yaml', 'tsconfig.base.json'];
const WAIT_FOR_OTHER_BUILD_MS = 10 * 60 * 1000;

export function buildServer(): Promise<void> {
  return buildIfStale('dist/server', serverFingerprint(), async (folder) => {
    const bundle = await bundleServer();
    rmSync(folder, { recursive: true, force: true });
    cpSync(bundle, folder, { recursive: true });
  });
}

export function buildWeb(): Promise<void> {
  // Any other NODE_ENV in the user's shell would make Vite bundle React's development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  return buildIfStale('dist/web', fingerprint(WEB_INPUTS), () =>
    runStep('pnpm', ['--filter', '@signalbox/web', 'build', '--logLevel', 'warn'], { env }),
  );
}

export function buildSdk(): Promise<void> {
  return buildIfStale('packages/sdk/dist', fingerprint(SDK_INPUTS), (folder) => {
    rmSync(folder, { recursive: true, force: true });
    return runStep('pnpm', ['exec', 'tsc', '--project', 'packages/sdk/tsconfig.build.json']);
  });
}

export async function buildAll(): Promise<void> {
  await buildServer();
  await buildWeb();
  await buildSdk();
}

async function buildIfStale(
  part: string,
  inputs: string,
  build: (folder: string) => Promise<void>,
): Promise<void> {
  const folder = join(root, part);
  if (isStamped(folder, inputs)) return;

  mkdirSync(cacheFolder, { recursive: true });
  const lockFile = join(cacheFolder, `${part.replaceAll('/', '-')}.lock`);
  const lock = await acquireFileLock(lockFile, WAIT_FOR_OTHER_BUILD_MS);
  if (!lock) throw new Error(`Another build of ${part} has not finished.`);
  try {
    if (isStamped(folder, inputs)) return;
    say(`building ${part}`);
    await build(folder);
    stamp(folder, inputs);
  } finally {
    lock.release();
  }
}
