import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { errorMessage, StartupError } from '../../platform/offline.ts';
import { print, printable } from '../output.ts';
import { Server } from '../server.ts';
import { junitOf } from './junit.ts';
import { hasPassed, reportOf } from './report.ts';
import { runSuite } from './run-suite.ts';

export interface CheckOptions {
  url?: string;
  threshold?: string;
  timeout: string;
  junit?: string;
}

const MAX_TIMEOUT_SECONDS = 604_800;

export async function check(suite: string, options: CheckOptions): Promise<void> {
  const timeoutSeconds = numberOf('--timeout', options.timeout, MAX_TIMEOUT_SECONDS);
  const wanted =
    options.threshold === undefined ? undefined : numberOf('--threshold', options.threshold, 100);
  const server = new Server(options.url, "an operator's or an administrator's");

  const run = await runSuite(server, suite, timeoutSeconds);
  const threshold = wanted ?? run.threshold;
  const lines = [...reportOf(run, threshold), `${server.url}/checks/runs/${run.id}`];
  print(...lines.map((line) => printable(line)));
  if (!hasPassed(run, threshold)) process.exitCode = 1;
  if (options.junit !== undefined) await save(options.junit, junitOf(run));
}

function numberOf(option: string, text: string, max: number): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= max) return Number(text);
  throw new StartupError(`${option} must be a number from 0 to ${max}.`);
}

async function save(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  } catch (error) {
    throw new StartupError(`${file} cannot be written: ${errorMessage(error)}`);
  }
}
