import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, describe, expect, inject, it } from 'vitest';
import { hashCheckpoint } from '../../src/ledger/checkpoints/checkpoint.ts';
import type { KeyPair } from '../../src/ledger/checkpoints/signatures.ts';
import { Checkpointer, SecretRotation, signingKeyOf } from '../../src/ledger/index.ts';
import { readConfig, Vault } from '../../src/platform/index.ts';
import { rotateSecret, startServer } from '../../src/server/index.ts';
import { Client } from '../support/client.ts';
import { importingAgent, REFUND } from '../support/conversations.ts';
import { unique } from '../support/given.ts';
import { ADMIN_KEY, runSql } from '../support/install.ts';
import { scratchFiles } from '../support/scratch.ts';
import { runCommand } from '../support/server-process.ts';
import { onPostgres } from '../support/signalbox.ts';
import { createTestInstall } from '../support/test-install.ts';

// That all stored things outlast a rotation is shown on the fixture, in upgrade.test.ts.
describe.skipIf(!onPostgres)('rotating the secret', async () => {
  if (!onPostgres) return;
  const entry = inject('serverEntry');
  const writeScratch = await scratchFiles();
  const install = await createTestInstall({ SIGNALBOX_LOG_LEVEL: 'silent' });
  const config = readConfig(install.env);
  const start = (settings: object = {}) =>
    startServer(readConfig({ ...install.env, ...settings }), {
      onDatabaseLost: (reason) => expect.unreachable(reason),
    });
  let server = await start();
  afterAll(async () => {
    await server.stop();
    await install[Symbol.asyncDispose]();
  });

  const admin = () => new Client(server.url).withKey(ADMIN_KEY);
  const sql = (text: string) => runSql(install.env.DATABASE_URL!, text);
  const secretIn = async (file: string) =>
    (await readFile(join(install.dataDir, file), 'utf8')).trim();
  const faults = async () => (await admin().read('/ledger/verify')).errors;
  const change = () => admin().make('/groups', { name: unique('group') });

  /** Adds a well-formed checkpoint, and gives its number. */
  async function addCheckpoint(key: KeyPair) {
    await server.app.get(Checkpointer).checkpoint();
    const [last] = await sql('SELECT number, hash FROM ledger_checkpoints ORDER BY 1 DESC LIMIT 1');
    const [number, at] = [last.number + 1, new Date()];
    const hash = hashCheckpoint({ number, at, prevHash: last.hash, heads: [] });
    await sql(`INSERT INTO ledger_checkpoints (number, at, prev_hash, hash, signature)
               VALUES (${number}, '${at.toJSON()}', '${last.hash}', '${hash}',
                       '${key.sign('checkpoint', hash)}')`);
    return number;
  }

  const firstSecret = await secretIn('secret');
  const firstKey = signingKeyOf(new Vault(firstSecret));
  const { id: agentId } = await importingAgent(admin());
  await admin().make('/sessions/import', { agentId, messages: REFUND });
  const firstExport = await writeScratch((await admin().get('/sessions/export')).text);

  it('is refused while a server runs, and for a secret that is not new', async () => {
    await expect(rotateSecret(config)).rejects.toThrow(/Stop every server/);
    await expect(server.app.get(SecretRotation).rotateTo(firstSecret)).rejects.toThrow(
      /had that secret before/,
    );
    expect(await secretIn('secret')).toBe(firstSecret);
  });

  it('replaces a generated secret, and keeps the old one for its backups', async () => {
    await server.stop();
    const rotated = await runCommand(entry, ['admin', 'rotate-secret'], install.env);
    const withOldSecret = start({ SIGNALBOX_SECRET: firstSecret });
    await expect(withOldSecret).rejects.toThrow(/^SIGNALBOX_SECRET is not .* was rotated at/);
    server = await start();

    const kept = (await readdir(install.dataDir)).find((file) => file.startsWith('secret.until'))!;
    expect(rotated).toMatchObject({ code: 0, output: expect.stringContaining(kept) });
    expect(await secretIn(kept)).toBe(firstSecret);
    expect((await admin().read('/audit?type=secret.rotated')).totalElements).toBe(1);
    expect(await faults()).toEqual([]);
  });

  it('silences a server that missed it, and is finished by a second run if cut short', async () => {
    const next = 'the third secret, given while a server is away';
    const newest = 'SELECT max(number) FROM ledger_checkpoints';
    await writeFile(join(install.dataDir, 'secret.new'), next);
    await server.app.get(SecretRotation).rotateTo(next);
    const before = await sql(newest);

    await expect(server.app.get(Checkpointer).checkpoint()).rejects.toThrow(/has been rotated/);
    await server.stop();
    expect(await sql(newest)).toEqual(before);

    await rotateSecret(config);
    server = await start();
    await change();
    await server.app.get(Checkpointer).checkpoint();
    expect(await secretIn('secret')).toBe(next);
    expect(await faults()).toEqual([]);
  });

  it('leaves what an earlier key signed verifiable', async () => {
    const key = await admin().read('/ledger/key');
    const keyFile = await writeScratch(JSON.stringify(key));

    const { code, output } = await runCommand(entry, ['verify', firstExport, '--key', keyFile]);

    expect(key.retiredKeys).toMatchObject([{ publicKey: firstKey.publicKey }, {}]);
    expect(output).toMatch(/^VALID[^]*That key was retired/);
    expect(code).toBe(0);
  });

  it('trusts an old secret for no later checkpoint', async () => {
    const checkpoint = await addCheckpoint(firstKey);

    expect(await faults()).toMatchObject([{ code: 'BAD_SIGNATURE', checkpoint }]);
  });

  it('trusts no key that is added in the database', async () => {
    const stranger = signingKeyOf(new Vault('a secret that this install never had'));
    const checkpoint = await addCheckpoint(stranger);
    const { retiredKeys } = await admin().read('/ledger/key');
    const lastCheckpoint = { ...retiredKeys[0].lastCheckpoint, number: checkpoint };
    const forged = [
      ...retiredKeys,
      { ...retiredKeys[0], publicKey: stranger.publicKey, lastCheckpoint },
    ];
    await sql(`UPDATE ledger_keys SET retired = '${JSON.stringify(forged)}'`);

    await server.stop();
    server = await start();

    expect((await admin().read('/ledger/key')).retiredKeys).toEqual([]);
    expect(await faults()).toContainEqual(
      expect.objectContaining({ code: 'BAD_SIGNATURE', checkpoint }),
    );
  });
});
