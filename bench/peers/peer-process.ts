import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { createInstall } from '../../apps/api/test/support/install.ts';
import { freePort } from '../../scripts/testing/free-port.ts';
import { findPython } from '../../scripts/testing/python.ts';
import { PEERS_FOLDER, PYTHON_PACKAGES } from './install.ts';

export interface PeerProcess {
  url: string;
  databaseUrl: string;
}

/** Starts one of the files in `servers/`, on a database of its own. */
export type StartPeer = (file: string) => Promise<PeerProcess>;

const WITHOUT_TELEMETRY = {
  AGNO_TELEMETRY: 'false',
  LANGSMITH_TRACING: 'false',
  MASTRA_AUTO_REFRESH_PROVIDERS: 'false',
  MASTRA_OFFLINE: 'true',
  MASTRA_TELEMETRY_DISABLED: '1',
};

export function peerStarter(
  postgresUrl: string,
  standIns: { MODEL_URL: string; MODEL: string; TOOL_URL: string },
  resources: AsyncDisposableStack,
): StartPeer {
  return async (file) => {
    const databaseUrl = resources.use(await createInstall(postgresUrl)).env.DATABASE_URL ?? '';
    const port = await freePort();
    const command = file.endsWith('.py') ? (await findPython()).command : process.execPath;
    const child = spawn(command, [file], {
      cwd: PEERS_FOLDER,
      stdio: ['ignore', 'ignore', 'inherit'],
      env: {
        ...WITHOUT_TELEMETRY,
        ...standIns,
        DATABASE_URL: databaseUrl,
        NODE_ENV: 'production',
        PORT: String(port),
        PYTHONPATH: PYTHON_PACKAGES,
      },
    });
    const exited = once(child, 'exit');
    resources.defer(async () => {
      child.kill('SIGKILL');
      await exited;
    });

    const url = `http://127.0.0.1:${port}`;
    while (!(await isListening(url))) {
      if ((child.exitCode ?? child.signalCode) !== null) throw new Error(`${file} did not start.`);
      await delay(200);
    }
    return { url, databaseUrl };
  };
}

function isListening(url: string): Promise<boolean> {
  return fetch(url, { method: 'HEAD' }).then(
    () => true,
    () => false,
  );
}
