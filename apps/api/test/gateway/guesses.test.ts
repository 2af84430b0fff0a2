import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ActionStore } from '../../src/actions/action-store.ts';
import { Checks } from '../../src/gateway/calls/checks.ts';
import { Termination } from '../../src/ledger/index.ts';
import { PooledClient } from '../../src/platform/database/pooled-client.ts';
import { currentActivity, readConfig } from '../../src/platform/index.ts';
import { startServer } from '../../src/server/index.ts';
import { Client } from '../support/client.ts';
import { OutsideAgent } from '../support/outside.ts';
import { expectProblem } from '../support/problems.ts';
import { givenRule } from '../support/rules.ts';
import { eventsOf, onPostgres, signalboxForFile } from '../support/signalbox.ts';

const { admin, given, server, install } = await signalboxForFile();
const STEADY_CALLS = 5;

/** An agent whose calls have gone alike for so long that the server expects more of the same. */
async function steady(call: (agent: OutsideAgent, order: number) => Promise<unknown>) {
  const agent = await OutsideAgent.create(admin);
  for (let order = 0; order < STEADY_CALLS; order++) await call(agent, order);

  const decide = vi.spyOn(server.app.get(Checks), 'decide');
  onTestFinished(() => decide.mockRestore());
  const requests = () => eventsOf(admin, agent.sessionId, 'tool.requested');
  return { agent, decide, requests };
}

const checking = (agent: OutsideAgent, order: number) =>
  agent.check('refund', { order }, { callId: `call-${order}` });

describe('a check that the server has guessed at', () => {
  it('is decided once if nothing has changed, also after events were reported', async () => {
    const { agent, decide } = await steady(checking);
    await agent.report({ type: 'message', role: 'assistant', text: 'Refunded' });

    expect(await agent.check('refund')).toMatchObject({ action: 'ALLOW' });
    expect(decide).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['a new rule', () => givenRule(admin, 'BLOCK')],
    ['a pause', (agent: OutsideAgent) => admin.make(`/agents/${agent.id}/pause`)],
    [
      'the emergency stop',
      async () => {
        await admin.make('/emergency-stop', { reason: 'Incident' });
        onTestFinished(async () => {
          await admin.delete('/emergency-stop');
        });
      },
    ],
  ])('is blocked by %s, and recorded once', async (_what, change) => {
    const { agent, decide, requests } = await steady(checking);
    await change(agent);

    expect(await agent.check('refund')).toMatchObject({ action: 'BLOCK' });
    expect(decide).toHaveBeenCalledTimes(2);
    expect(await requests()).toHaveLength(STEADY_CALLS + 1);
  });

  it('is known for a retry', async () => {
    const { agent, requests } = await steady(checking);
    const { actionId } = await checking(agent, 2);

    expect((await requests()).map((request) => request.actionId).indexOf(actionId)).toBe(2);
    expect(await requests()).toHaveLength(STEADY_CALLS);
  });

  it('leaves nothing if its key has been revoked', async () => {
    const { agent, requests } = await steady(checking);
    const keys = await admin.readAll('/api-keys');
    await admin.delete(`/api-keys/${keys.find(({ agentId }) => agentId === agent.id).id}`);

    const call = { tool: 'refund', sessionId: agent.sessionId };
    expectProblem(await agent.api.post('/gateway/check', call), 401, 'UNAUTHENTICATED');
    expect(await requests()).toHaveLength(STEADY_CALLS);
  });

  it('writes nothing if its transaction could not begin', async () => {
    const { agent, requests } = await steady(checking);
    // oxlint-disable-next-line typescript/unbound-method -- It is called with its client below.
    const { send } = PooledClient.prototype;
    const spy = vi.spyOn(PooledClient.prototype, 'send');
    onTestFinished(() => spy.mockRestore());
    spy.mockImplementation(function (this: PooledClient, statement) {
      const fails = statement.text === 'BEGIN' && currentActivity()?.lane.includes(agent.id);
      return send.call(this, fails ? { text: 'SELECT 1 / 0' } : statement);
    });

    const call = { tool: 'refund', sessionId: agent.sessionId };
    expect((await agent.api.post('/gateway/check', call)).status).toBe(500);
    expect(await requests()).toHaveLength(STEADY_CALLS);
  });

  it('is not refused for a fault that has been mended', async () => {
    const tool = await given.tool();
    const agent = await OutsideAgent.create(admin, { tools: [(await given.tool()).name] });
    await agent.check('refund');
    const call = { tool: tool.name, sessionId: agent.sessionId };
    for (let tries = 0; tries < STEADY_CALLS; tries++)
      expect((await agent.api.post('/gateway/execute', call)).status).toBe(400);
    await admin.patch(`/agents/${agent.id}`, { tools: [tool.name] });

    expect(await agent.execute(tool.name)).toMatchObject({ outcome: 'SUCCESS' });
  });

  it.runIf(onPostgres)(
    'follows what another server has written, and then guesses no more',
    async () => {
      const other = await startServer(
        readConfig({ ...install.env, SIGNALBOX_LOG_LEVEL: 'silent' }),
        {
          onDatabaseLost: (reason) => expect.unreachable(reason),
        },
      );
      onTestFinished(() => other.stop());
      await givenRule(admin, 'BLOCK', { when: `session.toolCalls == ${STEADY_CALLS + 1}` });
      const { agent, decide } = await steady(checking);
      const call = { tool: 'refund', sessionId: agent.sessionId };
      const elsewhere = () => new Client(other.url).withKey(agent.key).make('/gateway/check', call);

      await elsewhere();
      expect(await agent.check('refund')).toMatchObject({ action: 'BLOCK' });
      expect(decide).toHaveBeenCalledTimes(2);

      await elsewhere();
      expect(await checking(agent, 100)).toMatchObject({ action: 'ALLOW' });
      expect(decide).toHaveBeenCalledTimes(3);
    },
  );
});

