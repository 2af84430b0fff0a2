import { parseJson } from '@signalbox/contracts';
import { Webhook } from 'standardwebhooks';
import { afterAll, describe, expect, it } from 'vitest';
import { verifyFile } from '../../src/ledger/offline.ts';
import { HOUR, MINUTE, readConfig } from '../../src/platform/index.ts';
import { rotateSecret, startServer } from '../../src/server/index.ts';
import { signIn } from '../support/browser.ts';
import { Client } from '../support/client.ts';
import { Library } from '../support/knowledge.ts';
import { ADMIN_KEY } from '../support/install.ts';
import { OutsideAgent } from '../support/outside.ts';
import { createOwnedInstall } from '../support/owned-install.ts';
import { scratchFiles } from '../support/scratch.ts';
import { onPostgres, reaches, TestClock } from '../support/signalbox.ts';
import { FIXTURE_SECRET, readFixtures } from './fixture-files.ts';
import { PROVIDER_KEY, REVIEWER_EMAIL, TOOL_KEY } from './populate.ts';
import { readdressed, restoreFixture } from './restore-fixture.ts';
import { REFUND_ARGUMENTS, startStandIns } from './stand-ins.ts';

const CONNECTION = ['status', 'error', 'checkedAt'];
const NEXT_SECRET = 'the secret that follows that of the fixture';

const fixtures = readFixtures();
const writeScratch = await scratchFiles();
const cases = fixtures.map((fixture) => ({ fixture, secret: FIXTURE_SECRET, title: fixture.name }));
// A rotation must keep all that an upgrade must.
if (onPostgres) {
  const fixture = fixtures.at(-1)!;
  cases.push({ fixture, secret: NEXT_SECRET, title: `${fixture.name}, under a new secret,` });
}

describe.each(cases)('what was stored by $title', async ({ fixture, secret }) => {
  const { facts } = fixture;
  const resources = new AsyncDisposableStack();
  afterAll(() => resources.disposeAsync());

  const install = resources.use(await createOwnedInstall({ SIGNALBOX_SECRET: FIXTURE_SECRET }));
  const standIns = await startStandIns();
  const { requests } = standIns;
  const { leftOut } = await restoreFixture(fixture, standIns, install);
  if (secret !== FIXTURE_SECRET) await rotateSecret(readConfig(install.env), secret);

  const clock = new TestClock();
  clock.advance(Date.parse(facts.madeAt) + 5 * MINUTE - Date.now());
  const server = await startServer(readConfig({ ...install.env, SIGNALBOX_SECRET: secret }), {
    clock,
    onDatabaseLost: (reason) => expect.unreachable(reason),
  });
  resources.defer(() => server.stop());
  resources.use(standIns);
  const anonymous = new Client(server.url);
  const api = anonymous.withKey(facts.reviewerKey);

  it('is answered for as that release did, with nothing missing', async () => {
    expect(leftOut).toEqual([]);
    for (const [path, text] of Object.entries(facts.answers)) {
      const before = parseJson(readdressed(text, fixture, standIns)) as any;
      // A server tries each MCP server anew when it starts.
      if (path.startsWith('/mcp-servers/')) for (const field of CONNECTION) delete before[field];
      expect(await api.read(path), path).toMatchObject(before);
    }
  });

  it('lets the same people in', async () => {
    const browser = new Client(server.url, { cookie: facts.cookie });

    expect((await browser.read('/me')).email).toBe(REVIEWER_EMAIL);
    expect((await (await signIn(server.url, REVIEWER_EMAIL)).get('/me')).status).toBe(200);
    expect((await anonymous.withKey(facts.revokedKey).get('/me')).status).toBe(401);
  });

  it('finishes the run that was under way', async () => {
    standIns.letSlowModelAnswer();
    await reaches(api, facts.runningRun, 'COMPLETED');

    expect(requests.slow).toHaveLength(1);
  });

  it('runs the paused call once it is approved, exactly and with its credentials', async () => {
    await api.make(`${facts.approval}/approve`, {});
    await reaches(api, facts.pausedRun, 'COMPLETED');

    expect(requests.refund).toMatchObject([
      { body: REFUND_ARGUMENTS, headers: { 'x-api-key': TOOL_KEY } },
    ]);
    expect(requests.clerk).toMatchObject([
      {
        headers: { authorization: `Bearer ${PROVIDER_KEY}` },
        body: expect.stringContaining('swordfish'),
      },
    ]);
  });

  it('resumes the paused workflow', async () => {
    await api.make(`/approvals/${(await api.read(facts.workflowRun)).approvalIds[0]}/approve`, {});

    expect((await reaches(api, facts.workflowRun, 'COMPLETED')).output).toBe('Checked: order 17');
  });

  it('holds an outside agent to its rules, and gives it the call that was approved', async () => {
    const { id, key, sessionId, approvalId } = facts.outside;
    const agent = new OutsideAgent(api, id, key);

    const transfer = await agent.check('transfer', { amount: 501 }, { sessionId });
    const deploy = await agent.check('deploy', { version: 2 }, { sessionId, approvalId });

    expect([transfer.action, deploy.action]).toEqual(['BLOCK', 'ALLOW']);
  });

  it('finds documents by their labels, and takes new ones', async () => {
    const library = new Library(api, facts.collectionId);
    await library.add({ 'parking.txt': 'Staff park behind the shop.' });
    const withoutLabel = library.as(anonymous.withKey(ADMIN_KEY));

    expect((await library.namesFound('pay of staff'))[0]).toBe('pay.txt');
    expect((await withoutLabel.namesFound('staff')).toSorted()).toEqual([
      'leave.txt',
      'parking.txt',
    ]);
    expect((await api.get(`/knowledge/${facts.documentId}/download`)).text).toContain('25 days');
    expect((await api.read('/sessions?q=Rückerstattung')).content).toHaveLength(1);
  });

  it("signs a webhook with its channel's secret", async () => {
    await api.make(`/channels/${facts.channel.id}/test`);
    const { body, headers } = requests.webhook.at(-1)!;

    const sentAt = new Date(Number(headers['webhook-timestamp']) * 1000);
    const signer = new Webhook(facts.channel.secret);
    expect(headers['webhook-signature']).toBe(
      signer.sign(String(headers['webhook-id']), sentAt, body),
    );
  });

  it('fires the schedule when it is next due', async () => {
    clock.advance(HOUR);

    await expect
      .poll(async () => (await api.readAll(`${facts.schedule}/runs`)).map((run) => run.status))
      .toEqual(['COMPLETED', 'COMPLETED']);
    expect(requests.lookUp).toHaveLength(1);
  });

  it("verifies, and so does that release's export", async () => {
    const { publicKey, retiredKeys } = await api.read('/ledger/key');
    const keyOfRelease = retiredKeys[0]?.publicKey ?? publicKey;

    expect(await api.read('/ledger/verify')).toMatchObject({ valid: true, errors: [] });
    const exported = await verifyFile(await writeScratch(facts.exported), keyOfRelease);
    expect(exported).toMatchObject({ valid: true, errors: [] });
  });
});
