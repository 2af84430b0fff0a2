import { playDemo, prepareDemo, readDemoConfig } from '../demo/index.ts';
import { readConfig, SECOND, type Config } from '../platform/index.ts';
import { startServer, type Server } from '../server/index.ts';
import { print } from './output.ts';

export interface ServeOptions {
  demo?: boolean;
  role?: string;
}

/** After the drain, for closing. Only a database that does not answer makes that take long. */
const CLOSING_MS = 20 * SECOND;

export async function serve({ demo, role }: ServeOptions): Promise<void> {
  const settings = { ...process.env, SIGNALBOX_ROLE: role ?? process.env.SIGNALBOX_ROLE };
  const config = demo ? readDemoConfig(settings) : readConfig(settings);
  const stopRequested = Promise.withResolvers<void>();
  // A terminal and a launcher may each send one, so a second signal is no reason to hurry.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopRequested.resolve());

  const server = await startServer(config, {
    onDatabaseLost,
    prepare: demo ? prepareDemo : undefined,
  });
  if (demo) await playDemo(server.app);
  announce(server, config);

  await stopRequested.promise;
  setTimeout(onStuck, config.drainSeconds * SECOND + CLOSING_MS).unref();
  await server.stop();
}

function announce({ url, setupUrl }: Server, config: Config): void {
  const database = config.databaseUrl === undefined ? `embedded, in ${config.dataDir}` : 'Postgres';
  print('', `Signalbox is ready at ${url}`, `Database: ${database}`, '');
  if (config.role === 'api') print('Role: api. Nothing runs until a worker is up too.', '');
  if (config.role === 'worker') print('Role: worker. It serves only health and metrics.', '');
  if (config.demo) print('This is the demo: its model is scripted and its shop is made up.', '');
  if (setupUrl)
    print('Create the first administrator with this one-time link:', `  ${setupUrl}`, '');
}

function onDatabaseLost(reason: string): void {
  process.stderr.write(`${reason}\n`);
  // Everything committed is safe, and a supervisor's restart resumes the runs.
  process.exit(1);
}

function onStuck(): void {
  process.stderr.write('Signalbox could not close in time. Its jobs go to the next server.\n');
  process.exit(1);
}
