import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { bundleServer } from '../../../../scripts/build/server.ts';
import { startTestPostgres } from '../../../../scripts/test-postgres.ts';
import { memoryFolder } from '../../../../scripts/testing/memory-folder.ts';
import { createTables, prepareEmptyDatabase } from './empty-database.ts';
import { createInstall, QUICK_DATABASE_OPTIONS } from './install.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    /** A superuser's URL of Postgres, or null in `api-embedded`. */
    postgresUrl: string | null;
    /** In `api-postgres`, the name of an empty database to copy. */
    postgresTemplate: string | undefined;
    /** In `api-embedded`, an empty database to copy, which is quicker than making one. */
    emptyDatabase: string | null;
    /** A file that `node <serverEntry> serve` runs, built from the current sources. */
    serverEntry: string;
  }
}

/** Vitest's global set-up for the API projects. */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const provideServer = async () => {
    project.provide('serverEntry', join(await bundleServer(), 'main.js'));
  };
  await provideServer();
  project.onTestsRerun(provideServer);

  if (project.name !== 'api-embedded') {
    const postgres = await startTestPostgres(memoryFolder);
    const template = await createInstall(postgres.url);
    await createTables(template.env);
    project.provide('postgresUrl', postgres.url);
    project.provide('postgresTemplate', new URL(template.env.DATABASE_URL!).pathname.slice(1));
    project.provide('emptyDatabase', null);
    return async () => {
      await template[Symbol.asyncDispose]();
      await postgres.stop();
    };
  }

  process.env.NODE_OPTIONS = QUICK_DATABASE_OPTIONS;
  const dataDir = await mkdtemp(join(memoryFolder ?? tmpdir(), 'signalbox-empty-'));
  project.provide('postgresUrl', null);
  project.provide('emptyDatabase', await prepareEmptyDatabase(dataDir));
  return () => rm(dataDir, { recursive: true });
}
