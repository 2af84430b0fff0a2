import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { getDefaultEnvironment } from '@modelcontextprotocol/client/stdio';
import { SECOND, type CredentialSet } from '../../../platform/index.ts';

export interface Launch {
  command: string;
  args: string[];
  env: CredentialSet;
  /** Not the server's own, where a program could find and load a `.env` file. */
  folder: string;
}

const HAS_GROUPS = process.platform !== 'win32';
const STOP_WITHIN_MS = SECOND;

/** Its input closes however this process ends, `kill -9` included. */
const WATCHDOG = 'read line; kill -s KILL -- "-$0"';

/** Starts a program in a process group of its own, which outlives neither it nor this process. */
export async function startProgram(launch: Launch): Promise<ChildProcessWithoutNullStreams> {
  await mkdir(launch.folder, { recursive: true, mode: 0o700 });
  const child = spawn(launch.command, launch.args, {
    cwd: launch.folder,
    env: { ...getDefaultEnvironment(), ...launch.env },
    detached: HAS_GROUPS,
    windowsHide: true,
  });
  await once(child, 'spawn');
  // Its end is reported by `close`.
  child.stdin.on('error', () => undefined);

  const watchdog = HAS_GROUPS
    ? spawn('/bin/sh', ['-c', WATCHDOG, String(child.pid)], {
        env: {},
        stdio: ['pipe', 'ignore', 'ignore'],
        detached: true,
      }).on('error', () => undefined)
    : undefined;

  child.once('exit', () => {
    signal(child, 'SIGKILL');
    watchdog?.kill('SIGKILL');
    // Something that left the group could hold the pipes open.
    setTimeout(() => {
      child.stdout.destroy();
      child.stderr.destroy();
    }, STOP_WITHIN_MS).unref();
  });
  return child;
}

export async function stopProgram(child: ChildProcessWithoutNullStreams): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const exited = once(child, 'exit');
  child.stdin.end();
  signal(child, 'SIGTERM');
  const overdue = setTimeout(() => signal(child, 'SIGKILL'), STOP_WITHIN_MS);
  await exited;
  clearTimeout(overdue);
}

function signal(child: ChildProcessWithoutNullStreams, name: NodeJS.Signals): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, name);
    else child.kill(name);
  } catch {
    // Nothing is left of the group.
  }
}