describe('an execution that the server has guessed at', () => {
  it('is held by a gate that its tool has just been given', async () => {
    const tool = await given.tool();
    const { agent, decide } = await steady((each, order) => each.execute(tool.name, { order }));
    await admin.patch(`/tools/${tool.id}`, { requireApproval: true });

    expect(await agent.execute(tool.name)).toMatchObject({ action: 'ESCALATE' });
    expect(decide).toHaveBeenCalledTimes(2);
    expect(tool.requests).toHaveLength(STEADY_CALLS);
  });

  it('gets no second outcome if it was cancelled unnoticed', async () => {
    const { promise: answered, resolve: answer } = Promise.withResolvers<void>();
    const tool = await given.tool({
      handle: (_request, response) => answered.then(() => void response.end()),
    });
    const agent = await OutsideAgent.create(admin);
    const watch = vi.spyOn(server.app.get(Termination), 'watch');
    onTestFinished(() => watch.mockRestore());
    watch.mockReturnValue({ signal: new AbortController().signal, [Symbol.dispose]: () => {} });
    const finish = vi.spyOn(server.app.get(ActionStore), 'finish');
    onTestFinished(() => finish.mockRestore());

    const execution = agent.execute(tool.name);
    await expect.poll(() => tool.requests).toHaveLength(1);
    await admin.make(`${agent.session}/terminate`);
    expect(await execution).toMatchObject({ outcome: 'CANCELLED' });
    answer();

    await expect
      .poll(() => finish.mock.settledResults)
      .toMatchObject([{}, { type: 'fulfilled', value: undefined }]);
    expect(await eventsOf(admin, agent.sessionId, 'tool.finished')).toHaveLength(1);
  });
});

it('leaves a ledger that verifies', async () => {
  expect((await admin.read('/ledger/verify')).errors).toEqual([]);
});
