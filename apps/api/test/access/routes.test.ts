import { randomUUID } from 'node:crypto';
import { AGENT_KEY_PERMISSIONS, PERMISSIONS, ROLE_PERMISSIONS, ROLES } from '@signalbox/contracts';
import { afterAll, describe, expect, it } from 'vitest';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import type { Client } from '../support/client.ts';
import { importingAgent } from '../support/conversations.ts';
import { expectProblem } from '../support/problems.ts';
import { apiRoutes, pathOf, routeCollector, type Route } from '../support/routes.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const FORGOTTEN = '/api/v1/forgotten';
const { routes, beforeRoutes } = routeCollector();
afterAll(cheapenPasswords());
const { admin, anonymous, given } = await signalboxForFile(
  {},
  {
    beforeRoutes(fastify) {
      beforeRoutes(fastify);
      fastify.get(FORGOTTEN, () => 'This must never be served');
    },
  },
);
const guarded = apiRoutes(routes).filter(({ access }) => access && access !== 'public');

/** What these ask for beyond their declared permission, even of a request without a body. */
const ALSO_NEEDED: Record<string, readonly string[]> = {
  'PATCH /sso': PERMISSIONS,
  'PATCH /siem-streams/:id': ['sessions:read:all', 'sessions:export', 'audit:read'],
};
const AS_AGENT = ['agent', ...AGENT_KEY_PERMISSIONS];
const agent = await importingAgent(admin);
const agentKey = await admin.make('/api-keys', { name: 'Agent', agentId: agent.id });

/** With unknown ids and no body, so that a request which is let in can do no harm. */
async function statusOf(client: Client, route: Route): Promise<number> {
  const path = pathOf(route, () => randomUUID());
  if (route.method !== 'GET') return (await client.send(route.method, path)).status;
  using answer = await client.stream(path);
  return answer.status;
}

async function routesOpenTo(client: Client, among = guarded): Promise<string[]> {
  const statuses = await Promise.all(among.map((route) => statusOf(client, route)));
  expect(statuses.filter((status) => status === 401 || status >= 500)).toEqual([]);
  return among.filter((_route, index) => statuses[index] !== 403).map(({ name }) => name);
}

function routesNeeding(permissions: readonly string[], among = guarded): string[] {
  return among
    .filter(({ name }) => (ALSO_NEEDED[name] ?? []).every((each) => permissions.includes(each)))
    .filter(({ access }) => access === 'signed-in' || permissions.includes(access!))
    .map(({ name }) => name);
}

describe('every route', () => {
  it('declares who may call it', () => {
    const known = new Set<unknown>(['public', 'signed-in', 'key', 'agent', ...PERMISSIONS]);
    const undeclared = routes.filter(({ access }) => !known.has(access));

    expect(undeclared.map(({ name }) => name)).toEqual(['GET /forgotten', 'HEAD /forgotten']);
  });

  it('is refused without that declaration, even to an administrator', async () => {
    expect(expectProblem(await admin.get('/forgotten'), 403).detail).toContain('no permission');
  });

  it('needs a permission, but for these', () => {
    const namesOf = (access: string) =>
      routes
        .filter((route) => route.access === access && route.method !== 'HEAD')
        .map(({ name }) => name)
        .toSorted();

    expect(namesOf('public')).toEqual([
      'GET /*',
      'GET /auth/state',
      'GET /healthz',
      'GET /openapi.json',
      'GET /readyz',
      'POST /auth/setup',
      'POST /auth/sign-in',
      'POST /auth/sign-out',
      'POST /auth/sso/finish',
      'POST /auth/sso/start',
      'POST /slack/interactions',
    ]);
    expect(namesOf('key')).toEqual([
      'DELETE /mcp',
      'GET /mcp',
      'GET /mcp/sse',
      'POST /mcp',
      'POST /mcp/messages',
    ]);
    expect(namesOf('signed-in')).toEqual([
      'GET /emergency-stop',
      'GET /groups',
      'GET /groups/:id',
      'GET /ledger/key',
      'GET /live',
      'GET /me',
      'GET /settings',
      'POST /me/password',
    ]);
  });

  it('answers 401 to a stranger and to a made-up key', async () => {
    for (const client of [anonymous, anonymous.withKey('sbx_made_up')]) {
      const statuses = await Promise.all(guarded.map((route) => statusOf(client, route)));
      expect(new Set(statuses)).toEqual(new Set([401]));
    }
    expect((await anonymous.send('HEAD', '/users')).status).toBe(401);
  });

  it.each(ROLES)('is open to the role %s exactly if that has its permission', async (role) => {
    const { api } = await given.user(role);
    expect(await routesOpenTo(api)).toEqual(routesNeeding(ROLE_PERMISSIONS[role]));
  });

  it('is closed to a custom role without permissions', async () => {
    const role = await admin.make('/roles', { name: 'None', permissions: [] });
    const { api } = await given.user(role.name);
    expect(await routesOpenTo(api)).toEqual(routesNeeding([]));
  });

  // What all the others together leave closed, none of them opens, so no pair needs a request.
  it('is opened by its own permission alone, and not by all the others together', async () => {
    const role = await admin.make('/roles', { name: 'Changing', permissions: [] });
    const { api } = await given.user(role.name);
    const hold = (permissions: string[]) => admin.patch(`/roles/${role.id}`, { permissions });

    for (const permission of PERMISSIONS) {
      const own = guarded.filter(({ access }) => access === permission);
      await hold([permission]);
      expect
        .soft(await routesOpenTo(api, own), permission)
        .toEqual(routesNeeding([permission], own));
      await hold(PERMISSIONS.filter((other) => other !== permission));
      expect.soft(await routesOpenTo(api, own), `all but ${permission}`).toEqual([]);
    }
  });

  it("is open to an agent's key exactly if that has its permission", async () => {
    const open = await routesOpenTo(admin.withKey(agentKey.key));
    expect(open).toEqual(routesNeeding(AS_AGENT));
  });
});

