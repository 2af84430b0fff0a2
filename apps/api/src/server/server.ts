import type { INestApplication } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { ScheduleModule } from '@nestjs/schedule';
import type { FastifyInstance } from 'fastify';
import { SetupService } from '../access/index.ts';
import { Checkpointer } from '../ledger/index.ts';
import { findPoolerFault, leaveAddress, MonitoringTokens } from '../operations/index.ts';
import {
  Clock,
  Credentials,
  Housekeeping,
  errorMessage,
  isDatabaseUnavailable,
  Jobs,
  Links,
  Logger,
  Shutdown,
  StartupError,
  type Config,
} from '../platform/index.ts';
import { Ticker } from '../schedules/index.ts';
import { SyncQueue } from '../sources/index.ts';
import { AppModule } from './app.module.ts';
import { createHttpApp } from './http-app.ts';
import { listen, setupLink } from './listen.ts';
import { Requests } from './requests.ts';

export interface ServerOptions {
  /** The embedded database's process has gone. The server cannot go on. */
  onDatabaseLost: (reason: string) => void;
  clock?: Clock;
  /** Sees the HTTP server before any route is added. */
  beforeRoutes?: (fastify: FastifyInstance) => void;
  /** Runs once everything is open, before any request or job. What it puts on `resources` closes after the jobs. */
  prepare?: (app: INestApplication, resources: AsyncDisposableStack) => Promise<void>;
}

export interface Server {
  app: INestApplication;
  url: string;
  /** The one-time link that creates the first administrator, while there is none. */
  setupUrl: string | undefined;
  /** Stops taking work, lets what is under way finish or hands it back, and closes everything. */
  stop(): Promise<void>;
}

export async function startServer(config: Config, options: ServerOptions): Promise<Server> {
  try {
    return await start(config, options);
  } catch (error) {
    if (error instanceof StartupError || !isDatabaseUnavailable(error)) throw error;
    throw new StartupError(`The database went away during start-up: ${errorMessage(error)}`);
  }
}

async function start(config: Config, options: ServerOptions): Promise<Server> {
  // If a step throws, this closes what the earlier ones opened, newest first.
  await using resources = new AsyncDisposableStack();

  const logger = new Logger(config.logLevel);
  const platform = { logger, clock: options.clock ?? new Clock(), onLost: options.onDatabaseLost };
  await refuseUnfitPooler(config);
  const module = await AppModule.open(config, platform, resources);
  module.imports.push(ScheduleModule.forRoot());

  const app = await createHttpApp(module, config, options.beforeRoutes);
  resources.defer(() => closeHttp(app));
  await app.init();

  const jobs = app.get(Jobs);
  const setup = app.get(SetupService);
  await app.get(Credentials).loadAll();
  await setup.ensureAdminKeyUser();

  const prepared = resources.use(new AsyncDisposableStack());
  resources.defer(() => drain(app, logger));
  await jobs.open();
  await options.prepare?.(app, prepared);

  const url = await listen(app, config);
  const links = app.get(Links);
  links.base.fill(config.publicUrl ?? url);
  if (config.databaseUrl === undefined)
    prepared.use(await leaveAddress(config.dataDir, url, app.get(MonitoringTokens)));
  if (config.role !== 'api') await startWorking(app);
  if (config.role === 'worker' && config.publicUrl === undefined) {
    logger.warn('SIGNALBOX_PUBLIC_URL is not set, so links from this worker will lead nowhere.');
  }
  const token = config.role === 'worker' ? undefined : await setup.issueFirstToken();

  const running = resources.move();
  return {
    app,
    url,
    setupUrl: token && setupLink(links.base.get(), token),
    stop: () => running.disposeAsync(),
  };
}

async function refuseUnfitPooler(config: Config): Promise<void> {
  // Opening the database says better why it cannot be reached.
  const fault = await findPoolerFault(config).catch(() => undefined);
  if (fault) throw new StartupError(`${fault.text} ${fault.advice}`);
}

async function startWorking(app: INestApplication): Promise<void> {
  app.get(Jobs).startWorking();
  app.get(Ticker).start();
  await app.get(SyncQueue).pullAtStart();
}

/** The port stays open meanwhile, so that a load balancer sees /readyz fail and loses no request. */
async function drain(app: INestApplication, logger: Logger): Promise<void> {
  const shutdown = app.get(Shutdown);
  shutdown.begin();
  await Promise.all([
    app.get(Requests).drain(),
    app.get(Jobs).close(),
    Promise.race([app.get(Housekeeping).drain(), shutdown.outOfTime]),
  ]);
  await app
    .get(Checkpointer)
    .checkpoint()
    .catch((error: unknown) => logger.error('The last checkpoint could not be written', error));
}

async function closeHttp(app: NestFastifyApplication): Promise<void> {
  // Fastify closes idle connections only once, and a slow client must not keep the server up.
  const http = app.getHttpServer();
  const closeIdle = setInterval(() => http.closeIdleConnections(), 50);
  const closeAll = setTimeout(() => http.closeAllConnections(), 2000);
  await app.close();
  clearInterval(closeIdle);
  clearTimeout(closeAll);
}
