import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { basename, delimiter, dirname, join } from 'node:path';
import { fingerprint } from '../bootstrap/fingerprint.js';
import { run } from '../bootstrap/run.js';
import { cacheFolder } from '../bootstrap/workspace.js';
import { findPython, type Python } from './python.ts';
import { type Print, ServiceUnavailable } from './tally.ts';

/** Runs `python -m`, and gives the exit code. */
export type RunModule = (args: string[], env?: NodeJS.ProcessEnv) => Promise<number>;

export function pythonForSuite(): Promise<Python> {
  return findPython().catch((cause: Error) => {
    throw new ServiceUnavailable(cause.message, { cause });
  });
}

export function moduleRunner(
  { command }: Python,
  { cwd, path }: { cwd: string; path: string[] },
  print: Print,
): RunModule {
  const shared = {
    ...process.env,
    PYTHONPATH: path.join(delimiter),
    PYTHONDONTWRITEBYTECODE: '1',
    PIP_ROOT_USER_ACTION: 'ignore',
    PIP_DISABLE_PIP_VERSION_CHECK: '1',
  };
  return (args, env) =>
    run(
      command,
      ['-m', ...args],
      { cwd, env: { ...shared, ...env }, stdio: ['ignore', 'pipe', 'pipe'] },
      print,
    );
}

/** Into a plain folder, because Debian's Python cannot make a virtual environment by itself. */
export async function installTools(
  python: Python,
  requirementsFile: string,
  print: Print,
): Promise<string> {
  const [cwd, requirements] = [dirname(requirementsFile), basename(requirementsFile)];
  const folder = join(cacheFolder, `python-${python.tag}-${fingerprint([requirements], cwd)}`);
  if (existsSync(folder)) return folder;

  await mkdir(cacheFolder, { recursive: true });
  const draft = await mkdtemp(`${folder}-draft-`);
  const runModule = moduleRunner(python, { cwd, path: [] }, print);
  const install = ['install', '--quiet', '--no-warn-conflicts', '--only-binary=:all:'];
  try {
    if ((await runModule(['pip', ...install, '--target', draft, '-r', requirements])) !== 0) {
      throw new ServiceUnavailable(`pip could not install ${requirements}`);
    }
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    // Another test run may have finished the same download first.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
