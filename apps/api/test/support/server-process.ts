import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from './client.ts';
import { ADMIN_KEY } from './install.ts';

export interface Finished {
  code: number | null;
  /** Standard output and standard error together. */
  output: string;
}

export interface ServerProcess extends AsyncDisposable {
  url: string;
  pid: number;
  admin: Client;
  output(): string;
  kill(signal: NodeJS.Signals): Promise<Finished>;
}

/** What a server needs of this machine, which includes where to download and keep the model. */
const INHERITED = [
  'PATH',
  'NODE_COMPILE_CACHE',
  'NODE_EXTRA_CA_CERTS',
  'HOME',
  'XDG_CACHE_HOME',
  'SIGNALBOX_MODELS_DIR',
  'HF_ENDPOINT',
];

function launch(entry: string, args: string[], env: Record<string, string>) {
  const child = spawn(process.execPath, [entry, ...args], {
    env: { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk: string) => (output += chunk));
  }
  const finished = once(child, 'close').then(([code]): Finished => ({ code, output }));
  return { child, finished, output: () => output };
}

/** Runs the built `signalbox` command to its end. */
export function runCommand(
  entry: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<Finished> {
  return launch(entry, args, env).finished;
}

/** The built server in a process of its own, once it is ready. */
export async function spawnServer(
  entry: string,
  env: Record<string, string>,
  flags: string[] = [],
): Promise<ServerProcess> {
  const { child, finished, output } = launch(entry, ['serve', ...flags], env);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const ready = /ready at (\S+)\n/.exec(output());
      if (ready) resolve(ready[1]!);
    });
    void finished.then(() => reject(new Error(`The server did not start:\n${output()}`)));
  });

  const kill = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return finished;
  };
  return {
    url,
    pid: child.pid!,
    admin: new Client(url).withKey(ADMIN_KEY),
    output,
    kill,
    [Symbol.asyncDispose]: async () => {
      await kill('SIGTERM');
    },
  };
}
