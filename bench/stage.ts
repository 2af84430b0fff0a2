import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Client } from '../apps/api/test/support/client.ts';
import { Given } from '../apps/api/test/support/given.ts';
import { createInstall, runSql } from '../apps/api/test/support/install.ts';
import { startScriptedModel } from '../apps/api/test/support/scripted-model.ts';
import { spawnServer } from '../apps/api/test/support/server-process.ts';
import { startToolServer } from '../apps/api/test/support/tool-server.ts';
import { startTestPostgres } from '../scripts/test-postgres.ts';

export interface Stage {
  admin: Client;
  given: Given;
  floor: Client;
  postgresVersion: string;
}

const SERVER_ENTRY = join(import.meta.dirname, '../dist/server/main.js');

/** The built server and the floor, each in a process of its own, on one real Postgres. */
export async function setStage(resources: AsyncDisposableStack): Promise<Stage> {
  const postgres = await startTestPostgres();
  resources.defer(() => postgres.stop());

  const install = resources.use(
    await createInstall(postgres.url, { SIGNALBOX_RATE_LIMIT: '1000000' }),
  );
  const { admin } = resources.use(await spawnServer(SERVER_ENTRY, install.env));
  const models = resources.use(await startScriptedModel());
  const tools = resources.use(await startToolServer());

  const floor = fork(join(import.meta.dirname, 'floor-server.ts'), { env: install.env });
  resources.defer(async () => {
    floor.disconnect();
    await once(floor, 'exit');
  });
  const [floorUrl] = (await once(floor, 'message')) as [string];

  const [settings] = (await runSql(postgres.url, 'SHOW server_version')) as [
    { server_version: string },
  ];
  return {
    admin,
    given: new Given(admin, models, tools),
    floor: new Client(floorUrl),
    postgresVersion: settings.server_version,
  };
}
