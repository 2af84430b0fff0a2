// A thread of the database process. A query blocks that process's event loop, so without this one
// an endless query would outlive a killed parent and keep the data directory locked.
import { workerData } from 'node:worker_threads';

const CHECK_EVERY_MS = 500;
const CLEAN_SHUTDOWN_MS = 5000;

const parentPid = workerData as number;

const watch = setInterval(() => {
  if (process.ppid === parentPid) return;
  clearInterval(watch);
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), CLEAN_SHUTDOWN_MS);
}, CHECK_EVERY_MS);
