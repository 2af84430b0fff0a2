import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Client } from '../../apps/api/test/support/client.ts';
import { pdfOf } from '../../apps/api/test/support/documents.ts';
import { ADMIN_KEY } from '../../apps/api/test/support/install.ts';
import { Library } from '../../apps/api/test/support/knowledge.ts';
import { OutsideAgent } from '../../apps/api/test/support/outside.ts';
import { MINIMUM_NODE } from '../../bin/node-version.js';
import { attempt, Sandbox, succeed, userEnvironment } from './sandbox.ts';
import { expectWholeProduct, isReady, serve } from './serving.ts';

const sandbox = new Sandbox();
let clone = '';
let node20: NodeJS.ProcessEnv = {};

beforeAll(() => {
  clone = sandbox.copyOfSources();
  node20 = sandbox.withNode('20');
});

afterAll(() => sandbox.remove());

describe('a fresh clone on Node 20', () => {
  it('serves the whole product after npm start, and stops cleanly on SIGTERM', async () => {
    // Here the database runs with V8's defaults, which the other tests spare themselves.
    const server = await serve('npm', ['start'], clone, { ...node20, NODE_OPTIONS: '' });
    await expectWholeProduct(server.url);
    expect(server.output()).toContain('signalbox: fetching Node');
    expect(existsSync(join(clone, '.signalbox', 'database'))).toBe(true);

    server.process.kill('SIGTERM');
    expect(await server.allEnded).toEqual([0, null]);
  });

  it('starts again with no install or build, and leaves no orphan after kill -9', async () => {
    const server = await serve('npm', ['start'], clone, node20);
    expect(server.output()).not.toMatch(/signalbox: (fetching|installing|building)/);

    server.process.kill('SIGKILL');
    await server.allEnded;
    expect(await isReady(server.url)).toBe(false);
  });

  it('passes arguments on, and keeps the data where the user is', async () => {
    const elsewhere = sandbox.folder('demo');
    const server = await serve(
      'npm',
      ['--prefix', clone, 'start', '--', '--demo'],
      elsewhere,
      node20,
    );
    expect(readdirSync(elsewhere)).toEqual(['.signalbox-demo']);

    server.process.kill('SIGINT');
    expect(await server.allEnded).toEqual([0, null]);
  });

  it('runs a command as the installed one would, with its own chatter on stderr', () => {
    const elsewhere = sandbox.folder('verify');
    writeFileSync(join(elsewhere, 'my export.json'), '{}');
    writeFileSync(join(clone, 'apps/api/src/cli/forces-a-build.ts'), '');
    const verify = ['verify', 'my export.json'];
    const npmRun = ['--prefix', clone, 'run', '--silent', 'signalbox', '--'];

    const wrapped = attempt('npm', [...npmRun, ...verify], elsewhere, node20);
    const bin = join(clone, 'bin', 'signalbox.js');
    const direct = attempt(process.execPath, [bin, ...verify], elsewhere, node20);

    expect(direct.status).not.toBe(0);
    expect(wrapped).toMatchObject({
      status: direct.status,
      stdout: direct.stdout,
      stderr: `signalbox: building dist/server\n${direct.stderr}`,
    });
  });
});

describe('the package from npm pack', () => {
  let env: NodeJS.ProcessEnv = {};
  let command = '';

  beforeAll(() => {
    const tarballs = sandbox.folder('tarballs');
    succeed('npm', ['pack', '--pack-destination', tarballs], clone, node20);

    const prefix = sandbox.folder('global');
    symlinkSync(process.execPath, join(sandbox.folder('global/bin'), 'node'));
    env = userEnvironment(join(prefix, 'bin'));
    command = join(prefix, 'bin', 'signalbox');
    const tarball = join(tarballs, readdirSync(tarballs)[0]!);
    succeed('npm', ['install', '--global', '--prefix', prefix, tarball], prefix, env);
  });

  it('serves the whole product from any folder', async () => {
    const folder = sandbox.folder('anywhere');
    const server = await serve('signalbox', ['serve'], folder, env);

    await expectWholeProduct(server.url);
    expect(readdirSync(folder)).toEqual(['.signalbox']);
  });

  it('indexes a PDF, finds a passage by its meaning, and runs code', async () => {
    const settings = { ...env, SIGNALBOX_ADMIN_KEY: ADMIN_KEY };
    const server = await serve('signalbox', ['serve'], sandbox.folder('knowledge'), settings);
    const admin = new Client(server.url).withKey(ADMIN_KEY);
    const library = await Library.create(admin);
    const pages = ['Visitors park behind the warehouse.', 'Staff get 25 days of paid vacation.'];

    expect(await library.add({ 'handbook.pdf': pdfOf(pages) })).toMatchObject([
      { status: 'INDEXED' },
    ]);
    const [best] = await library.search('How long can I go on holiday?', { mode: 'VECTOR' });
    expect(best).toMatchObject({ page: 2, text: pages[1] });

    const { api } = await OutsideAgent.create(admin, { tools: ['run_code'] });
    const call = { tool: 'run_code', input: { code: '6 * 7' } };
    expect((await api.make('/gateway/execute', call)).result).toMatchObject({ result: 42 });
  });

  it('says which Node it needs', () => {
    const { status, stderr } = attempt(command, ['serve'], sandbox.folder('old'), node20);

    expect(stderr).toContain(`needs Node.js ${MINIMUM_NODE} or later, but this is 20.`);
    expect(status).toBe(1);
  });
});
