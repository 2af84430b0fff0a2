import { join } from 'node:path';

export const root = join(import.meta.dirname, '..', '..');

/** Holds what can be fetched or built again. Safe to delete while nothing runs. */
export const cacheFolder = join(root, '.cache');

/**
 * Reports progress on stderr, because stdout belongs to the command that the user asked for.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`signalbox: ${message}\n`);
}
