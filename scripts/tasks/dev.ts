import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint } from '../bootstrap/fingerprint.js';
import { root, say } from '../bootstrap/workspace.js';
import { bundleServer, serverFingerprint } from '../build/server.ts';

const WEB_URL = new URL('http://127.0.0.1:5173');
const CHECK_EVERY_MS = 500;

/** Runs Vite's dev server, and the API, which is rebuilt and restarted when its sources change. */
export async function main(args: string[]): Promise<void> {
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort());

  const vite = startVite();
  vite.once('exit', (code) => {
    if (!stopping.signal.aborted) process.exitCode = code ?? 1;
    stopping.abort();
  });

  let api: ChildProcess | undefined;
  let sources = '';
  while (!stopping.signal.aborted) {
    try {
      const current = serverFingerprint() + fingerprint(['migrations']);
      if (current !== sources) {
        sources = current;
        api = await restartApi(api, args);
      }
    } catch (error) {
      say(`the API does not build; waiting for a change\n${(error as Error).message}`);
    }
    await sleep(CHECK_EVERY_MS);
  }
  await Promise.all([stop(api), stop(vite)]);
}

function startVite(): ChildProcess {
  const address = ['--host', WEB_URL.hostname, '--port', WEB_URL.port, '--strictPort'];
  return startNode(['node_modules/vite/bin/vite.js', ...address, '--clearScreen=false'], {
    cwd: join(root, 'apps', 'web'),
  });
}

async function restartApi(
  running: ChildProcess | undefined,
  args: string[],
): Promise<ChildProcess> {
  // Built first, so that a syntax error leaves the last good server running.
  const entry = join(await bundleServer(), 'main.js');
  await stop(running);
  say(`starting the API; the web app is at ${WEB_URL.origin}`);
  return startNode([entry, 'serve', ...args], {
    env: { SIGNALBOX_PUBLIC_URL: WEB_URL.origin, ...process.env },
  });
}

function startNode(args: string[], options: SpawnOptions): ChildProcess {
  return spawn(process.execPath, args, { stdio: ['ignore', 'inherit', 'inherit'], ...options });
}

async function stop(child: ChildProcess | undefined): Promise<void> {
  if (child?.kill('SIGTERM')) await once(child, 'exit');
}
