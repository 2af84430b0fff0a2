import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../bootstrap/workspace.js';

export const PYTHON_SDK = join(root, 'packages', 'sdk-python');

const DESCRIBE_ITSELF = `
import sys, sysconfig
if sys.version_info < (3, 10): sys.exit("this is Python " + sys.version.split()[0])
print(sys.executable)
print(sys.implementation.cache_tag + "-" + sysconfig.get_platform())`;

export interface Python {
  command: string;
  /** Compiled packages fit only an interpreter with the same tag. */
  tag: string;
}

/** The interpreter itself, so that a signal reaches it and not a version manager's script. */
export async function findPython(): Promise<Python> {
  const name = process.platform === 'win32' ? 'python' : 'python3';
  try {
    const { stdout } = await promisify(execFile)(name, ['-c', DESCRIBE_ITSELF]);
    const [command = name, tag = ''] = stdout.split(/\r?\n/);
    return { command, tag };
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Error(`it needs Python 3.10 or later as ${name} (${stderr?.trim() || message})`, {
      cause: error,
    });
  }
}

/**
 * How to run a program that imports `signalbox_sdk` from this checkout. It installs and writes
 * nothing, so any number of tests can use it at once. Add the agent's settings to `env`.
 */
export async function pythonWithSdk(): Promise<{ command: string; env: NodeJS.ProcessEnv }> {
  const env = {
    ...process.env,
    PYTHONPATH: join(PYTHON_SDK, 'src'),
    PYTHONDONTWRITEBYTECODE: '1',
    PYTHONUNBUFFERED: '1',
  };
  return { command: (await findPython()).command, env };
}
