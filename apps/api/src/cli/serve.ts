import { readConfig } from '../platform/index.ts';
import { startServer, type Server } from '../server/index.ts';
import { print } from './output.ts';

export async function serve(_options: { demo?: boolean }): Promise<void> {
  const config = readConfig(process.env);
  const stopRequested = Promise.withResolvers<void>();
  // A terminal and a launcher may each send one, so a second signal is no reason to hurry.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopRequested.resolve());

  const server = await startServer(config, { onDatabaseLost });
  announce(
    server,
    config.databaseUrl === undefined ? `embedded, in ${config.dataDir}` : 'Postgres',
  );

  await stopRequested.promise;
  await server.stop();
}

function announce({ url, setupUrl }: Server, database: string): void {
  print('', `Signalbox is ready at ${url}`, `Database: ${database}`, '');
  if (setupUrl)
    print('Create the first administrator with this one-time link:', `  ${setupUrl}`, '');
}

function onDatabaseLost(reason: string): void {
  process.stderr.write(`${reason}\n`);
  // Everything committed is safe, and a supervisor's restart resumes the runs.
  process.exit(1);
}
