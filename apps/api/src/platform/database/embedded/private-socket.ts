import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** `pg` finds a socket by folder and port number. Nothing listens on this TCP port. */
export const SOCKET_PORT = 5432;

// macOS allows 103 bytes and Linux 107.
const MAX_SOCKET_PATH_BYTES = 100;
const isWindows = process.platform === 'win32';

export function socketPath(folder: string): string {
  return `${folder}/.s.PGSQL.${SOCKET_PORT}`;
}

/**
 * PGlite checks no password, so its socket goes in a folder that only this user can enter. That is
 * not the data directory, whose path may be too long and whose file system may not hold sockets.
 */
export function createSocketFolder(): string {
  if (isWindows) return `//./pipe/signalbox-${randomUUID()}`;
  const longest = socketPath(join(tmpdir(), 'signalbox-XXXXXX'));
  const parent = Buffer.byteLength(longest) <= MAX_SOCKET_PATH_BYTES ? tmpdir() : '/tmp';
  return mkdtempSync(join(parent, 'signalbox-'));
}

export function removeSocketFolder(folder: string): void {
  if (!isWindows) rmSync(folder, { recursive: true, force: true });
}
