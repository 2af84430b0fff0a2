import { Pool, type PoolConfig } from 'pg';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { SECOND } from '../clock.ts';
import type { Config } from '../config/config.ts';
import { errorMessage } from '../errors.ts';
import { ConnectionTurns } from '../lanes/connection-turns.ts';
import type { Logger } from '../logger.ts';
import { StartupError } from '../startup-error.ts';
import { WATCHFUL_CONNECTION } from './connection-settings.ts';
import { Database } from './database.ts';
import { startEmbeddedDatabase } from './embedded/index.ts';
import { loadMigrations, migrate } from './migrate.ts';
import { PooledClient } from './pooled-client.ts';
import { CONNECTION_TYPES, SnakeCaseColumns } from './rows.ts';

export interface DatabaseOptions {
  entities: DataSourceOptions['entities'];
  logger: Logger;
  /** The embedded database's process has gone, and nothing works without it. */
  onLost: (reason: string) => void;
}

const WAIT_FOR_POSTGRES_MS = 10 * SECOND;

/** Connects and migrates. What has to be closed again is put on `resources`. */
export async function openDatabase(
  config: Config,
  options: DatabaseOptions,
  resources: AsyncDisposableStack,
): Promise<Database> {
  const connection = await locate(config, options, resources);
  const dataSource = new DataSource({
    type: 'postgres',
    applicationName: 'signalbox',
    extra: {
      ...connection,
      Client: PooledClient,
      types: CONNECTION_TYPES,
      idleTimeoutMillis: 0,
      pipeline: true,
    },
    entities: options.entities,
    migrations: await loadMigrations(),
    namingStrategy: new SnakeCaseColumns(),
    installExtensions: false,
    // By default an undefined value drops out of `where`, and the query finds someone else's row.
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
    poolErrorHandler: (error: unknown) => {
      options.logger.error('A database connection was lost', error);
    },
  });

  try {
    await dataSource.initialize();
  } catch (error) {
    if (config.databaseUrl === undefined) throw error;
    throw new StartupError(
      `Cannot connect to the Postgres in DATABASE_URL: ${errorMessage(error)}`,
    );
  }
  resources.defer(() => dataSource.destroy());

  await migrate(dataSource);
  const embedded = config.databaseUrl === undefined;
  const turns = embedded
    ? new ConnectionTurns(1)
    : new ConnectionTurns(config.poolSize, WAIT_FOR_POSTGRES_MS);
  return new Database(dataSource, poolOf(dataSource), turns, embedded);
}

async function locate(
  config: Config,
  options: DatabaseOptions,
  resources: AsyncDisposableStack,
): Promise<PoolConfig> {
  if (config.databaseUrl !== undefined) {
    return {
      connectionString: config.databaseUrl,
      max: config.poolSize,
      ...WATCHFUL_CONNECTION,
    };
  }

  const embedded = await startEmbeddedDatabase({
    dataDir: config.dataDir,
    onUnexpectedExit: options.onLost,
  });
  resources.defer(() => embedded.stop());
  return {
    ...embedded.connection,
    // It runs one transaction at a time, so more connections would only queue somewhere else.
    max: 1,
    // Its one session outlives a connection, and still has the statements which that one prepared.
    // oxlint-disable-next-line typescript/no-misused-promises -- The pool awaits it, whatever its types say.
    onConnect: (client) => client.query('DEALLOCATE ALL'),
  };
}

function poolOf(dataSource: DataSource): Pool {
  const { driver } = dataSource;
  if ('master' in driver && driver.master instanceof Pool) return driver.master;
  throw new Error("TypeORM's Postgres driver has no pool.");
}
