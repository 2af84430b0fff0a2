const CHECK_EVERY_MS = 250;

/** Sends this process SIGTERM once its parent is gone: a `kill -9` cannot be passed on. */
export function followParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, CHECK_EVERY_MS).unref();
}
