import { join } from 'node:path';
import { run } from '../bootstrap/run.js';
import { root } from '../bootstrap/workspace.js';

/** Formats the given paths, which are relative to where the user is, or else everything. */
export async function main(paths: string[]): Promise<void> {
  const oxfmt = join(root, 'node_modules', 'oxfmt', 'bin', 'oxfmt');
  const cwd = paths.length > 0 ? process.cwd() : root;
  process.exitCode = await run(process.execPath, [oxfmt, ...paths], { cwd });
}
