import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readConfig } from '../../src/platform/index.ts';
import { startServer } from '../../src/server/index.ts';
import { Client, type Answer } from '../support/client.ts';
import { cuttableLink } from '../support/cuttable-link.ts';
import { unique } from '../support/given.ts';
import { activate, manifestOf, OutsideAgent } from '../support/outside.ts';
import { expectProblem } from '../support/problems.ts';
import { givenRule } from '../support/rules.ts';
import { eventsOf, onPostgres, startSignalbox } from '../support/signalbox.ts';

// The embedded database serves one server, and that stops without it.
describe.runIf(onPostgres)('the gateway on two servers', () => {
  const resources = new AsyncDisposableStack();
  let admin: Client;
  let second: Client;
  let link: Awaited<ReturnType<typeof cuttableLink>>;

  beforeAll(async () => {
    const first = resources.use(await startSignalbox());
    link = resources.use(await cuttableLink(first.install.env.DATABASE_URL!));
    const settings = {
      ...first.install.env,
      DATABASE_URL: link.url,
      SIGNALBOX_LOG_LEVEL: 'silent',
    };
    const server = await startServer(readConfig(settings), {
      onDatabaseLost: (reason) => expect.unreachable(reason),
    });
    resources.defer(() => server.stop());
    admin = first.admin;
    second = new Client(server.url);
  });
  afterAll(() => resources.disposeAsync());

  /** Sends the checks at once, to the two servers in turn. */
  function checkOnBoth(agent: OutsideAgent, count: number, callOf: (index: number) => object) {
    const servers = [agent.api, second.withKey(agent.key)];
    return Promise.all(
      Array.from({ length: count }, (_unused, index) =>
        servers[index % 2]!.make('/gateway/check', { tool: 'a', ...callOf(index) }),
      ),
    );
  }
  const allowedOf = (answers: any[]) => answers.filter(({ action }) => action === 'ALLOW');

  it("shares a manifest's limit", async () => {
    const limited = manifestOf(unique('declared'), ['a'], {
      constraints: { max_actions_per_hour: 13 },
    });
    const agent = await OutsideAgent.of(admin, (await activate(admin, limited)).agentId);

    expect(allowedOf(await checkOnBoth(agent, 40, () => ({})))).toHaveLength(13);
  });

  it('applies a new rule at once, raises one request, and spends its approval once', async () => {
    const agent = await OutsideAgent.create(admin);
    const { sessionId } = agent;
    await checkOnBoth(agent, 2, () => ({}));
    await givenRule(admin, 'ESCALATE');

    const held = await checkOnBoth(agent, 10, () => ({ sessionId, callId: 'c' }));
    const [{ id: approvalId }, ...others] = await admin.readAll(`/approvals?agentId=${agent.id}`);
    await admin.make(`/approvals/${approvalId}/approve`);

    expect(others).toEqual([]);
    expect(new Set(held.map((answer) => answer.approvalId))).toEqual(new Set([approvalId]));
    expect(allowedOf(await checkOnBoth(agent, 10, () => ({ approvalId })))).toHaveLength(1);
  });

  it('answers 503 while the database is away, and allows only what it has recorded', async () => {
    const { key, sessionId } = await OutsideAgent.create(admin);
    const api = second.withKey(key);
    const check = () =>
      api.post('/gateway/check', { tool: 'a', sessionId, input: { n: unique('n') } });
    const answers: Answer[] = [];
    const askUntilRefused = async () => {
      while (answers[answers.push(await check()) - 1]!.status === 200)
        if (answers.length >= 30) link.cut();
    };

    await Promise.all(Array.from({ length: 8 }, askUntilRefused));
    for (const route of ['evaluate', 'execute'])
      answers.push(await api.post(`/gateway/${route}`, { tool: 'a' }));
    answers.push(await api.post(`/gateway/sessions/${sessionId}/events`, { events: [] }));
    link.mend();

    const recorded = new Set(
      (await eventsOf(admin, sessionId, 'tool.requested')).map(({ actionId }) => actionId),
    );
    const refused = answers.filter(({ body }) => !recorded.has(body.actionId));
    expect(refused).toHaveLength(11);
    for (const answer of refused) {
      expectProblem(answer, 503, 'UNAVAILABLE');
      expect(answer.headers.get('retry-after')).toBe('2');
    }
    await expect.poll(async () => (await check()).body.action).toBe('ALLOW');
  });
});
