import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  Clock,
  DataDirectoryLockedError,
  Logger,
  StartupError,
  type Config,
} from '../platform/index.ts';
import { AppModule } from './app.module.ts';

/** Lends a command every service, with no port, job or timer. */
export async function withoutServing<Result>(
  config: Config,
  work: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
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
  return await work(app);
}
