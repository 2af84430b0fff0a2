import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceProjects } from '../bootstrap/install.js';
import { run } from '../bootstrap/run.js';
import { root } from '../bootstrap/workspace.js';
import { buildAll } from '../build/dist.ts';
import { startTestPostgres } from '../test-postgres.ts';
import { memoryFolder } from './memory-folder.ts';
import { runCheck, runPlaywright, runVitest } from './runners.ts';
import { ServiceUnavailable, type Suite, sum, type Tally } from './tally.ts';

export const SUITES: Suite[] = [
  { name: 'lint', run: () => runCheck('oxlint') },
  { name: 'format', run: () => runCheck('oxfmt', '--check') },
  { name: 'types', run: checkTypes },
  { name: 'unit', run: () => runVitest('unit') },
  { name: 'database-process', run: () => runVitest('database-process'), alongside: true },
  { name: 'api-embedded', run: () => runVitest('api-embedded') },
  { name: 'api-postgres', run: testOnPostgres },
  { name: 'browser', run: testInBrowser },
  { name: 'package', run: testPackage, alongside: true },
];

async function checkTypes(): Promise<Tally> {
  const tallies: Tally[] = [];
  for (const project of [...workspaceProjects(), 'scripts']) {
    if (existsSync(join(root, project, 'tsconfig.json'))) {
      tallies.push(await runCheck('tsc', '--project', project));
    }
  }
  return sum(tallies);
}

async function testOnPostgres(): Promise<Tally> {
  const postgres = await startTestPostgres(memoryFolder).catch(unavailable);
  try {
    return await runVitest('api-postgres', { TEST_DATABASE_URL: postgres.url });
  } finally {
    await postgres.stop();
  }
}

async function testInBrowser(): Promise<Tally> {
  await tryChromium().catch(unavailable);
  await buildAll();
  return runPlaywright();
}

async function tryChromium(): Promise<void> {
  const { chromium } = await import('@playwright/test');
  const { launchOptions } = await import('../../e2e/support/chromium.ts');
  const browser = await chromium.launch(await launchOptions());
  await browser.close();
}

async function testPackage(): Promise<Tally> {
  if (process.platform === 'win32') throw new ServiceUnavailable('it needs a POSIX system');
  const lookUp = ['view', 'pg', 'version', '--fetch-retries=1', '--fetch-timeout=30000'];
  if ((await run('npm', lookUp, { stdio: 'ignore' })) !== 0) {
    throw new ServiceUnavailable('the npm registry cannot be reached');
  }
  return runVitest('package');
}

function unavailable(cause: Error): never {
  throw new ServiceUnavailable(cause.message, { cause });
}
