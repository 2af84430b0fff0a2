import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceProjects } from '../bootstrap/install.js';
import { run } from '../bootstrap/run.js';
import { root } from '../bootstrap/workspace.js';
import { buildAll } from '../build/dist.ts';
import { startTestPostgres } from '../test-postgres.ts';
import { memoryFolder } from './memory-folder.ts';
import { testPythonSdk } from './python-suite.ts';
import { runCheck, runPlaywright, runVitest, WITH_COMPILE_CACHE } from './runners.ts';
import { schemathesisRunner } from './schemathesis.ts';
import { type Print, ServiceUnavailable, type Suite, sum, type Tally } from './tally.ts';

/**
 * In the order they start. `package` waits for downloads while the quick checks give their verdict.
 * The long suites are paired so that both lanes end together, and a short one fills the gap.
 */
export const SUITES: Suite[] = [
  { name: 'schema', isLong: true, run: testAgainstSchema },
  { name: 'package', run: testPackage },
  { name: 'lint', run: (print) => runCheck(print, 'oxlint') },
  { name: 'format', run: (print) => runCheck(print, 'oxfmt', '--check') },
  { name: 'types', run: checkTypes },
  { name: 'unit', run: (print) => runVitest(print, 'unit', WITH_COMPILE_CACHE) },
  { name: 'browser', run: testInBrowser },
  { name: 'api-postgres', run: (print) => testOnPostgres(print, 'api-postgres') },
  { name: 'api-embedded', run: (print) => runVitest(print, 'api-embedded', WITH_COMPILE_CACHE) },
  { name: 'python', run: testPythonSdk },
  {
    name: 'database-process',
    run: (print) => runVitest(print, 'database-process', WITH_COMPILE_CACHE),
  },
];

async function checkTypes(print: Print): Promise<Tally> {
  const tallies: Tally[] = [];
  for (const project of [...workspaceProjects(), 'scripts']) {
    if (existsSync(join(root, project, 'tsconfig.json'))) {
      // Each further thread would work out the libraries' types again.
      tallies.push(await runCheck(print, 'tsc', '--singleThreaded', '--project', project));
    }
  }
  return sum(tallies);
}

async function testOnPostgres(print: Print, project: string): Promise<Tally> {
  const postgres = await startTestPostgres(memoryFolder).catch(unavailable);
  try {
    return await runVitest(print, project, {
      ...WITH_COMPILE_CACHE,
      TEST_DATABASE_URL: postgres.url,
    });
  } finally {
    await postgres.stop();
  }
}

async function testAgainstSchema(print: Print): Promise<Tally> {
  // Installed here, where a machine without Python can skip the suite.
  await schemathesisRunner(print);
  return testOnPostgres(print, 'schema');
}

async function testInBrowser(print: Print): Promise<Tally> {
  await tryChromium().catch(unavailable);
  await buildAll();
  return runPlaywright(print);
}

async function tryChromium(): Promise<void> {
  const { chromium } = await import('@playwright/test');
  const { launchOptions } = await import('../../e2e/support/chromium.ts');
  const browser = await chromium.launch(await launchOptions());
  await browser.close();
}

async function testPackage(print: Print): Promise<Tally> {
  if (process.platform === 'win32') throw new ServiceUnavailable('it needs a POSIX system');
  const lookUp = ['view', 'pg', 'version', '--fetch-retries=1', '--fetch-timeout=30000'];
  if ((await run('npm', lookUp, { stdio: 'ignore' })) !== 0) {
    throw new ServiceUnavailable('the npm registry cannot be reached');
  }
  return runVitest(print, 'package');
}

function unavailable(cause: Error): never {
  throw new ServiceUnavailable(cause.message, { cause });
}
