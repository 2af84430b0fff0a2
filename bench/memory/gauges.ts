import { execFileSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import type { Stage } from '../stage.ts';

export const MB = 1_000_000;

/** The settings of a server that `liveBytes` can ask. */
export const WITH_PROBE = {
  NODE_OPTIONS: `--expose-gc --import=${import.meta.resolve('./probe.ts')}`,
};

/** The heap and buffers that survive a collection. Resident memory also holds garbage. */
export async function liveBytes({ serverPid, serverOutput }: Stage): Promise<number> {
  const seen = serverOutput().length;
  process.kill(serverPid, 'SIGUSR2');
  for (;;) {
    const bytes = /live bytes: (\d+)\n/.exec(serverOutput().slice(seen))?.[1];
    if (bytes) return Number(bytes);
    await delay(20);
  }
}

/** Of the process itself, and of those that it started. */
export function residentBytes(pid: number): { own: number; children: number } {
  const processes = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (rows: number[][]): number =>
    rows.reduce((bytes, [, , kibibytes = 0]) => bytes + kibibytes * 1024, 0);
  return {
    own: sum(processes.filter(([id]) => id === pid)),
    children: sum(processes.filter(([, parent]) => parent === pid)),
  };
}
