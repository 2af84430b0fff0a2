import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { bundleServer } from '../build/server.ts';
import { startTestPostgres } from '../test-postgres.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    /** A superuser's URL in the `api-postgres` project, and null in `api-embedded`. */
    postgresUrl: string | null;
    /** A file that `node <serverEntry> serve` runs, built from the current sources. */
    serverEntry: string;
  }
}

/** Vitest's global set-up for the two API projects. */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const provideServer = async () => {
    project.provide('serverEntry', join(await bundleServer(), 'main.js'));
  };
  await provideServer();
  project.onTestsRerun(provideServer);

  const postgres = project.name === 'api-postgres' ? await startTestPostgres() : undefined;
  project.provide('postgresUrl', postgres?.url ?? null);
  return async () => postgres?.stop();
}
