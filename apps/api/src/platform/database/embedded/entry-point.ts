import { extname, join } from 'node:path';

/**
 * The file of a module that runs in a process or thread of its own. It lies beside this one: as
 * TypeScript in the source tree, and as an entry of the same name in the bundle.
 */
export function entryPoint(name: 'database-process' | 'parent-watchdog'): string {
  return join(import.meta.dirname, name + extname(import.meta.filename));
}
