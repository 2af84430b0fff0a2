import { expect, it } from 'vitest';
import { runSuites } from './run-suites.ts';
import { NOTHING, ServiceUnavailable, type Suite, withExitCode } from './tally.ts';

const green: Suite = { name: 'unit', run: () => Promise.resolve({ ...NOTHING, passed: 3 }) };
const broken: Suite = { name: 'api', run: () => Promise.reject(new Error('no build')) };
const unavailable: Suite = {
  name: 'browser',
  run: () => Promise.reject(new ServiceUnavailable('no Chromium')),
};

async function outputOf(suites: Suite[], ci: boolean) {
  const lines: string[] = [];
  await runSuites(suites, { ci, print: (line) => lines.push(line) });
  return lines;
}

it('skips loudly a suite whose service cannot be had', async () => {
  const lines = await outputOf([unavailable, green], false);

  expect(lines).toContain('!!! SKIPPED browser: no Chromium');
  expect(lines.at(-1)).toBe('3 passed, 0 failed, 1 skipped');
});

it('fails that suite under CI', async () => {
  const lines = await outputOf([unavailable, green], true);

  expect(lines).toContain('!!! FAILED browser: no Chromium');
  expect(lines.at(-1)).toBe('3 passed, 1 failed, 0 skipped');
});

it('counts any other error as a failure and goes on', async () => {
  expect((await outputOf([broken, green], false)).at(-1)).toBe('3 passed, 1 failed, 0 skipped');
});

it('runs a suite beside a slow one, and marks the lines of each', async () => {
  const { promise: hasEnded, resolve: end } = Promise.withResolvers<void>();
  const slow: Suite = {
    name: 'slow',
    async run(print) {
      await hasEnded;
      print('last');
      return NOTHING;
    },
  };
  const quick: Suite = {
    name: 'quick',
    run(print) {
      print('first');
      end();
      return Promise.resolve(NOTHING);
    },
  };

  const lines = await outputOf([slow, green, quick], false);

  expect(lines.filter((line) => line.startsWith('['))).toEqual(['[quick] first', '[slow] last']);
});

it('counts a runner that fails without a failed test', () => {
  expect(withExitCode({ ...NOTHING, passed: 3 }, 1)).toEqual({ passed: 3, failed: 1, skipped: 0 });
});
