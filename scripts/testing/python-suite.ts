import { existsSync } from 'node:fs';
import { mkdtempDisposable, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ADMIN_KEY, createInstall } from '../../apps/api/test/support/install.ts';
import { spawnServer } from '../../apps/api/test/support/server-process.ts';
import { cacheFolder, root } from '../bootstrap/workspace.js';
import { bundleServer } from '../build/server.ts';
import { installTools, moduleRunner, pythonForSuite, type RunModule } from './python-tools.ts';
import { PYTHON_SDK } from './python.ts';
import { WITH_COMPILE_CACHE } from './runners.ts';
import { SCHEMA_TESTS } from './schemathesis.ts';
import { NOTHING, type Print, sum, type Tally, withExitCode } from './tally.ts';

const REQUIREMENTS = join(PYTHON_SDK, 'requirements-dev.txt');
const EXAMPLES = join(root, 'examples');
const ALL_CODE = ['--no-cache', '--config=pyproject.toml', '.', EXAMPLES, SCHEMA_TESTS];
const STATIC_CHECKS = [
  ['ruff', 'check', ...ALL_CODE],
  ['ruff', 'format', '--check', ...ALL_CODE],
  ['mypy', `--cache-dir=${join(cacheFolder, 'mypy')}`, 'src', EXAMPLES],
];

/** Checks the Python code, then tests an installed wheel of the SDK against a real server. */
export async function testPythonSdk(print: Print): Promise<Tally> {
  const python = await pythonForSuite();
  const tools = await installTools(python, REQUIREMENTS, print);
  await using scratch = await mkdtempDisposable(join(cacheFolder, 'python-sdk-'));
  const installed = join(scratch.path, 'installed');
  const runModule = moduleRunner(python, { cwd: PYTHON_SDK, path: [installed, tools] }, print);

  const tallies: Tally[] = [];
  for (const check of STATIC_CHECKS) {
    const passed = (await runModule(check)) === 0;
    tallies.push(passed ? { ...NOTHING, passed: 1 } : { ...NOTHING, failed: 1 });
  }
  await installWheel(runModule, join(scratch.path, 'wheel'), installed);
  return sum([...tallies, await runPytest(runModule, join(scratch.path, 'report.xml'))]);
}

async function installWheel(runModule: RunModule, wheels: string, target: string): Promise<void> {
  const pip = async (command: string, ...args: string[]) => {
    const exitCode = await runModule(['pip', command, '--quiet', '--no-index', ...args]);
    if (exitCode !== 0) throw new Error(`pip ${command} failed on the SDK`);
  };
  await pip('wheel', '--no-build-isolation', '--wheel-dir', wheels, '.');
  const files = (await readdir(wheels)).map((name) => join(wheels, name));
  await pip('install', '--no-warn-conflicts', '--target', target, ...files);
}

async function runPytest(runModule: RunModule, reportFile: string): Promise<Tally> {
  const entry = join(await bundleServer(), 'main.js');
  await using install = await createInstall(null, WITH_COMPILE_CACHE);
  await using server = await spawnServer(entry, install.env);
  const exitCode = await runModule(
    ['pytest', '--quiet', '-p', 'no:cacheprovider', `--junit-xml=${reportFile}`],
    {
      PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1',
      SIGNALBOX_URL: server.url,
      SIGNALBOX_TEST_URL: server.url,
      SIGNALBOX_TEST_ADMIN_KEY: ADMIN_KEY,
    },
  );

  if (!existsSync(reportFile)) throw new Error('pytest ended without a report');
  const report = await readFile(reportFile, 'utf8');
  const count = (name: string) => Number(new RegExp(` ${name}="(\\d+)"`).exec(report)?.[1] ?? 0);
  const failed = count('failures') + count('errors');
  const skipped = count('skipped');
  return withExitCode({ passed: count('tests') - failed - skipped, failed, skipped }, exitCode);
}
