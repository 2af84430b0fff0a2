// A thread of a child process. Parsing blocks that process's event loop, and V8's own limit
// does not count buffers or WebAssembly, so memory and the parent's life are watched from here.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY, type WatchdogSettings } from './protocol.ts';

const CHECK_EVERY_MS = 25;
const STDERR = 2;

const { parentPid, memoryBytes } = workerData as WatchdogSettings;

setInterval(() => {
  // Windows keeps a dead parent's id, but ends the children with it.
  if (process.ppid !== parentPid) process.kill(process.pid, 'SIGKILL');
  if (process.memoryUsage.rss() <= memoryBytes) return;
  try {
    writeSync(STDERR, OUT_OF_MEMORY);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}, CHECK_EVERY_MS);
