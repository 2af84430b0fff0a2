import { Webhook } from 'standardwebhooks';
import { afterEach, describe, expect, it } from 'vitest';
import { hashEvent } from '../../src/ledger/chain/chain.ts';
import { Checkpointer, Ledger } from '../../src/ledger/index.ts';
import { Database, MINUTE, SYSTEM, SYSTEM_ACTOR } from '../../src/platform/index.ts';
import { StreamSender } from '../../src/siem/index.ts';
import { importingAgent, user } from '../support/conversations.ts';
import { unique } from '../support/given.ts';
import { byName, sendJson, type Received } from '../support/loopback.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectProblem } from '../support/problems.ts';
import { purgeAfter } from '../support/purging.ts';
import { eventsOf, onPostgres, signalboxForFile } from '../support/signalbox.ts';
import { tamper } from '../support/tampering.ts';

const signalbox = await signalboxForFile();
const { server, admin, clock, tools, sql } = signalbox;
const importer = await importingAgent(admin);
const sender = server.app.get(StreamSender);
const checkpoint = () => server.app.get(Checkpointer).checkpoint();

afterEach(() => sql('DELETE FROM siem_streams'));

type Answering = (request: Received) => number | Promise<number>;

/** A stream, and a receiver whose `answer` gives each request's status. */
async function givenStream(fields: object = {}) {
  const name = unique('siem');
  const accepted: any[] = [];
  const receiver: { answer: Answering } = { answer: () => 200 };
  const requests = tools.route(name, async (request, response) => {
    const status = await receiver.answer(request);
    if (status === 200) accepted.push(...JSON.parse(request.body).data.events);
    sendJson(response, {}, status);
  });
  await checkpoint();
  const stream = await admin.make('/siem-streams', {
    name,
    url: `${tools.url}/${name}`,
    ...fields,
  });
  const path = `/siem-streams/${stream.id}`;

  /** The server's own tick may be sending at the same time. */
  const sendUntil = async (progress: object) => {
    await checkpoint();
    const attempt = async () => {
      await sender.catchUp(stream.id);
      return (await admin.read(path)).progress;
    };
    await expect.poll(attempt).toMatchObject(progress);
  };
  return {
    stream,
    path,
    receiver,
    requests,
    accepted,
    sendUntil,
    sendAll: () => sendUntil({ waitingEvents: 0 }),
    of: (id: string) => accepted.filter(({ sessionId }) => sessionId === id),
  };
}

function append(id: string, type: any, data: any, beforeCommit = async () => {}) {
  return server.app.get(Database).transact(SYSTEM, async (ctx) => {
    (await server.app.get(Ledger).lock(ctx, id)).append(SYSTEM_ACTOR, type, data);
    await beforeCommit();
  });
}

const seqsOf = (records: any[]) => records.map(({ seq }) => seq);
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

async function lagMetric(): Promise<number> {
  const answer = await fetch(`${admin.baseUrl}/metrics`, { headers: admin.headers });
  return Number(/^signalbox_siem_lag_seconds (.+)$/m.exec(await answer.text())?.[1]);
}

