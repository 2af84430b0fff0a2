import { once } from 'node:events';
import { connect, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, it, vi } from 'vitest';
import { schemathesisRunner } from '../../../../scripts/testing/schemathesis.ts';
import { SEED } from '../../../../scripts/testing/seed.ts';
import { Logger, Outbound } from '../../src/platform/index.ts';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import { Library } from '../support/knowledge.ts';
import { byName, sendJson, startLoopback } from '../support/loopback.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow } from '../support/workflows.ts';
import { raiseFence } from './fence.ts';
import { startSampleServer } from './sample-server.ts';
import { trafficWatcher } from './traffic.ts';

const RANDOM_CASES_PER_OPERATION = 30;
const ONLY = new RegExp(process.env.SIGNALBOX_TEST_OPERATIONS ?? '.');

const print = (line: string) => void process.stdout.write(`${line}\n`);

afterAll(cheapenPasswords());
const { statuses, beforeRoutes } = trafficWatcher();
// With no allowed commands and no source roots, the server starts no program and reads no folder.
const signalbox = await signalboxForFile({ SIGNALBOX_RATE_LIMIT: '1000000' }, { beforeRoutes });
const { server, install, admin, given, models, tools } = signalbox;

const document = await admin.read('/openapi.json');
const samples = await startSampleServer(signalbox, document);
afterAll(() => samples[Symbol.asyncDispose]());

const mail = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onData: (message, _session, done) => message.resume().on('end', done),
}).on('error', () => undefined);
await once(mail.listen(0, '127.0.0.1'), 'listening');
afterAll(() => mail.close());
const mailPort = (mail.server.address() as AddressInfo).port;

const origins = [models.url, tools.url, byName(tools.url)];
// Only now, because the samples may have had to download the embedding model.
const fence = raiseFence(server.app.get(Outbound), [
  ...origins,
  server.url,
  install.env.DATABASE_URL!,
  `smtp://127.0.0.1:${mailPort}`,
]);
afterAll(() => fence[Symbol.dispose]());

/** Tries each way out on a server of our own that the fence does not know. */
async function expectNoWayOut(): Promise<void> {
  let arrivals = 0;
  await using outsider = await startLoopback((_request, response) => {
    sendJson(response, { arrivals: ++arrivals });
  });
  const { host, port } = new URL(outsider.url);
  const tool = await given.tool({ http: { url: outsider.url } });
  const email = { host: 'localhost', port: Number(port), from: 'a@example.com' };
  const channel = await admin.make('/channels', {
    name: 'Outside',
    kind: 'EMAIL',
    email: { ...email, to: [email.from] },
  });

  await admin.make(`/tools/${tool.id}/test`, { input: {} });
  await admin.post(`/channels/${channel.id}/test`);
  await admin.delete(`/channels/${channel.id}`);
  await expect(fetch(byName(outsider.url))).rejects.toThrow('fetch failed');
  await expect(once(connect(Number(port), '127.0.0.1'), 'connect')).rejects.toThrow(host);
  const program = await admin.post('/mcp-servers', { name: 'program', command: 'no-such-program' });
  const folder = await admin.post('/knowledge/sources', {
    collectionId: (await Library.create(admin)).id,
    name: 'folder',
    origin: { type: 'FOLDER', folder: install.dataDir, paths: ['*'] },
  });

  expect(arrivals).toBe(0);
  expect(new Set(fence.refused.splice(0))).toEqual(new Set([host, byName(host), 'localhost']));
  expect(program.text).toContain('SIGNALBOX_MCP_COMMANDS');
  expect(folder.text).toContain('SIGNALBOX_SOURCE_ROOTS');
}

/** For fields such as `reviewerGroupId`. No sample depends on these rows. */
async function idsByKind(): Promise<Record<string, string>> {
  const { run, agent } = await given.pausedRun();
  const library = await Library.create(admin);
  const [note] = await library.add({ 'note.txt': 'A note.' });
  expect(note.status, note.error).toBe('INDEXED');
  const provider = { name: 'Spare', kind: 'openai-compatible', baseUrl: models.url };
  return {
    agent: agent.id,
    approval: run.approvalIds[0],
    collection: library.id,
    document: note.id,
    group: (await given.reviewers(1)).id,
    provider: (await admin.make('/providers', provider)).id,
    session: run.sessionId,
    tool: (await given.tool()).id,
    user: (await given.user('operator')).id,
    workflow: (await givenWorkflow(admin, [{ type: 'APPROVAL' }])).id,
  };
}

it('meets no 5xx and no answer that departs from the document', async () => {
  await expectNoWayOut();
  const log = vi.spyOn(server.app.get(Logger), 'error');
  tools.route('any');
  const folder = join(install.dataDir, 'no-such-folder');
  const settings = {
    seed: SEED,
    samplesUrl: samples.url,
    ids: await idsByKind(),
    standIns: { url: `${tools.url}/any`, origins, mailPort, folder },
  };
  const schemathesis = await schemathesisRunner(print);

  const exitCode = await schemathesis(
    [
      `${server.url}/api/v1/openapi.json`,
      `--seed=${SEED}`,
      `--max-examples=${RANDOM_CASES_PER_OPERATION}`,
      `--include-name-regex=${ONLY.source}`,
    ],
    { SIGNALBOX_SCHEMA_SETTINGS: JSON.stringify(settings) },
  );

  const all = [...statuses.values()].flat();
  print(`${all.length} requests, ${all.filter((status) => status < 400).length} accepted`);
  // Work that a request leaves to a job fails without a 500.
  expect.soft(log.mock.calls).toEqual([]);
  expect(exitCode, "Schemathesis's report is above").toBe(0);
});

it('has had the documented answer from every operation, and not only refusals', () => {
  const unreached = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { responses }]) => {
      const label = `${method.toUpperCase()} ${path}`;
      const [usual] = Object.keys(responses).filter((status) => !/^(401|429)$/.test(status));
      const isReached = statuses.get(label)?.some((each) => each < 400 || `${each}` === usual);
      return isReached || !ONLY.test(label) ? [] : [label];
    }),
  );

  expect(unreached).toEqual([]);
});

it('leaves the ledger valid, and never meets the fence', async () => {
  expect((await admin.read('/ledger/verify')).errors).toEqual([]);
  expect(fence.refused).toEqual([]);
});
