import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { createInstall, QUICK_DATABASE_OPTIONS, type Install } from './install.ts';

// A server in this process hands its own environment to its database.
process.env.NODE_OPTIONS = QUICK_DATABASE_OPTIONS;

/** A fresh install on the database that this run of the tests is for. */
export async function createTestInstall(settings: Record<string, string> = {}): Promise<Install> {
  const install = await createInstall(inject('postgresUrl'), settings, inject('postgresTemplate'));
  const empty = inject('emptyDatabase');
  if (empty) cpSync(empty, join(install.dataDir, 'database'), { recursive: true });
  return install;
}
