import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { errorMessage, StartupError, type Vault } from '../platform/index.ts';
import type { Batch, Header } from './format.ts';
import { Seal } from './seal.ts';

export function assertFreePath(path: string): void {
  if (existsSync(path)) throw new StartupError(`${path} exists already. Give another name.`);
}

/** The file gets its name only once it is whole and on disk. */
export async function writeBackupFile(
  path: string,
  vault: Vault,
  content: { header: Header; batches: AsyncIterable<Batch> },
  signal?: AbortSignal,
): Promise<void> {
  const draft = `${path}.partial`;
  const file = await open(draft, 'wx', 0o600).catch((error: unknown) => {
    throw new StartupError(`Cannot write ${path}: ${errorMessage(error)}`);
  });
  try {
    const lines = sealedLines(new Seal(vault), content.header, content.batches);
    await pipeline(lines, createGzip(), file.createWriteStream({ flush: true }), { signal });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

async function* sealedLines(
  seal: Seal,
  header: Header,
  batches: AsyncIterable<Batch>,
): AsyncGenerator<string> {
  yield `${seal.add(JSON.stringify(header))}\n`;
  for await (const batch of batches) yield `${seal.add(JSON.stringify(batch))}\n`;
  yield `${seal.line()}\n`;
}
