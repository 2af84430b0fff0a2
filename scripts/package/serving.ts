import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { freePort } from '../testing/free-port.ts';

export interface Serving {
  url: string;
  process: ChildProcess;
  /** Resolves once no process holds the command's output open: it and all that it started. */
  allEnded: Promise<unknown>;
  output(): string;
}

/** Starts a command that serves Signalbox, and waits until it is ready. */
export async function serve(
  command: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Promise<Serving> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(command, args, { cwd, env: { ...env, PORT: String(port) }, detached: true });
  const allEnded = once(child, 'close');
  onTestFinished(async () => {
    if (!child.stderr.closed) process.kill(-child.pid!, 'SIGKILL');
    await allEnded;
  });

  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => (output += chunk.toString()));
  }

  while (!(await isReady(url))) {
    if (child.stderr.closed) throw new Error(`${command} ended before it was ready:\n${output}`);
    await sleep(100);
  }
  return { url, process: child, allEnded, output: () => output };
}

export async function isReady(url: string): Promise<boolean> {
  const answer = await fetch(`${url}/readyz`).catch(() => undefined);
  return answer?.status === 200;
}

/** Checks that the API, the web app's page and the script of that page are all served. */
export async function expectWholeProduct(url: string): Promise<void> {
  expect((await fetch(`${url}/api/v1/me`)).status).toBe(401);

  const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text();
  const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
  expect(script, page).toBeDefined();

  const answer = await fetch(new URL(script!, url));
  expect(answer.status).toBe(200);
  expect(answer.headers.get('content-type')).toContain('javascript');
}
