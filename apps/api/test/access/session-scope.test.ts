import { describe, expect, it } from 'vitest';
import { SessionScope } from '../../src/ledger/index.ts';
import { SYSTEM } from '../../src/platform/index.ts';
import type { Client } from '../support/client.ts';
import { expectProblem } from '../support/problems.ts';
import { apiRoutes, pathOf, routeCollector } from '../support/routes.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { routes, beforeRoutes } = routeCollector();
const { server, admin, given } = await signalboxForFile({}, { beforeRoutes });

const group = await given.group();
const agent = await given.agent([{ text: 'Confidential' }], { groupId: group.id });
const otherAgent = await given.agent([{ text: 'Hello' }]);
const owner = await given.user('member');
const stranger = await given.user('member', { groupIds: [(await given.group()).id] });
const run = await owner.api.make(agent.runs, { message: 'A question' });

async function keyOf(agentId: string): Promise<Client> {
  return admin.withKey((await admin.make('/api-keys', { name: agentId, agentId })).key);
}

/** Every way to read a session that takes no more than `sessions:read`. */
function readingPaths(sessionId: string): string[] {
  const underSession = apiRoutes(routes)
    .filter(
      ({ name, access }) => name.startsWith('GET /sessions/:id') && access === 'sessions:read',
    )
    .map((route) => pathOf(route, () => sessionId));
  return [...underSession, `/live?sessionId=${sessionId}`];
}

async function statusesFor(client: Client): Promise<number[]> {
  const statuses = new Set<number>();
  // Only a purged session has a tombstone.
  const paths = readingPaths(run.sessionId).filter((path) => !path.endsWith('/tombstone'));
  for (const path of [...paths, `${agent.runs}/${run.runId}/status`]) {
    using answer = await client.stream(path);
    statuses.add(answer.status);
  }
  return [...statuses];
}

/** How many sessions each way of listing finds. */
function countsFor(client: Client): Promise<number[]> {
  const queries = ['', 'q=confidential', `agentId=${agent.id}`, `userId=${owner.id}`, 'page=1'];
  return Promise.all(
    queries.map(async (query) => (await client.read(`/sessions?${query}`)).totalElements),
  );
}

describe('a session', () => {
  it.each([
    ['its user', async () => owner.api],
    ["its agent's group", async () => (await given.user('viewer', { groupIds: [group.id] })).api],
    ['an operator', async () => (await given.user('operator')).api],
    ["its agent's key", () => keyOf(agent.id)],
  ])('is open to %s', async (_who, makeClient) => {
    const client = await makeClient();
    expect(await statusesFor(client)).toEqual([200]);
    expect(await countsFor(client)).toEqual([1, 1, 1, 1, 1]);
  });

  it.each([
    ['a member of another group', async () => stranger.api],
    ['a viewer without a group', async () => (await given.user('viewer')).api],
    ["another agent's key", () => keyOf(otherAgent.id)],
  ])('does not exist for %s', async (_who, makeClient) => {
    const client = await makeClient();
    expect(await statusesFor(client)).toEqual([404]);
    expect(await countsFor(client)).toEqual([0, 0, 0, 0, 0]);
  });

  it('that is hidden gets the very answer of one that does not exist', async () => {
    for (const path of readingPaths(run.sessionId)) {
      const hidden = await stranger.api.get(path);
      const unknown = await stranger.api.get(path.replace(run.sessionId, 'unknown'));
      expect(hidden.text.replace(run.sessionId, 'unknown')).toBe(unknown.text);
    }
  });

  it('cannot be continued by a stranger, nor by a colleague who may read it', async () => {
    const colleague = await given.user('member', { groupIds: [group.id] });
    const followUp = { message: 'Repeat that', sessionId: run.sessionId };

    expectProblem(await stranger.api.post(agent.runs, followUp), 404);
    expectProblem(await colleague.api.post(agent.runs, followUp), 403);
    expect(agent.requests).toHaveLength(1);
  });

  it('closes to a user as soon as they leave the group', async () => {
    const { id, api } = await given.user('viewer', { groupIds: [group.id] });
    await api.read(`/sessions/${run.sessionId}`);

    await admin.patch(`/users/${id}`, { groupIds: [] });

    expect(await statusesFor(api)).toEqual([404]);
  });

  it('is closed to a reviewer, and to code that acts for nobody', async () => {
    const { api } = await given.user('reviewer', { groupIds: [group.id] });

    expectProblem(await api.get(`/sessions/${run.sessionId}`), 403);
    expectProblem(await api.get(`/live?sessionId=${run.sessionId}`), 404);
    expect(await server.app.get(SessionScope).find(SYSTEM, run.sessionId)).toBeUndefined();
  });

  it("does not let the audit log be read under its chain's id", async () => {
    for (const path of [...readingPaths('$system'), '/sessions/$system/export']) {
      expectProblem(await admin.get(path), 404);
    }
  });
});
