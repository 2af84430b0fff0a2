import { join } from 'node:path';
import type { Batch } from '../../src/backup/format.ts';
import { restore } from '../../src/backup/index.ts';
import { openBackupFile } from '../../src/backup/read-file.ts';
import { writeBackupFile } from '../../src/backup/write-file.ts';
import { readConfig, Vault } from '../../src/platform/index.ts';
import type { Install } from '../support/install.ts';
import { FIXTURE_SECRET, type Fixture } from './fixture-files.ts';
import type { StandIns } from './stand-ins.ts';

/** The text, with the addresses at which the stand-ins listen now. */
export function readdressed(text: string, { facts }: Fixture, { urls }: StandIns): string {
  const moves = new Map(
    Object.entries(urls).map(([name, url]) => [(facts.urls as any)[name], url]),
  );
  return text.replaceAll(/http:\/\/127\.0\.0\.1:\d+/g, (url) => moves.get(url) ?? url);
}

/** Restores and migrates it, so that it calls these stand-ins. Its ledger is left as it is. */
export async function restoreFixture(fixture: Fixture, standIns: StandIns, install: Install) {
  const vault = new Vault(FIXTURE_SECRET);
  const backup = await openBackupFile(fixture.backup, vault);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const batch of backup.batches()) {
      const isLedger = 'table' in batch && batch.table === 'ledger_events';
      yield isLedger ? batch : JSON.parse(readdressed(JSON.stringify(batch), fixture, standIns));
    }
  }

  const path = join(install.dataDir, 'fixture.gz');
  await writeBackupFile(path, vault, { header: backup.header, batches: batches() });
  return restore(readConfig(install.env), path);
}
