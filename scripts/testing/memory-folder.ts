import { accessSync, constants, statfsSync } from 'node:fs';

const SHARED_MEMORY = '/dev/shm';
// A container has 64 MB there by default, which one database would fill.
const ROOM_NEEDED_BYTES = 2 * 1024 ** 3;

/**
 * A folder in memory for throwaway databases, if the system has one with room to spare. Creating,
 * syncing and deleting their files on a disk takes about a quarter of the API tests' CPU time.
 */
export const memoryFolder: string | undefined = hasRoom(SHARED_MEMORY) ? SHARED_MEMORY : undefined;

function hasRoom(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize >= ROOM_NEEDED_BYTES;
  } catch {
    return false;
  }
}
