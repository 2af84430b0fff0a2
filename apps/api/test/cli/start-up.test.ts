import { randomUUID } from 'node:crypto';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { createInstall, runSql } from '../support/install.ts';
import { startLoopback } from '../support/loopback.ts';
import { Library } from '../support/knowledge.ts';
import { runCommand, spawnServer } from '../support/server-process.ts';
import { onPostgres, signalboxForFile } from '../support/signalbox.ts';
import { createTestInstall } from '../support/test-install.ts';

const entry = inject('serverEntry');
const postgresUrl = inject('postgresUrl');
const running = await signalboxForFile();
const { env, dataDir } = running.install;

async function expectRefusal(settings: Record<string, string>, message: RegExp): Promise<string> {
  const { code, output } = await runCommand(entry, ['serve'], settings);
  expect(output).toMatch(message);
  expect(output, 'a stack trace').not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
  return output;
}

describe('start-up stops with a message', () => {
  it('that names every bad setting, and repeats no secret', async () => {
    const settings = { ...env, PORT: 'eighty', SIGNALBOX_SECRET: 'too-short' };

    const output = await expectRefusal(settings, /^PORT .*\nSIGNALBOX_SECRET .*32/);

    expect(output).not.toContain('too-short');
  });

  it('for a data directory that cannot be written to', async () => {
    // Permissions would not stop root, but a file in the way does.
    await writeFile(join(dataDir, 'file'), '');
    const settings = { ...env, SIGNALBOX_DATA_DIR: join(dataDir, 'file', 'data') };
    await expectRefusal(settings, /^SIGNALBOX_DATA_DIR .* written to/);
  });

  it('for a mistyped command, with the nearest one', async () => {
    const { code, output } = await runCommand(entry, ['chek', 'Fares'], env);
    expect(output).toMatch(/unknown command 'chek'\n\(Did you mean check\?\)/);
    expect(code).toBe(1);
  });

  it('for a port in use', async () => {
    await using install = await createTestInstall();
    const { port } = new URL(running.server.url);
    await expectRefusal({ ...install.env, PORT: port }, new RegExp(`^PORT ${port} .* in use`));
  });

  it.skipIf(onPostgres)('for a locked data directory, whose server goes on', async () => {
    await expectRefusal(env, /locked by another Signalbox .*SIGNALBOX_DATA_DIR/);
    expect((await running.admin.get('/me')).status).toBe(200);
  });

  it('for a Postgres that cannot be reached, without its password', async () => {
    await using notPostgres = await startLoopback(() => {});
    const DATABASE_URL = `postgres://user:hidden-word@${new URL(notPostgres.url).host}/signalbox`;

    const output = await expectRefusal({ ...env, DATABASE_URL }, /^Cannot connect .* DATABASE_URL/);

    expect(output).not.toContain('hidden-word');
  });
});

it('keeps a generated secret from other users', async () => {
  expect((await stat(join(dataDir, 'secret'))).mode & 0o077).toBe(0);
});

describe.skipIf(!onPostgres)('on a Postgres server', () => {
  it('refuses another secret than the first', async () => {
    await expectRefusal({ ...env, SIGNALBOX_SECRET: 'x'.repeat(32) }, /^SIGNALBOX_SECRET is not/);
  });

  it('refuses the database of a newer release', async () => {
    await running.sql(`INSERT INTO migrations (timestamp, name) VALUES (9999, 'future')`);
    await expectRefusal(env, /future, which is from a newer Signalbox/);
  });

  it('needs a superuser to enable pgvector, and for nothing else', async () => {
    await using resources = new AsyncDisposableStack();
    const role = `owner_${randomUUID().replaceAll('-', '')}`;
    await runSql(postgresUrl!, `CREATE ROLE ${role} LOGIN PASSWORD '${role}'`);
    resources.defer(async () => {
      await runSql(postgresUrl!, `DROP ROLE ${role}`);
    });
    const install = resources.use(await createInstall(postgresUrl));
    const asSuperuser = install.env.DATABASE_URL!;
    const asOwner = Object.assign(new URL(asSuperuser), { username: role, password: role });
    await runSql(asSuperuser, `ALTER DATABASE ${asOwner.pathname.slice(1)} OWNER TO ${role}`);
    const settings = { ...install.env, DATABASE_URL: asOwner.href };

    await expectRefusal(settings, /DATABASE_URL cannot enable pgvector.*CREATE EXTENSION vector/);
    await runSql(asSuperuser, 'CREATE EXTENSION vector');
    const { admin } = resources.use(await spawnServer(entry, settings));

    const library = await Library.create(admin);
    await library.upload({ 'pay.txt': 'The pay scale.' }, { labels: 'hr' });
    await library.add({ 'menu.txt': 'The menu.' });
    expect(await library.namesFound('pay scale')).toEqual(['menu.txt']);
    // Row-level security binds even the tables' owner.
    expect(await runSql(asOwner.href, 'SELECT name FROM knowledge_documents')).toEqual([]);

    await admin.make('/groups', { name: 'Group' });
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });

  it('lets two servers set up one empty database at once', async () => {
    await using install = await createInstall(postgresUrl);
    await using servers = new AsyncDisposableStack();
    const start = async () => servers.use(await spawnServer(entry, install.env));

    const [one, other] = await Promise.all([start(), start()]);

    expect((await one.admin.read('/audit')).content).toMatchObject([{ type: 'user.created' }]);
    expect(await other.admin.read('/ledger/key')).toEqual(await one.admin.read('/ledger/key'));
  });
});
