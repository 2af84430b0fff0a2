import { expect, inject, it } from 'vitest';
import { browserAfter, PASSWORD, signIn, tokenIn } from '../support/browser.ts';
import { CHEAP_PASSWORD_OPTIONS } from '../support/cheap-passwords.ts';
import { Client } from '../support/client.ts';
import { expectProblem } from '../support/problems.ts';
import { runCommand, spawnServer } from '../support/server-process.ts';
import { onPostgres } from '../support/signalbox.ts';
import { createTestInstall } from '../support/test-install.ts';

const entry = inject('serverEntry');
const ACCOUNT = { email: 'admin@example.com', name: 'Administrator' };

it('lets a locked-out administrator back in, once, with a new password', async () => {
  await using resources = new AsyncDisposableStack();
  const { env } = resources.use(await createTestInstall({ SIGNALBOX_ADMIN_KEY: '' }));
  env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${CHEAP_PASSWORD_OPTIONS}`;
  let server = resources.use(await spawnServer(entry, env));
  const post = (path: string, body: object) => new Client(server.url).post(path, body);

  await expect.poll(() => server.output()).toContain('#token=');
  const first = { ...ACCOUNT, token: tokenIn(server.output()), password: 'forgotten' };
  const { id } = (await post('/auth/setup', first)).body;
  const guess = () => post('/auth/sign-in', { ...ACCOUNT, password: 'a guess' });
  await Promise.all(Array.from({ length: 10 }, guess));
  expectProblem(await guess(), 429);

  let reset = await runCommand(entry, ['admin', 'reset'], env);
  expect(reset.code).toBe(onPostgres ? 0 : 1);
  expect(reset.output).toContain(onPostgres ? '/setup#token=' : 'Stop the server');
  if (!onPostgres) {
    await server.kill('SIGTERM');
    reset = await runCommand(entry, ['admin', 'reset'], env);
    server = resources.use(await spawnServer(entry, env));
  }

  const recovery = { ...ACCOUNT, token: tokenIn(reset.output), password: PASSWORD };
  const browser = browserAfter(server.url, await post('/auth/setup', recovery));

  expect(await (await signIn(server.url, ACCOUNT.email)).read('/me')).toMatchObject({ id });
  expectProblem(await post('/auth/setup', recovery), 403, 'INVALID_SETUP_LINK');
  expect((await browser.read('/audit?type=recovery.issued')).totalElements).toBe(1);
  expect(await browser.read('/ledger/verify')).toMatchObject({ valid: true });
}, 180_000);
