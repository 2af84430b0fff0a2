import { fork, type ChildProcess } from 'node:child_process';
import { entryPoint, type CHILD_ENTRIES } from '../entry-point.ts';
import type { WatchdogSettings } from './protocol.ts';

interface ChildOptions {
  /** V8's own limit, which counts neither buffers nor WebAssembly. */
  heapBytes?: number;
  /** All that it may hold. The child enforces this by calling `startWatchdog`. */
  memoryBytes?: number;
  stderr: 'ignore' | 'inherit' | 'pipe';
  env?: NodeJS.ProcessEnv;
}

/** Starts a process for work that can block for long or take any amount of memory. */
export function forkChild(
  name: keyof typeof CHILD_ENTRIES,
  { heapBytes, memoryBytes, stderr, env }: ChildOptions,
): ChildProcess {
  const watched =
    memoryBytes && ({ parentPid: process.pid, memoryBytes } satisfies WatchdogSettings);
  return fork(entryPoint(name), watched ? [JSON.stringify(watched)] : [], {
    env,
    execArgv: heapBytes ? [`--max-old-space-size=${Math.ceil(heapBytes / 1024 ** 2)}`] : [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', stderr, 'ipc'],
  });
}
