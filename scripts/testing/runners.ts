import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../bootstrap/run.js';
import { cacheFolder } from '../bootstrap/workspace.js';
import { NOTHING, type Tally, withExitCode } from './tally.ts';

interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  numTodoTests: number;
}

interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number; skipped: number };
}

function reportFileOf(suite: string): string {
  return join(cacheFolder, `test-report-${process.pid}-${suite}.json`);
}

/** A tool that passes or fails as a whole, and so counts as one test. */
export async function runCheck(...command: string[]): Promise<Tally> {
  const exitCode = await run('pnpm', ['exec', ...command]);
  return exitCode === 0 ? { ...NOTHING, passed: 1 } : { ...NOTHING, failed: 1 };
}

export function runVitest(project: string, env: NodeJS.ProcessEnv = {}): Promise<Tally> {
  const reportFile = reportFileOf(project);
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`];
  return runCounted(
    ['vitest', 'run', `--project=${project}`, ...reporters],
    env,
    reportFile,
    (json) => {
      const report = JSON.parse(json) as VitestReport;
      return {
        passed: report.numPassedTests,
        failed: report.numFailedTests,
        skipped: report.numPendingTests + report.numTodoTests,
      };
    },
  );
}

export function runPlaywright(): Promise<Tally> {
  const command = ['playwright', 'test', '-c', 'e2e/playwright.config.ts', '--reporter=list,json'];
  const reportFile = reportFileOf('browser');
  return runCounted(command, { PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile }, reportFile, (json) => {
    const { stats } = JSON.parse(json) as PlaywrightReport;
    return {
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    };
  });
}

async function runCounted(
  command: string[],
  env: NodeJS.ProcessEnv,
  reportFile: string,
  count: (json: string) => Tally,
): Promise<Tally> {
  mkdirSync(cacheFolder, { recursive: true });
  const exitCode = await run('pnpm', ['exec', ...command], { env: { ...process.env, ...env } });
  if (!existsSync(reportFile)) throw new Error(`${command[0]} ended without a report`);
  const tally = count(readFileSync(reportFile, 'utf8'));
  rmSync(reportFile);
  return withExitCode(tally, exitCode);
}
