import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { unique } from './given.ts';

/** Gives a function that writes a new file, in a folder that goes after the file's tests. */
export async function scratchFiles(): Promise<(content: string | Buffer) => Promise<string>> {
  const folder = await mkdtemp(join(tmpdir(), 'signalbox-files-'));
  afterAll(() => rm(folder, { recursive: true, force: true }));
  return async (content) => {
    const path = join(folder, `${unique('file')}.json`);
    await writeFile(path, content);
    return path;
  };
}