describe('what can be changed', () => {
  const RUNNING = ['', '/background', '/stream'].map((mode) => `POST /agents/:id/runs${mode}`);
  const OPERATING = [
    'POST /sessions/:id/terminate',
    'POST /sessions/terminate',
    'POST /agents/:id/pause',
    'POST /agents/:id/resume',
    'POST /emergency-stop',
    'DELETE /emergency-stop',
    'POST /notifications/read',
    'POST /tools/:id/preview',
    'POST /tools/:id/test',
    'POST /workflows/:id/run',
    'POST /checks/suites/:id/runs',
    'POST /checks/runs/:id/cancel',
    'POST /schedules',
    'POST /schedules/preview',
    'POST /schedules/:id/run',
    'PATCH /schedules/:id',
    'DELETE /schedules/:id',
  ];
  const DECIDING = [
    'POST /agents/:id/runs/:runId/continue',
    'POST /approvals/bulk',
    'POST /notifications/read',
    'POST /workflows/runs/:runId/resume',
    ...['approve', 'deny', 'reject'].map((verb) => `POST /approvals/:id/${verb}`),
  ];
  const SEARCHING = ['POST /knowledge/search', 'POST /knowledge/collections/:id/evaluations'];
  const ADDING = [
    'POST /agents/:id/knowledge/load',
    'POST /knowledge/collections',
    'POST /knowledge/upload',
    'POST /knowledge/urls',
    'POST /knowledge/sources',
    'POST /knowledge/sources/:id/sync',
    'POST /knowledge/:id/retry',
    'POST /knowledge/collections/:id/questions',
    'DELETE /knowledge/collections/:id/questions/:questionId',
  ];

  const FORGETTING = ['DELETE /memories', 'DELETE /memories/:id', 'POST /memories/optimize'];
  const REMEMBERING = ['POST /memories', ...FORGETTING];
  const COMPOSING = 'POST /guidelines/compose';
  const TRYING = ['POST /rules/try', 'POST /rules/backtest'];
  const REPORTING = [
    ...['check', 'evaluate', 'execute', 'sessions'].map((route) => `POST /gateway/${route}`),
    ...['end', 'events', 'watch'].map((route) => `POST /gateway/sessions/:id/${route}`),
  ];

  it.each([
    [
      'an operator',
      ROLE_PERMISSIONS.operator,
      [...RUNNING, ...OPERATING, ...TRYING, COMPOSING, ...REMEMBERING],
    ],
    ['a reviewer', ROLE_PERMISSIONS.reviewer, [...DECIDING, ...TRYING, COMPOSING, ...FORGETTING]],
    [
      'a member',
      ROLE_PERMISSIONS.member,
      [...RUNNING, ...SEARCHING, ...ADDING, COMPOSING, ...REMEMBERING],
    ],
    [
      'a viewer',
      ROLE_PERMISSIONS.viewer,
      ['POST /schedules/preview', ...SEARCHING, ...TRYING, COMPOSING, ...FORGETTING],
    ],
    ["an agent's key", AS_AGENT, REPORTING],
  ])('by %s is only this', (_who, permissions, expected) => {
    const changing = routesNeeding(permissions).filter((name) => !name.startsWith('GET '));
    expect(new Set(changing)).toEqual(new Set([...expected, 'POST /me/password']));
  });
});
