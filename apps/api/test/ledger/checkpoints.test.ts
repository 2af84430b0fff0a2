import { verify } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { afterAll, describe, expect, it } from 'vitest';
import { Anchor } from '../../src/ledger/checkpoints/anchor.ts';
import { Checkpointer } from '../../src/ledger/index.ts';
import { Database, readConfig, sha256, SYSTEM } from '../../src/platform/index.ts';
import { startServer } from '../../src/server/index.ts';
import { Client } from '../support/client.ts';
import { importingAgent, REFUND } from '../support/conversations.ts';
import { ADMIN_KEY } from '../support/install.ts';
import { startSignalbox } from '../support/signalbox.ts';
import { removingCheckpointsAfter, removingSession, tamper } from '../support/tampering.ts';
import { createTestInstall } from '../support/test-install.ts';

const install = await createTestInstall();
const start = () =>
  startServer(readConfig(install.env), { onDatabaseLost: (reason) => expect.unreachable(reason) });
let server = await start();
afterAll(async () => {
  await server.stop();
  await install[Symbol.asyncDispose]();
});

const admin = () => new Client(server.url).withKey(ADMIN_KEY);
const checkpoint = () => server.app.get(Checkpointer).checkpoint();
const sql = async (text: string): Promise<any[]> =>
  (await server.app.get(Database).execute(SYSTEM, text)).rows;
const anchorPath = server.app.get(Anchor).path;
const anchored = async () => (await readFile(anchorPath, 'utf8')).trim();
const { id: agentId } = await importingAgent(admin());

/** A new session, and the checkpoint that covers it. */
async function signedSession(): Promise<{ id: string; number: number; hash: string }> {
  const { id } = await admin().make('/sessions/import', { agentId, messages: REFUND });
  await checkpoint();
  const [latest] = await sql('SELECT number, hash FROM ledger_checkpoints ORDER BY 1 DESC LIMIT 1');
  return { id, ...latest };
}

async function expectOnlyLossOf(hash: string, path = '/ledger/verify') {
  expect((await admin().read(path)).errors).toMatchObject([
    { code: 'CHECKPOINT_MISSING', message: expect.stringContaining(hash) },
  ]);
}

it('hashes and signs a checkpoint as the format says', async () => {
  await checkpoint();
  const { id, number, hash } = await signedSession();
  const [row] = await sql(`SELECT * FROM ledger_checkpoints WHERE number = ${number}`);
  const [head] = await sql(`SELECT hash FROM ledger_chains WHERE id = '${id}'`);
  const x = Buffer.from((await admin().read('/ledger/key')).publicKey, 'hex').toString('base64url');

  const heads = [{ hash: head.hash, seq: 8, sessionId: id }];
  const message = Buffer.from(`signalbox checkpoint 1\n"${hash}"`);
  const key = { format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } } as const;

  expect(sha256(JSON.stringify({ at: row.at, heads, number, prevHash: row.prev_hash }))).toBe(hash);
  expect(verify(null, message, key, Buffer.from(row.signature, 'hex'))).toBe(true);
});

describe('the anchor', () => {
  it('follows the checkpoints, which are written unasked', async () => {
    const { id } = await admin().make('/sessions/import', { agentId, messages: REFUND });
    const signedThrough = async () => (await admin().read(`/sessions/${id}/verify`)).signedThrough;
    await expect.poll(signedThrough).toBe(8);

    const { hash } = await signedSession();
    expect(await anchored()).toBe(hash);
  });

  it('cannot be led back by renumbering an old checkpoint as the newest', async () => {
    const older = await signedSession();
    const newer = await signedSession();
    const renumber = (number: number) =>
      tamper(sql, `UPDATE ledger_checkpoints SET number = ${number} WHERE hash = '${older.hash}'`);

    await renumber(newer.number + 1);
    await checkpoint();
    const whileRenumbered = await anchored();
    await renumber(older.number);

    expect(whileRenumbered).toBe(newer.hash);
  });

  it('shows that the newest checkpoints were removed, until the operator removes it', async () => {
    const kept = await signedSession();
    const removed = await signedSession();
    await tamper(sql, ...removingSession(removed.id), ...removingCheckpointsAfter(kept.number));
    await expectOnlyLossOf(removed.hash);
    await expectOnlyLossOf(removed.hash, `/sessions/${kept.id}/verify`);

    await signedSession();
    await signedSession();
    await expectOnlyLossOf(removed.hash);

    await server.stop();
    server = await start();
    await signedSession();
    await expectOnlyLossOf(removed.hash);

    await rm(anchorPath);
    const fresh = await signedSession();
    expect(await anchored()).toBe(fresh.hash);
    expect((await admin().read(`/ledger/verify?checkpoint=${kept.hash}`)).valid).toBe(true);
    await expectOnlyLossOf(removed.hash, `/ledger/verify?checkpoint=${removed.hash}`);
  });
});

it('finds nothing wrong while sessions, changes and checkpoints are being written', async () => {
  await using signalbox = await startSignalbox();
  const { admin: api, given } = signalbox;
  const agent = await given.agentCalling(await given.tool());
  await api.make('/prices', { model: agent.model, inputPerMillion: 1e-3, outputPerMillion: 1 / 3 });

  let writers = 4;
  const writing = Array.from({ length: writers }, async (_, n) => {
    try {
      for (let turn = 0; turn < 4; turn++) {
        await api.make(agent.runs, { message: 'Go on', sessionId: `busy-${n}` });
        await given.group();
        await signalbox.server.app.get(Checkpointer).checkpoint();
      }
    } finally {
      writers--;
    }
  });
  const verifying = async () => {
    do expect((await api.read('/ledger/verify')).errors).toEqual([]);
    while (writers > 0);
  };

  await Promise.all([...writing, verifying()]);
});
