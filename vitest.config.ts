import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { QUICK_DATABASE_OPTIONS, ROOMY_HEAP } from './scripts/testing/node-options.ts';
import { SlowestFirst } from './scripts/testing/slowest-first.ts';

const MINUTE = 60_000;
const DATABASE_PROCESS_TESTS = 'apps/api/src/platform/database/embedded/*.test.ts';
const PACKAGE_TESTS = 'scripts/package/*.test.ts';
const SCHEMA_TESTS = 'apps/api/test/schema/*.test.ts';
const FRESH_CLONE_TEST = 'scripts/package/fresh-clone.test.ts';
const IS_FULL_RUN = Boolean(process.env.SIGNALBOX_FULL_SWEEP);
/** What the embedded database gets in a usual run, to keep that short. Postgres gets every file. */
const ON_BOTH_DATABASES = [
  'access/{directory,setup}',
  'agents/{instructions,parallel-calls,runs,terminating}',
  'approvals/{deciding,queue,reports}',
  'brakes/spending',
  'checks/suites',
  'gateway/{calls,guesses}',
  'knowledge/{ingestion,labels,search}',
  'ledger/{awkward-text,checkpoints,search,tampering}',
  'memory/memories',
  'notifications/in-app',
  'policy/manifests',
  'resilience/{crashes,jobs}',
  'schedules/firing',
  'sources/sources',
  'streams/session-stream',
  'tools/registry',
  'upgrade/upgrade',
  'workflows/running',
].map((name) => `apps/api/test/${name}.test.ts`);

function apiProject(
  name: string,
  settings: TestProjectInlineConfiguration['test'] = {},
): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: ['apps/api/test/**/*.test.ts'],
      exclude: [SCHEMA_TESTS],
      ...settings,
      // Loading the server anew for each file would take as long as its tests.
      isolate: false,
      // One more than two cores can keep busy, since many tests wait for a lease or a deadline.
      maxWorkers: 3,
      globalSetup: 'apps/api/test/support/global-setup.ts',
    },
  };
}

/** Tests that start many processes, kept out of `unit` so that the edit loop stays quick. */
function slowProject(name: string, files: string, env = {}): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: { name, include: [files], env, testTimeout: 6 * MINUTE, hookTimeout: 6 * MINUTE },
  };
}

export default defineConfig({
  // Set here because the API's tsconfig.json, which also asks for these, leaves tests out.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    maxWorkers: 2,
    setupFiles: ['scripts/testing/seed-properties.ts'],
    execArgv: ROOMY_HEAP,
    sequence: { sequencer: SlowestFirst },
    testTimeout: MINUTE,
    hookTimeout: MINUTE,
    expect: { poll: { timeout: MINUTE / 2 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{apps,packages}/*/src/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
          exclude: [DATABASE_PROCESS_TESTS, PACKAGE_TESTS],
          // Most files take far longer to load than to run.
          isolate: false,
        },
      },
      slowProject('database-process', DATABASE_PROCESS_TESTS, {
        NODE_OPTIONS: QUICK_DATABASE_OPTIONS,
      }),
      apiProject('api-embedded', {
        ...(!IS_FULL_RUN && { include: ON_BOTH_DATABASES }),
        setupFiles: ['apps/api/test/support/use-hosted-database.ts'],
      }),
      apiProject('api-postgres'),
      apiProject('schema', { include: [SCHEMA_TESTS], exclude: [], testTimeout: 90 * MINUTE }),
      slowProject('package', IS_FULL_RUN ? PACKAGE_TESTS : FRESH_CLONE_TEST),
    ],
  },
});
