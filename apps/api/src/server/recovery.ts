import { NestFactory } from '@nestjs/core';
import { SetupService } from '../access/index.ts';
import {
  Clock,
  DataDirectoryLockedError,
  Logger,
  StartupError,
  type Config,
} from '../platform/index.ts';
import { AppModule } from './app.module.ts';
import { setupLink, urlOf } from './listen.ts';

/** A one-time link that makes its holder an administrator. Access to the database is the proof. */
export async function issueRecoveryLink(config: Config): Promise<string> {
  await using resources = new AsyncDisposableStack();
  const logger = new Logger(config.logLevel);
  const platform = { logger, clock: new Clock(), onLost: (reason: string) => logger.warn(reason) };

  const module = await AppModule.open(config, platform, resources).catch((error: unknown) => {
    if (!(error instanceof DataDirectoryLockedError)) throw error;
    throw new StartupError(
      `The data directory ${config.dataDir} is locked by a running Signalbox. Stop the server, run this command, and start it again.`,
    );
  });
  const app = await NestFactory.createApplicationContext(module, {
    logger: false,
    abortOnError: false,
  });
  resources.defer(() => app.close());

  const token = await app.get(SetupService).issueRecoveryToken();
  return setupLink(config.publicUrl ?? urlOf(config.host, config.port), token);
}
