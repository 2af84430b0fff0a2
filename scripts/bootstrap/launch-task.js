import { join } from 'node:path';
import { followParent } from './follow-parent.js';
import { installDependencies } from './install.js';
import { run } from './run.js';
import { hasToolchain, useCachedToolchain } from './toolchain.js';
import { root, say } from './workspace.js';

/**
 * Runs `scripts/tasks/<task>.ts` on the right Node with the dependencies installed. Everything in
 * this folder must run on Node 20 with nothing installed, which is why it is JavaScript.
 * @param {string} task
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function launchTask(task, args) {
  followParent();
  // Package managers run scripts in the package's root, and note where the user really was.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  try {
    const node = hasToolchain() ? process.execPath : await useCachedToolchain();
    await installDependencies();
    const script = join(root, 'scripts', 'run-task.ts');
    process.exitCode = await run(node, [script, task, ...args], { cwd });
  } catch (error) {
    say(error instanceof Error ? error.message : String(error));
    process.exitCode = 1;
  }
}
