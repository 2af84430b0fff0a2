import { join } from 'node:path';
import { cacheFolder, root } from '../bootstrap/workspace.js';
import { installTools, moduleRunner, pythonForSuite, type RunModule } from './python-tools.ts';
import type { Print } from './tally.ts';

export const SCHEMA_TESTS = join(root, 'apps', 'api', 'test', 'schema');

/** Installs Schemathesis if need be, and gives its `run` command with our hooks and settings. */
export async function schemathesisRunner(print: Print): Promise<RunModule> {
  const python = await pythonForSuite();
  const tools = await installTools(python, join(SCHEMA_TESTS, 'requirements.txt'), print);
  // Hypothesis keeps files in the working folder.
  const runModule = moduleRunner(python, { cwd: cacheFolder, path: [SCHEMA_TESTS, tools] }, print);
  const settingsFile = join(SCHEMA_TESTS, 'schemathesis.toml');

  return (args, env) =>
    runModule(['schemathesis.cli', '--config-file', settingsFile, 'run', ...args], {
      SCHEMATHESIS_HOOKS: 'hooks',
      PYTHONHASHSEED: '0',
      PYTHONUNBUFFERED: '1',
      no_proxy: '*',
      ...env,
    });
}
