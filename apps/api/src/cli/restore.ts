import { readConfig } from '../platform/index.ts';
import { restoreInstall } from '../server/index.ts';
import { explainFailure } from './failure.ts';
import { print, printable } from './output.ts';

export async function restore(file: string): Promise<void> {
  const config = readConfig(process.env);
  const { header, rows, leftOut, lostCheckpoint } = await restoreInstall(config, file).catch(
    explainFailure('The restore failed'),
  );

  print(`Restored ${rows.toLocaleString('en')} rows, as they were at ${header.createdAt}.`);
  for (const thing of leftOut)
    print(`Left out, since Signalbox did not make it: ${printable(thing)}`);
  if (lostCheckpoint !== null) {
    print(
      `This data directory had seen a later checkpoint, ${lostCheckpoint}. The audit log records its loss.`,
      'Delete the files ledger-anchor* from the data directory of every other server.',
    );
  }
  print('Start the server with the same secret, and verify the ledger.');
}
