import { playDemo, prepareDemo, readDemoConfig } from '../demo/index.ts';
import { readConfig, type Config } from '../platform/index.ts';
import { startServer, type Server } from '../server/index.ts';
import { print } from './output.ts';

export async function serve({ demo }: { demo?: boolean }): Promise<void> {
  const config = demo ? readDemoConfig(process.env) : readConfig(process.env);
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
  await server.stop();
}

function announce({ url, setupUrl }: Server, config: Config): void {
  const database = config.databaseUrl === undefined ? `embedded, in ${config.dataDir}` : 'Postgres';
  print('', `Signalbox is ready at ${url}`, `Database: ${database}`, '');
  if (config.demo) print('This is the demo: its model is scripted and its shop is made up.', '');
  if (setupUrl)
    print('Create the first administrator with this one-time link:', `  ${setupUrl}`, '');
}

function onDatabaseLost(reason: string): void {
  process.stderr.write(`${reason}\n`);
  // Everything committed is safe, and a supervisor's restart resumes the runs.
  process.exit(1);
}
