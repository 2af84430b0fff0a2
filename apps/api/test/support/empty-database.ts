import { join } from 'node:path';
import { openDatabase } from '../../src/platform/database/open-database.ts';
import { Bus, Jobs, Logger, readConfig, Shutdown } from '../../src/platform/index.ts';
import { Presence } from '../../src/platform/presence.ts';

/** An embedded database with its tables and no rows. Gives its folder, which tests then copy. */
export async function prepareEmptyDatabase(dataDir: string): Promise<string> {
  await createTables({ SIGNALBOX_DATA_DIR: dataDir });
  return join(dataDir, 'database');
}

/** Those of the migrations and of the job queue, in the database that these settings name. */
export async function createTables(settings: Record<string, string>): Promise<void> {
  await using resources = new AsyncDisposableStack();
  const logger = new Logger('error');
  const options = { entities: [], logger, onLost: (reason: string) => logger.warn(reason) };
  const config = readConfig(settings);
  const db = await openDatabase(config, options, resources);

  const jobs = new Jobs(db, new Bus(), logger, new Presence(), new Shutdown(config), config);
  await jobs.open();
  await jobs.close();
}