describe('a SIEM stream', () => {
  it('sends new events and the audit log by itself, signed, exact and masked', async () => {
    const earlier = await importer.import();
    const authHeader = { name: 'Authorization', value: 'Splunk the-collector-token' };
    const { stream, requests, of } = await givenStream({ authHeader });
    const { id } = await importer.import();
    const secretive = await importer.import([user('It is the-collector-token')]);

    await expect
      .poll(() => [of(id).length, of(secretive.id).length])
      .toEqual([8, secretive.eventCount]);

    for (const { body, headers } of requests) {
      expect(new Webhook(stream.secret).verify(body, headers as any)).toMatchObject({
        type: 'ledger.events',
      });
      expect(headers.authorization).toBe(authHeader.value);
    }
    const bodies = requests.map(({ body }) => body).join();
    expect(bodies).toContain('"order":9007199254740993123');
    expect(bodies).not.toContain('the-collector-token');
    expect(of(id).map(({ hash }) => hash)).toEqual(
      (await eventsOf(admin, id)).map(({ hash }) => hash),
    );
    expect(
      of(secretive.id).filter((record) => hashEvent(secretive.id, record) !== record.hash),
    ).toEqual([]);
    expect(of(id)[0].session).toMatchObject({ agentId: importer.id, origin: 'IMPORT' });
    expect(of('$system')).toMatchObject([{ type: 'siem_stream.created', session: null }]);
    expect(of(earlier.id)).toEqual([]);
    expect(
      await admin.read(`/ledger/verify?checkpoint=${of(id)[0].checkpoint.hash}`),
    ).toMatchObject({ valid: true });
  });

  it('can start from the beginning, and sends a long session in order over several requests', async () => {
    const long = await importer.import(upTo(700).map((number) => user(`Message ${number}`)));
    const large = await importer.import(upTo(4).map(() => user('word '.repeat(40_000))));
    const { sendAll, of, accepted, requests, path } = await givenStream({ from: 'beginning' });
    await sendAll();

    expect(seqsOf(of(long.id))).toEqual(upTo(long.eventCount));
    expect(seqsOf(of(large.id))).toEqual(upTo(large.eventCount));
    expect(await sql('SELECT FROM ledger_events')).toHaveLength(accepted.length);
    expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThan(1_000_000);
    expect((await admin.read(path)).progress.sentEvents).toBe(accepted.length);
  });

  it.runIf(onPostgres)(
    'does not skip an event whose transaction commits after later ones were sent',
    async () => {
      const { sendAll, of } = await givenStream();
      const slow = await importer.import();
      await append(slow.id, 'message.user', { runId: null, text: 'Late' }, async () => {
        const quick = await importer.import();
        await sendAll();
        expect(of(quick.id)).toHaveLength(8);
      });

      await sendAll();
      expect(seqsOf(of(slow.id))).toEqual(upTo(9));
    },
  );

  it('shows its lag and error during an outage, and then resumes where it was', async () => {
    const { receiver, sendUntil, sendAll, of, path, requests, stream } = await givenStream();
    await sendAll();
    receiver.answer = () => 503;
    const { id } = await importer.import();
    await sendUntil({ waitingEvents: 8, lastError: 'The receiver answered 503' });
    await sql(`UPDATE siem_streams SET retry_at = retry_at + interval '10 minutes'`);
    await expect.poll(() => sql('SELECT lease FROM siem_streams')).toEqual([{ lease: null }]);

    const refused = requests.length;
    await sender.catchUp(stream.id);
    expect(requests).toHaveLength(refused);
    await append(id, 'message.user', { runId: null, text: 'Meanwhile' });
    clock.advance(5 * MINUTE);
    expect((await admin.read(path)).progress.lagSeconds).toBeGreaterThanOrEqual(300);
    expect(await lagMetric()).toBeGreaterThanOrEqual(300);

    receiver.answer = () => 200;
    clock.advance(10 * MINUTE);
    await sendUntil({ waitingEvents: 0, lagSeconds: 0, failures: 0 });
    expect(seqsOf(of(id))).toEqual(upTo(9));
    expect(await lagMetric()).toBe(0);
  });

  it('raises one alert if it keeps failing', async () => {
    const { receiver, path, stream } = await givenStream();
    receiver.answer = () => 401;
    await checkpoint();
    const failAgain = async () => {
      clock.advance(MINUTE);
      await sender.catchUp(stream.id);
      return (await admin.read(path)).progress.failures;
    };
    await expect.poll(failAgain, { interval: 1 }).toBeGreaterThan(7);

    expect(await admin.readAll('/notifications')).toMatchObject([{ event: 'siem.failing' }]);
  });

  it("has one sender at a time, and another takes over when that one's turn runs out", async () => {
    const { receiver, sendAll, of, stream, requests } = await givenStream();
    await sendAll();
    const stalled = Promise.withResolvers<number>();
    receiver.answer = () => stalled.promise;
    const before = requests.length;
    const { id } = await importer.import();
    await checkpoint();
    const first = sender.catchUp(stream.id);
    await expect.poll(() => requests.length).toBe(before + 1);

    receiver.answer = () => 200;
    await sender.catchUp(stream.id);
    expect(requests).toHaveLength(before + 1);

    await sql('UPDATE siem_streams SET leased_until = now()');
    await append(id, 'message.user', { runId: null, text: 'More' });
    await sendAll();
    expect(seqsOf(of(id))).toEqual(upTo(9));

    // Its late success must not move the stream back.
    stalled.resolve(204);
    await first;
    await sendAll();
    expect(of(id)).toHaveLength(9);
  });

  it('leaves out the data of an event that the receiver finds too large, and goes on', async () => {
    const { receiver, sendAll, of } = await givenStream();
    receiver.answer = ({ body }) => (body.length > 5000 ? 413 : 200);
    const { id, eventCount } = await importer.import([user('long '.repeat(2000)), user('Short')]);
    await sendAll();

    expect(seqsOf(of(id))).toEqual(upTo(eventCount));
    expect(of(id).filter(({ type }) => type === 'message.user')).toMatchObject([
      { data: null, omitted: 'TOO_LARGE' },
      { data: { text: 'Short' }, omitted: null },
    ]);
  });

  it.each([
    [{}, ['LABELLED', 'LABELLED', null]],
    [{ labels: ['hr'] }, [null, 'LABELLED', null]],
    [{ labels: ['hr'], includeContent: false }, ['CONTENT_OFF', 'CONTENT_OFF', 'CONTENT_OFF']],
  ])('with %j omits labelled, private and plain content as %j', async (fields, omissions) => {
    const { sendAll, of } = await givenStream(fields);
    const ids = [];
    for (const labels of [['hr'], ['private,someone'], []]) {
      const { id } = await importer.import();
      await append(id, 'memory.recalled', { runId: null, actionId: null, memoryIds: [], labels });
      ids.push(id);
    }
    await sendAll();

    const lastRecords = ids.map((id) => of(id).at(-1));
    expect(lastRecords.map(({ omitted }) => omitted)).toEqual(omissions);
    expect(lastRecords.map(({ data }) => data === null)).toEqual(omissions.map(Boolean));
    expect(of('$system')[0].data).not.toBeNull();
  });

  it('keeps its header from other servers, and shows its secret once', async () => {
    const authHeader = { name: 'X-Key', value: 'plain words' };
    const { stream, path } = await givenStream({ authHeader, enabled: false });
    const elsewhere = { url: byName(tools.url) };

    expect(expectProblem(await admin.patch(path, elsewhere), 400).detail).toContain('authHeader');
    expectProblem(await admin.patch(path, { authHeader: { ...authHeader, name: 'Host' } }), 400);
    expectProblem(await admin.patch(path, { labels: ['private,someone'] }), 400);
    expect((await admin.get(path)).text).not.toMatch(/plain words|whsec_/);
    expect((await admin.patch(path, { ...elsewhere, authHeader: null })).body).toMatchObject({
      authHeaderName: null,
      secret: null,
    });
    const { secret } = (await admin.patch(path, { newSecret: true })).body;
    expect(secret).toMatch(/^whsec_/);
    expect(secret).not.toBe(stream.secret);
  });
});

