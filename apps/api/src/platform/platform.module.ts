import { Module, type DynamicModule } from '@nestjs/common';
import { Audit } from './audit.ts';
import { Bus } from './bus/bus.ts';
import { PostgresRelay } from './bus/postgres-relay.ts';
import { CallCounter } from './call-counter.ts';
import { Clock } from './clock.ts';
import { Config } from './config/config.ts';
import { loadOrCreateSecret, prepareDataDirectory } from './config/data-directory.ts';
import { Database } from './database/database.ts';
import { openDatabase, type DatabaseOptions } from './database/open-database.ts';
import { DatabaseUpkeep } from './database/upkeep.ts';
import { Housekeeping } from './housekeeping.ts';
import { Idempotency } from './idempotency.ts';
import { Jobs } from './jobs/jobs.ts';
import { ConnectionTurns } from './lanes/connection-turns.ts';
import { Links } from './links.ts';
import { Logger } from './logger.ts';
import { Outbound } from './outbound/outbound.ts';
import { Presence } from './presence.ts';
import { References } from './references.ts';
import { Credentials } from './secrets/credentials.ts';
import { openVault } from './secrets/inherited-keys.ts';
import { Masker } from './secrets/masker.ts';
import { Vault } from './secrets/vault.ts';
import { Shutdown } from './shutdown.ts';

export interface PlatformOptions extends DatabaseOptions {
  clock: Clock;
}

@Module({})
export class PlatformModule {
  /** Opens the data directory, database and bus. What has to be closed is put on `resources`. */
  static async open(
    config: Config,
    options: PlatformOptions,
    resources: AsyncDisposableStack,
  ): Promise<DynamicModule> {
    await prepareDataDirectory(config.dataDir);
    const database = await openDatabase(config, options, resources);
    const secret = config.secret ?? (await loadOrCreateSecret(config.dataDir));

    const masker = new Masker();
    for (const known of [secret, config.adminKey, ...Object.values(config.providerKeys)]) {
      masker.remember(known);
    }
    masker.remember(config.metricsToken);
    options.logger.maskWith(masker);

    const bus = new Bus();
    const presence = new Presence();
    if (config.databaseUrl !== undefined) {
      const url = config.directDatabaseUrl ?? config.databaseUrl;
      const relay = new PostgresRelay(url, bus, presence, options.logger);
      resources.defer(() => relay.close());
      await relay.connect();
      bus.relayThrough(relay);
    }

    const providers = [
      { provide: Bus, useValue: bus },
      { provide: Clock, useValue: options.clock },
      { provide: Config, useValue: config },
      { provide: ConnectionTurns, useValue: database.turns },
      { provide: Database, useValue: database },
      { provide: Logger, useValue: options.logger },
      { provide: Masker, useValue: masker },
      { provide: Presence, useValue: presence },
      { provide: Vault, useValue: await openVault(database, secret) },
      Audit,
      CallCounter,
      Credentials,
      DatabaseUpkeep,
      Housekeeping,
      Idempotency,
      Jobs,
      Links,
      Outbound,
      References,
      Shutdown,
    ];
    return { module: PlatformModule, global: true, providers, exports: providers };
  }
}
