import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { root } from './workspace.js';

/** @import { SpawnOptions } from 'node:child_process' */

/** @type {NodeJS.Signals[]} */
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs a command in the workspace root, passes signals on to it, and resolves to its exit code.
 * A command that was interrupted ends this process too, so no later step starts.
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @param {(line: string) => void} [onLine] Gets the output, if `options` asks for it to be piped.
 * @returns {Promise<number>}
 */
export function run(command, args, options, onLine) {
  // On Windows the package managers are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && ['npm', 'pnpm'].includes(command);
  const child = spawn(command, args, { cwd: root, stdio: 'inherit', shell, ...options });
  for (const input of [child.stdout, child.stderr]) {
    if (input && onLine) createInterface({ input }).on('line', onLine);
  }

  let interrupted = false;
  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => {
    interrupted = true;
    child.kill(signal);
  };
  for (const signal of PASSED_ON) process.on(signal, passOn);

  return new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('close', (code, signal) => {
      for (const name of PASSED_ON) process.off(name, passOn);
      const exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
      if (interrupted) process.exit(exitCode);
      resolve(exitCode);
    });
  });
}

/**
 * Runs a step that prepares the user's command: its output goes to stderr, and a failure throws.
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export async function runStep(command, args, options) {
  const code = await run(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (code !== 0) throw new Error(`"${command} ${args.join(' ')}" failed with exit code ${code}.`);
}
