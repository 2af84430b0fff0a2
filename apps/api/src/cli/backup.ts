import { backUp } from '../backup/index.ts';
import { readConfig } from '../platform/index.ts';
import { explainFailure } from './failure.ts';
import { print } from './output.ts';

export async function backup(file: string): Promise<void> {
  const config = readConfig(process.env);
  // The first signal lets it remove its unfinished files, and the second ends it at once.
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupted.abort());

  const { rows } = await backUp(config, file, interrupted.signal).catch(
    explainFailure('No backup was written'),
  );
  const secret =
    config.secret === undefined ? `the file "secret" in ${config.dataDir}` : 'SIGNALBOX_SECRET';
  print(
    `Backed up ${rows.toLocaleString('en')} rows to ${file}.`,
    `The secret is not in this file, and restoring needs it. Keep a copy of ${secret} somewhere else.`,
  );
}
