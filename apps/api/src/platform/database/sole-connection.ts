import type { PoolConfig } from 'pg';
import { DataSource } from 'typeorm';
import type { Config } from '../config/config.ts';
import { errorMessage } from '../errors.ts';
import { StartupError } from '../startup-error.ts';
import { WATCHFUL_CONNECTION } from './connection-settings.ts';
import { DataDirectoryLockedError, startEmbeddedDatabase } from './embedded/index.ts';
import { copyLiveDatabase } from './embedded/live-copy.ts';
import { loadMigrations } from './migrate.ts';

type Location = Pick<Config, 'databaseUrl' | 'dataDir'>;

/** One connection to the database as it is, for a command that must not migrate it first. */
export async function connectAlone(
  location: Location,
  resources: AsyncDisposableStack,
): Promise<DataSource> {
  const dataSource = new DataSource({
    type: 'postgres',
    applicationName: 'signalbox command',
    extra: { ...(await locate(location, resources)), max: 1, idleTimeoutMillis: 0 },
    migrations: await loadMigrations(),
    installExtensions: false,
  });
  await dataSource.initialize().catch((error: unknown) => {
    if (location.databaseUrl === undefined) throw error;
    throw new StartupError(
      `Cannot connect to the Postgres in DATABASE_URL: ${errorMessage(error)}`,
    );
  });
  resources.defer(() => dataSource.destroy());
  return dataSource;
}

/** Likewise, but to a copy if a server has the embedded database to itself. */
export async function connectToRead(
  location: Location,
  resources: AsyncDisposableStack,
): Promise<DataSource> {
  try {
    return await connectAlone(location, resources);
  } catch (error) {
    if (!(error instanceof DataDirectoryLockedError)) throw error;
    const dataDir = await copyLiveDatabase(location.dataDir, resources);
    return connectAlone({ databaseUrl: undefined, dataDir }, resources);
  }
}

async function locate(
  { databaseUrl, dataDir }: Location,
  resources: AsyncDisposableStack,
): Promise<PoolConfig> {
  if (databaseUrl !== undefined) {
    return { connectionString: databaseUrl, ...WATCHFUL_CONNECTION };
  }
  // If it exits, the statement under way fails, and the command reports that.
  const embedded = await startEmbeddedDatabase({ dataDir, onUnexpectedExit: () => {} });
  resources.defer(() => embedded.stop());
  return embedded.connection;
}
