import type { SpawnOptions } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../bootstrap/run.js';
import { cacheFolder } from '../bootstrap/workspace.js';
import { NOTHING, type Print, type Tally, withExitCode } from './tally.ts';

interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  numTodoTests: number;
}

interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number; skipped: number };
}

/** For suites that load the server's libraries in one process after another. */
export const WITH_COMPILE_CACHE = { NODE_COMPILE_CACHE: join(cacheFolder, 'compiled') };

function reportFileOf(suite: string): string {
  return join(cacheFolder, `test-report-${process.pid}-${suite}.json`);
}

function runTool(print: Print, command: string[], env: NodeJS.ProcessEnv = {}): Promise<number> {
  const options: SpawnOptions = {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  };
  return run('pnpm', ['exec', ...command], options, print);
}

/** Type checkers are written in Go, whose default spends a third of their time collecting garbage. */
const FEWER_COLLECTIONS = { GOGC: '400' };

/** A tool that passes or fails as a whole, and so counts as one test. */
export async function runCheck(print: Print, ...command: string[]): Promise<Tally> {
  const exitCode = await runTool(print, command, FEWER_COLLECTIONS);
  return exitCode === 0 ? { ...NOTHING, passed: 1 } : { ...NOTHING, failed: 1 };
}

export function runVitest(
  print: Print,
  project: string,
  env: NodeJS.ProcessEnv = {},
): Promise<Tally> {
  const reportFile = reportFileOf(project);
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`];
  return runCounted(
    print,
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

export function runPlaywright(print: Print): Promise<Tally> {
  const command = ['playwright', 'test', '-c', 'e2e/playwright.config.ts', '--reporter=list,json'];
  const reportFile = reportFileOf('browser');
  const env = { ...WITH_COMPILE_CACHE, PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile };
  return runCounted(print, command, env, reportFile, (json) => {
    const { stats } = JSON.parse(json) as PlaywrightReport;
    return {
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    };
  });
}

async function runCounted(
  print: Print,
  command: string[],
  env: NodeJS.ProcessEnv,
  reportFile: string,
  count: (json: string) => Tally,
): Promise<Tally> {
  mkdirSync(cacheFolder, { recursive: true });
  const exitCode = await runTool(print, command, env);
  if (!existsSync(reportFile)) throw new Error(`${command[0]} ended without a report`);
  const tally = count(readFileSync(reportFile, 'utf8'));
  rmSync(reportFile);
  return withExitCode(tally, exitCode);
}
