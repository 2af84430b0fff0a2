import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openBackupFile } from '../../src/backup/read-file.ts';
import { packageRoot, sha256, Vault } from '../../src/platform/index.ts';
import { FIXTURE_SECRET, FIXTURES, readFixtures } from './fixture-files.ts';

const pins = readFileSync(join(FIXTURES, 'migrations.sha256'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(/\s+/) as [hash: string, file: string]);

// An install that has run one would never see the change, and its backups would no longer fit.
it('has changed no migration that was released', () => {
  const now = pins.map(([, file]) => {
    const text = readFileSync(join(packageRoot, 'migrations', file), 'utf8');
    return [sha256(text.replaceAll('\r\n', '\n')), file];
  });

  expect(now).toEqual(pins);
});

it.each(readFixtures())('pins every migration of $name', async ({ backup }) => {
  const { header } = await openBackupFile(backup, new Vault(FIXTURE_SECRET));
  const numbers = header.migrations.map((name) => name.slice(-4));

  expect(pins.map(([, file]) => file.slice(0, 4))).toEqual(expect.arrayContaining(numbers));
});
