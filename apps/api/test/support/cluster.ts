import { inject } from 'vitest';
import { Given } from './given.ts';
import { startScriptedModel } from './scripted-model.ts';
import { spawnServer } from './server-process.ts';
import { createTestInstall } from './test-install.ts';
import { startToolServer } from './tool-server.ts';

/** An install whose servers are real processes, to kill and to start side by side. */
export async function startCluster(settings: Record<string, string> = {}) {
  const resources = new AsyncDisposableStack();
  const install = resources.use(await createTestInstall(settings));
  const servers = resources.use(new AsyncDisposableStack());
  const models = resources.use(await startScriptedModel());
  const tools = resources.use(await startToolServer());

  const addServer = async () => servers.use(await spawnServer(inject('serverEntry'), install.env));
  const first = await addServer();
  return {
    install,
    first,
    addServer,
    /** Works through the first server. */
    given: new Given(first.admin, models, tools),
    [Symbol.asyncDispose]: () => resources.disposeAsync(),
  };
}
