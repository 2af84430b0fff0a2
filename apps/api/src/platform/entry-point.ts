import { join } from 'node:path';

/** The modules that run in a process or thread of their own, by their path from `src`. */
export const CHILD_ENTRIES = {
  'database-process': 'platform/database/embedded/database-process.ts',
  'parent-watchdog': 'platform/database/embedded/parent-watchdog.ts',
  'memory-watchdog': 'platform/children/memory-watchdog.ts',
  'model-process': 'knowledge/embedding/process/model-process.ts',
  'extraction-process': 'knowledge/extraction/process/extraction-process.ts',
  'unpacking-process': 'sources/fetching/unpacking/unpacking-process.ts',
  'code-thread': 'sandbox/thread/code-thread.ts',
} as const;

/** The file to start: its source, or in the bundle the entry of that name beside this module. */
export function entryPoint(name: keyof typeof CHILD_ENTRIES): string {
  return import.meta.filename.endsWith('.ts')
    ? join(import.meta.dirname, '..', CHILD_ENTRIES[name])
    : join(import.meta.dirname, `${name}.js`);
}
