import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { Sandbox, succeed, userEnvironment } from './sandbox.ts';
import { expectWholeProduct, serve } from './serving.ts';

// npm unpacks as many packages at once as there are cores, and a global install from git is
// sensitive to the order.
const EIGHT_CORES = `import os from "node:os"; os.availableParallelism = () => 8;`;

const sandbox = new Sandbox();

afterAll(() => sandbox.remove());

it('installs from a git URL and serves the whole product from any folder', async () => {
  const prefix = sandbox.folder('global');
  symlinkSync(process.execPath, join(sandbox.folder('global/bin'), 'node'));
  const env = userEnvironment(join(prefix, 'bin'));

  const repository = sandbox.copyOfSources();
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  succeed('git', ['init'], repository, env);
  succeed('git', ['add', '.'], repository, env);
  succeed(
    'git',
    [...author, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'All'],
    repository,
    env,
  );

  const url = `git+${pathToFileURL(repository).href}`;
  succeed('npm', ['install', '--global', '--prefix', prefix, url], prefix, {
    ...env,
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(EIGHT_CORES)}`,
  });

  const folder = sandbox.folder('anywhere');
  const server = await serve('signalbox', ['serve'], folder, env);
  await expectWholeProduct(server.url);
  expect(readdirSync(folder)).toEqual(['.signalbox']);
});
