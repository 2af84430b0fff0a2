import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { inject } from 'vitest';
import { createInstall, type Install } from './install.ts';

/** A fresh install on the database that this run of the tests is for. */
export async function createTestInstall(settings: Record<string, string> = {}): Promise<Install> {
  const install = await createInstall(inject('postgresUrl'), settings);
  const empty = inject('emptyDatabase');
  if (empty) await cp(empty, join(install.dataDir, 'database'), { recursive: true });
  return install;
}
