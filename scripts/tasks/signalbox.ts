import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../bootstrap/workspace.js';
import { buildServer, buildWeb } from '../build/dist.ts';

/** Becomes the `signalbox` command, in this process so that signals and exit codes are its own. */
export async function main(args: string[]): Promise<void> {
  await buildServer();
  if (!['verify', 'admin', 'hook'].includes(args[0] ?? '')) await buildWeb();

  const command = join(root, 'bin', 'signalbox.js');
  process.argv = [process.execPath, command, ...args];
  await import(pathToFileURL(command).href);
}
