import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const MINUTE = 60_000;

function apiProject(name: string): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: ['apps/api/test/**/*.test.ts'],
      globalSetup: 'scripts/testing/api-setup.ts',
    },
  };
}

export default defineConfig({
  // Set here because the API's tsconfig.json, which also asks for these, leaves tests out.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    maxWorkers: 2,
    testTimeout: MINUTE,
    hookTimeout: MINUTE,
    expect: { poll: { timeout: MINUTE / 2 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{apps,packages}/*/src/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
          exclude: ['scripts/package/**'],
        },
      },
      apiProject('api-embedded'),
      apiProject('api-postgres'),
      {
        extends: true,
        test: {
          name: 'package',
          include: ['scripts/package/*.test.ts'],
          testTimeout: 6 * MINUTE,
          hookTimeout: 6 * MINUTE,
        },
      },
    ],
  },
});
