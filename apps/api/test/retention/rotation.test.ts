import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { Signer } from '../../src/ledger/checkpoints/signer.ts';
import { readConfig } from '../../src/platform/index.ts';
import { rotateSecret, startServer } from '../../src/server/index.ts';
import { Client } from '../support/client.ts';
import { importingAgent } from '../support/conversations.ts';
import { ADMIN_KEY, runSql } from '../support/install.ts';
import { sendJson, startLoopback } from '../support/loopback.ts';
import { purgeAfter } from '../support/purging.ts';
import { onPostgres, TestClock } from '../support/signalbox.ts';
import { createTestInstall } from '../support/test-install.ts';

it.runIf(onPostgres)('tombstones and streams outlast a restart under a new secret', async () => {
  await using install = await createTestInstall();
  const clock = new TestClock();
  async function start() {
    const server = await startServer(readConfig(install.env), {
      clock,
      onDatabaseLost: (reason) => expect.unreachable(reason),
    });
    const admin = new Client(server.url).withKey(ADMIN_KEY);
    return { server, admin, clock, [Symbol.asyncDispose]: () => server.stop() };
  }

  /** The receiver is down until it has this. */
  const known: { webhook?: Webhook } = {};
  const accepted: any[] = [];
  await using receiver = await startLoopback(({ body, headers }, response) => {
    const { webhook } = known;
    if (webhook) accepted.push(...(webhook.verify(body, headers as any) as any).data.events);
    sendJson(response, {}, webhook ? 200 : 503);
  });

  async function underFirstSecret() {
    await using first = await start();
    const agent = await importingAgent(first.admin);
    await agent.import();
    expect(await purgeAfter(first, 91)).toMatchObject({ purged: 1 });
    const stream = await first.admin.make('/siem-streams', { name: 'SIEM', url: receiver.url });
    const { id } = await agent.import();
    return { id, stream, oldKey: first.server.app.get(Signer) };
  }
  const { id, stream, oldKey } = await underFirstSecret();
  await rotateSecret(readConfig(install.env));

  known.webhook = new Webhook(stream.secret);
  await using second = await start();
  const { admin } = second;
  await expect.poll(() => accepted.filter(({ sessionId }) => sessionId === id)).toHaveLength(8);
  await expect
    .poll(async () => (await admin.read(`/siem-streams/${stream.id}`)).progress.waitingEvents)
    .toBe(0);
  expect(await purgeAfter(second, 91)).toMatchObject({ purged: 1 });
  expect((await admin.read('/ledger/verify')).errors).toEqual([]);

  // The old key counts for no purge after its time.
  const { signature: _signature, ...content } = await admin.read(`/sessions/${id}/tombstone`);
  await runSql(
    install.env.DATABASE_URL!,
    `SET session_replication_role = replica;
     UPDATE ledger_tombstones SET signature = '${oldKey.sign('tombstone', content)}' WHERE session_id = '${id}'`,
  );
  expect((await admin.read('/ledger/verify')).errors).toMatchObject([
    { code: 'TOMBSTONE_INVALID', sessionId: id },
  ]);
});
