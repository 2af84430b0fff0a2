import { constants } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';
import { SourceError } from './snapshot.ts';

/** Real paths, without links. */
export interface Confinement {
  root: string;
  /** The server's own data, which may lie under a root and holds its secret. */
  except: string;
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where the path really leads, if that is inside. */
export async function realPathIn({ root, except }: Confinement, path: string): Promise<string> {
  const real = await realpath(path);
  if (isWithin(root, real) && !isWithin(except, real)) return real;
  throw new SourceError('It leads out of the allowed folder');
}

/** `bytesToRead` is given the file's size. A pipe or a device is refused, and never waited for. */
export async function readFileIn(
  confinement: Confinement,
  path: string,
  bytesToRead: (size: number) => number = (size) => size,
): Promise<Buffer> {
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  await using file = await open(await realPathIn(confinement, path), flags);
  const stats = await file.stat();
  if (!stats.isFile()) throw new SourceError('It is not a regular file');
  const content = Buffer.alloc(bytesToRead(stats.size));
  const { bytesRead } = await file.read(content, 0, content.length, 0);
  return content.subarray(0, bytesRead);
}
