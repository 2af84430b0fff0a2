import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Client } from '../apps/api/test/support/client.ts';
import { Given } from '../apps/api/test/support/given.ts';
import { createInstall } from '../apps/api/test/support/install.ts';
import { startScriptedModel, type ScriptedModel } from '../apps/api/test/support/scripted-model.ts';
import { spawnServer } from '../apps/api/test/support/server-process.ts';
import { startToolServer, type ToolServer } from '../apps/api/test/support/tool-server.ts';

export interface Stage {
  admin: Client;
  given: Given;
  models: ScriptedModel;
  tools: ToolServer;
  databaseUrl: string;
  serverPid: number;
  serverOutput: () => string;
}

export const SERVER_ENTRY: string = join(import.meta.dirname, '../dist/server/main.js');

/** A fresh install, served by the built server in a process of its own. */
export async function setStage(
  postgresUrl: string,
  resources: AsyncDisposableStack,
  settings: Record<string, string> = {},
): Promise<Stage> {
  const install = resources.use(
    await createInstall(postgresUrl, { SIGNALBOX_RATE_LIMIT: '1000000', ...settings }),
  );
  const server = resources.use(await spawnServer(SERVER_ENTRY, install.env));
  const { admin } = server;
  const models = resources.use(await startScriptedModel());
  const tools = resources.use(await startToolServer());
  return {
    admin,
    serverPid: server.pid,
    serverOutput: () => server.output(),
    given: new Given(admin, models, tools),
    models,
    tools,
    databaseUrl: install.env.DATABASE_URL ?? '',
  };
}

/** The floor, in a process of its own on the stage's database. */
export async function startFloor(
  { databaseUrl }: Stage,
  resources: AsyncDisposableStack,
): Promise<Client> {
  const floor = fork(join(import.meta.dirname, 'floor-server.ts'), {
    env: { DATABASE_URL: databaseUrl },
  });
  resources.defer(async () => {
    floor.disconnect();
    await once(floor, 'exit');
  });
  const [url] = (await once(floor, 'message')) as [string];
  return new Client(url);
}