describe('a purge', () => {
  it('waits for an enabled stream, and says so', async () => {
    await purgeAfter(signalbox, 91);
    const { receiver, sendAll, of } = await givenStream();
    receiver.answer = () => 503;
    const { id } = await importer.import();
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 0, awaitingStream: 1 });

    receiver.answer = () => 200;
    await expect.poll(() => sql('SELECT lease FROM siem_streams')).toEqual([{ lease: null }]);
    clock.advance(2 * MINUTE);
    await sendAll();
    expect(of(id)).toHaveLength(8);
    expect(await purgeAfter(signalbox, 1)).toMatchObject({ purged: 1, awaitingStream: 0 });
  });

  it('passes a paused one, which later tells of it and sends a new session with the same id', async () => {
    const { sendAll, of, path } = await givenStream({ enabled: false });
    const agent = await OutsideAgent.create(admin);
    await agent.check('old');
    await agent.end();
    expect(await purgeAfter(signalbox, 91)).toMatchObject({ purged: 1 });
    await agent.check('new');

    await admin.patch(path, { enabled: true });
    await sendAll();

    expect(of(agent.sessionId)).toMatchObject(await eventsOf(admin, agent.sessionId));
    expect(of('$system').find(({ type }) => type === 'retention.purged').data.details).toEqual({
      days: 90,
      sessionIds: [agent.sessionId],
    });
  });
});

it('a stream goes on past a checkpoint that was removed', async () => {
  const { sendAll, of, path } = await givenStream({ enabled: false });
  const { id } = await importer.import();
  await checkpoint();
  const itsCheckpoint = `SELECT checkpoint FROM ledger_checkpoint_heads WHERE chain_id = '${id}'`;
  await admin.patch(path, { name: 'Renamed' });
  await checkpoint();
  await tamper(sql, `DELETE FROM ledger_checkpoints WHERE number = (${itsCheckpoint})`);

  await admin.patch(path, { enabled: true });
  await sendAll();

  expect(of(id).at(-1)).toMatchObject({ seq: 8, checkpoint: { hash: null } });
});
