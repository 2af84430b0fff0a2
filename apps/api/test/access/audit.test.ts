import { afterAll, describe, expect, it } from 'vitest';
import { SetupService } from '../../src/access/index.ts';
import { HOUR } from '../../src/platform/index.ts';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import type { Client } from '../support/client.ts';
import { formOf, Library, settled } from '../support/knowledge.ts';
import { pasoOf, uploadOf } from '../support/declarations.ts';
import { byName } from '../support/loopback.ts';
import { plainMcpServer } from '../support/mcp-server-calls.ts';
import { manifestOf } from '../support/outside.ts';
import { apiRoutes, pathOf, routeCollector } from '../support/routes.ts';
import { scriptedIssuer } from '../support/scripted-issuer.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { sourceFields } from '../support/source-calls.ts';

const { routes, beforeRoutes } = routeCollector();
afterAll(cheapenPasswords());
const { server, admin, clock, given, models, tools } = await signalboxForFile({}, { beforeRoutes });

// No shape gives these away, so masking by shape cannot hide a leak.
const [FIRST_SECRET, SECOND_SECRET] = ['first plain words', 'second plain words'];

const target = await given.agent([]);
const SCHEDULE = {
  name: 'Schedule',
  targetType: 'AGENT',
  targetId: target.id,
  cronExpression: '@yearly',
};

const RESOURCES = [
  {
    path: '/users',
    kind: 'user',
    create: { email: 'audited@example.com', name: 'User', role: 'viewer', password: FIRST_SECRET },
    change: { role: 'member', password: SECOND_SECRET },
    details: { role: { from: 'viewer', to: 'member' }, passwordChanged: true },
  },
  {
    path: '/groups',
    kind: 'group',
    create: { name: 'Group' },
    change: { labels: ['hr'] },
    details: { labels: { from: [], to: ['hr'] } },
  },
  {
    path: '/roles',
    kind: 'role',
    create: { name: 'Role', permissions: ['agents:read', 'agents:run'] },
    change: { permissions: ['agents:read', 'audit:read'] },
    details: { granted: ['audit:read'], withdrawn: ['agents:run'] },
  },
  {
    path: '/providers',
    kind: 'provider',
    create: { name: 'Provider', kind: 'openai', baseUrl: models.url, apiKey: FIRST_SECRET },
    change: { apiKey: SECOND_SECRET },
    details: { keyChanged: true },
  },
  {
    path: '/prices',
    kind: 'price',
    create: { model: 'priced', inputPerMillion: 1, outputPerMillion: 2 },
    change: { inputPerMillion: 3 },
    details: { inputPerMillion: { from: 1, to: 3 } },
  },
  {
    path: '/tools',
    kind: 'tool',
    create: {
      name: 'audited',
      description: 'A tool',
      inputSchema: { type: 'object' },
      http: { method: 'POST', url: tools.url, headers: { 'x-key': FIRST_SECRET } },
    },
    change: { requireApproval: true, http: { headers: { 'x-key': SECOND_SECRET } } },
    details: { requireApproval: { from: false, to: true } },
  },
  {
    path: '/channels',
    kind: 'channel',
    create: {
      name: 'Channel',
      kind: 'SLACK',
      disabled: true,
      slack: {
        channel: 'C1',
        apiUrl: tools.url,
        botToken: 'first-token',
        signingSecret: 'first-secret',
      },
    },
    change: { slack: { channel: 'C1', apiUrl: tools.url, botToken: 'second-token' } },
    details: { credentialsChanged: true },
  },
  {
    path: '/agents',
    kind: 'agent',
    create: { id: 'audited', name: 'Agent', kind: 'EXTERNAL' },
    change: { name: 'Renamed' },
    details: { name: { from: 'Agent', to: 'Renamed' } },
  },
  {
    path: '/guidelines',
    kind: 'guideline',
    create: { name: 'Guideline', section: 'Tone', lines: ['Be brief.'] },
    change: { weight: 2 },
    details: { weight: { from: 0, to: 2 } },
  },
  {
    path: '/schedules',
    kind: 'schedule',
    create: SCHEDULE,
    change: { enabled: false },
    details: { enabled: { from: true, to: false } },
  },
  {
    path: '/checks/suites',
    kind: 'suite',
    create: { name: 'Suite' },
    change: { threshold: 80 },
    details: { threshold: { from: 100, to: 80 } },
  },
  {
    path: '/siem-streams',
    kind: 'siem_stream',
    create: { name: 'SIEM', url: tools.url, enabled: false },
    change: { labels: ['hr'], authHeader: { name: 'X-Key', value: SECOND_SECRET } },
    details: { labels: { from: [], to: ['hr'] }, credentialsChanged: true },
  },
  {
    path: '/budgets',
    kind: 'budget',
    create: { scope: 'ORGANISATION', period: 'DAILY', limitUsd: 5 },
    change: { limitUsd: 9 },
    details: { limitUsd: { from: 5, to: 9 } },
  },
  {
    path: '/knowledge/collections',
    kind: 'collection',
    create: { name: 'Collection' },
    change: { labels: ['hr'], chunkSize: 200 },
    details: { labels: { from: [], to: ['hr'] }, chunkSize: { from: 500, to: 200 } },
  },
  {
    path: '/rules',
    kind: 'rule',
    create: { name: 'Rule', tools: ['none'], action: 'AUDIT' },
    change: { action: 'BLOCK' },
    details: { action: { from: 'AUDIT', to: 'BLOCK' }, version: { from: 1, to: 2 } },
  },
  {
    path: '/workflows',
    kind: 'workflow',
    create: { name: 'Workflow' },
    change: { steps: [{ type: 'APPROVAL' }] },
    details: { steps: { from: [], to: [{ type: 'APPROVAL' }] } },
  },
];

/** These are recorded in a session's own chain, or change no right, setting or content. */
const NOT_ADMINISTRATIVE = [
  'DELETE /knowledge/collections/:id/questions/:questionId',
  'DELETE /memories',
  'DELETE /memories/:id',
  'POST /agents/:id/runs',
  'POST /agents/:id/runs/:runId/continue',
  'POST /agents/:id/runs/background',
  'POST /agents/:id/runs/stream',
  'POST /approvals/:id/approve',
  'POST /approvals/:id/deny',
  'POST /approvals/:id/reassign',
  'POST /approvals/:id/reject',
  'POST /approvals/bulk',
  'POST /auth/sign-out',
  'POST /auth/sso/start',
  'POST /channels/:id/test',
  'POST /checks/drafts',
  'POST /checks/suites/:id/runs',
  'POST /gateway/check',
  'POST /gateway/evaluate',
  'POST /gateway/execute',
  'POST /gateway/sessions',
  'POST /gateway/sessions/:id/end',
  'POST /gateway/sessions/:id/events',
  'POST /gateway/sessions/:id/watch',
  'POST /guidelines/compose',
  'POST /knowledge/:id/retry',
  'POST /knowledge/collections/:id/evaluations',
  'POST /knowledge/collections/:id/questions',
  'POST /memories',
  'POST /memories/optimize',
  'POST /notifications/read',
  'POST /notifications/test',
  'POST /providers/:id/test',
  'POST /rules/backtest',
  'POST /rules/try',
  'POST /schedules/preview',
  'POST /sessions/:id/terminate',
  'POST /sessions/import',
  'POST /sessions/terminate',
  'POST /slack/interactions',
  'POST /sso/test',
  'POST /tools/:id/preview',
  'POST /tools/:id/test',
  'POST /workflows/:id/run',
  'POST /workflows/runs/:runId/resume',
];

const auditor = await given.user('admin', { password: FIRST_SECRET });
const shownToBeAudited = new Set<string>();

async function latestSeq(): Promise<number> {
  return (await admin.read('/audit?size=1')).content[0].seq;
}

interface Arguments {
  id?: string;
  stepId?: string;
  body?: object;
  api?: Client;
}

/** Calls a route, and gives its answer and the audit events that it added, oldest first. */
async function call(name: string, { id = '', stepId = '', body, api = auditor.api }: Arguments) {
  const route = routes.find((each) => each.name === name)!;
  const before = await latestSeq();
  const path = pathOf(
    route,
    (parameter) => ({ stepId, agentId: target.id, version: '1' })[parameter] ?? id,
  );
  const answer = await api.send(route.method, path, body);
  const events = (await admin.readAll('/audit')).filter(({ seq }) => seq > before).toReversed();
  if (events.length > 0) shownToBeAudited.add(name);
  return { answer: answer.body, events };
}

function event(type: string, id: string, details = {}) {
  return { type, actor: { type: 'USER', id: auditor.id }, data: { id, details } };
}

describe('the audit log', () => {
  it.each(RESOURCES)('records the life of a $kind', async ({ path, kind, ...sample }) => {
    const created = await call(`POST ${path}`, { body: sample.create });
    const { id } = created.answer;
    const updated = await call(`PATCH ${path}/:id`, { id, body: sample.change });

    expect(created.events).toMatchObject([event(`${kind}.created`, id)]);
    expect(updated.events).toMatchObject([event(`${kind}.updated`, id, sample.details)]);
    if (kind === 'user') return;
    const deleted = await call(`DELETE ${path}/:id`, { id });
    expect(deleted.events).toMatchObject([event(`${kind}.deleted`, id)]);
  });

  it('records the life of a key, without the key', async () => {
    const created = await call('POST /api-keys', { body: { name: 'Key', userId: auditor.id } });
    const { id, key } = created.answer;
    const revoked = await call('DELETE /api-keys/:id', { id });

    expect([...created.events, ...revoked.events]).toMatchObject([
      event('key.created', id, { userId: auditor.id }),
      event('key.revoked', id),
    ]);
    expect(JSON.stringify(created.events)).not.toContain(key);
  });

  it("records a workflow's copies and each change to a step", async () => {
    const { id } = await admin.make('/workflows', { name: 'Original' });
    const added = await call('POST /workflows/:id/steps', { id, body: { type: 'APPROVAL' } });
    const step = { id, stepId: added.answer.id };
    const changed = await call('PATCH /workflows/:id/steps/:stepId', {
      ...step,
      body: { name: 'Gate' },
    });
    const removed = await call('DELETE /workflows/:id/steps/:stepId', step);
    const cloned = await call('POST /workflows/:id/clone', { id });

    expect([added, changed, removed, cloned].flatMap(({ events }) => events)).toMatchObject([
      ...[2, 3, 4].map((to) => event('workflow.updated', id, { version: { to } })),
      event('workflow.created', cloned.answer.id),
    ]);
  });

  it('records what happens to a source, without its credentials', async () => {
    const fields = sourceFields((await Library.create(admin)).id, tools.url);
    const created = await call('POST /knowledge/sources', { body: fields });
    const { id } = created.answer;
    const calls = [
      created,
      await call('PATCH /knowledge/sources/:id', {
        id,
        body: { headers: { 'X-Key': 'opensesame' } },
      }),
      await call('POST /knowledge/sources/:id/sync', { id }),
      await call('DELETE /knowledge/sources/:id', { id }),
    ];

    const events = calls.flatMap((each) => each.events);
    expect(events).toMatchObject([
      event('source.created', id, { type: 'SITE' }),
      event('source.updated', id, { headers: 'changed' }),
      event('source.sync_requested', id),
      event('source.deleted', id),
    ]);
    expect(JSON.stringify(events)).not.toContain('opensesame');
  });

  it("records what happens to knowledge, without a document's name or words", async () => {
    const library = await Library.create(admin);
    const { id } = library;
    const url = `${byName(tools.url)}/merger`;
    const form = formOf(
      { collectionId: id, description: 'The merger' },
      { 'merger.txt': 'The merger' },
    );
    const uploaded = await call('POST /knowledge/upload', { body: form });
    const documentId = uploaded.answer.documents[0].id;
    await settled(admin, documentId);
    // The scripted model has no embeddings, so this rebuild cannot end before it is cancelled.
    await admin.patch(library.path, {
      embeddingProviderId: await given.provider(),
      embeddingModel: 'none',
    });

    const calls = [
      uploaded,
      await call('POST /knowledge/collections/:id/rebuild', { id }),
      await call('DELETE /knowledge/collections/:id/rebuild', { id }),
      await call('PUT /knowledge/collections/:id/agents/:agentId', { id }),
      await call('POST /knowledge/urls', { body: { collectionId: id, url } }),
      await call('POST /agents/:id/knowledge/load', { id: target.id, body: { url: `${url}s` } }),
      await call('DELETE /knowledge/collections/:id/agents/:agentId', { id }),
      await call('POST /knowledge/search', { body: { query: 'merger', asUserId: auditor.id } }),
      await call('PATCH /knowledge/:id', { id: documentId, body: { description: 'A merger' } }),
      await call('DELETE /knowledge/:id', { id: documentId }),
    ];

    const events = calls.flatMap((each) => each.events);
    expect(events).toMatchObject([
      event('document.created', documentId),
      event('collection.rebuild_started', id),
      event('collection.rebuild_cancelled', id),
      event('collection.assigned', id, { agentId: target.id }),
      { type: 'document.created' },
      { type: 'document.created' },
      event('collection.unassigned', id, { agentId: target.id }),
      event('knowledge.searched_as', auditor.id),
      event('document.updated', documentId),
      event('document.deleted', documentId),
    ]);
    expect(JSON.stringify(events)).not.toContain('merger');
  });

  it('records what operators do to schedules, agents and the whole install', async () => {
    const { id } = await admin.make('/schedules', SCHEDULE);
    const body = { reason: 'Why' };
    const calls = [
      await call('POST /schedules/:id/run', { id }),
      await call('POST /agents/:id/pause', { id: target.id, body }),
      await call('POST /agents/:id/resume', { id: target.id }),
      await call('POST /emergency-stop', { body }),
      await call('DELETE /emergency-stop', {}),
      await call('PATCH /settings', { body: { timezone: 'Asia/Tokyo' } }),
    ];

    expect(calls.flatMap(({ events }) => events)).toMatchObject([
      event('schedule.triggered', id),
      event('agent.paused', target.id, body),
      event('agent.resumed', target.id),
      event('emergency.stopped', 'emergency-stop', body),
      event('emergency.lifted', 'emergency-stop'),
      event('settings.updated', 'settings', { timezone: { from: 'UTC', to: 'Asia/Tokyo' } }),
    ]);
  });

  it('records a new retention period, and a legal hold with its reason', async () => {
    const { sessionId: id } = (await given.pausedRun()).run;
    const body = { reason: 'Case 17' };
    const calls = [
      await call('PATCH /retention', { body: { days: null } }),
      await call('POST /sessions/:id/hold', { id, body }),
      await call('DELETE /sessions/:id/hold', { id }),
    ];

    expect(calls.flatMap(({ events }) => events)).toMatchObject([
      event('retention.updated', 'retention', { days: { from: 90, to: null } }),
      event('hold.placed', id, body),
      event('hold.released', id, body),
    ]);
  });

  it('records a restoring of instructions, and a new outline', async () => {
    const { id } = await given.agent([]);
    await admin.patch(`/agents/${id}`, { instructions: 'Rewritten' });
    const calls = [
      await call('POST /agents/:id/instructions/:version/restore', { id }),
      await call('PATCH /guidelines/outline', { body: { sections: ['Tone'] } }),
    ];

    expect(calls.flatMap(({ events }) => events)).toMatchObject([
      event('agent.updated', id, { instructionsVersion: { from: 2, to: 3 } }),
      event('outline.updated', 'outline', { sections: { from: [], to: ['Tone'] } }),
    ]);
  });

  it("records a new scenario, and the cancelling of a suite's run", async () => {
    const gated = await given.agentCalling(await given.tool({ requireApproval: true }));
    const targets = [{ name: 'Gated', agentId: gated.id }];
    const { id } = await admin.make('/checks/suites', { name: 'Suite', targets });
    const scenario = { name: 'Scenario', prompt: 'Go', expected: ['Done'] };
    const added = await call('POST /checks/suites/:id/scenarios', { id, body: { scenario } });
    const run = await admin.make(`/checks/suites/${id}/runs`);
    const cancelled = await call('POST /checks/runs/:id/cancel', { id: run.id });

    expect([...added.events, ...cancelled.events]).toMatchObject([
      event('suite.updated', id, { scenarios: { to: [scenario] } }),
      event('suite.cancelled', id, { runId: run.id }),
    ]);
  });

  it('records sign-ins, password changes and recoveries', async () => {
    const typesOf = async (name: string, body: object) =>
      (await call(name, { body })).events.map(({ type }) => type);
    const signIn = { email: auditor.email, password: FIRST_SECRET };
    const change = { currentPassword: FIRST_SECRET, newPassword: SECOND_SECRET };
    const token = await server.app.get(SetupService).issueRecoveryToken();
    const recovery = { token, email: 'new@example.com', name: 'New', password: FIRST_SECRET };

    expect((await admin.read('/audit?size=1')).content[0].type).toBe('recovery.issued');
    expect(await typesOf('POST /auth/sign-in', signIn)).toEqual(['user.signed_in']);
    expect(await typesOf('POST /me/password', change)).toEqual(['user.updated', 'user.signed_in']);
    expect(await typesOf('POST /auth/setup', recovery)).toEqual(['user.created', 'user.signed_in']);
  });

  it('records the settings of single sign-on, and the life of a link', async () => {
    const issuer = scriptedIssuer(tools);
    const body = { ...issuer.settings, clientSecret: FIRST_SECRET, defaultRole: 'viewer' };
    const changed = await call('PATCH /sso', { body });
    const attempt = await issuer.vouchFor(server.url, { sub: '1', email: 'linked@example.com' });
    const finished = await call('POST /auth/sso/finish', attempt);
    const { id } = finished.answer.me;
    const unlinked = await call('DELETE /users/:id/sso-link', { id });

    expect([changed, finished, unlinked].flatMap(({ events }) => events)).toMatchObject([
      event('sso.updated', 'sso', { enabled: { to: true }, credentialsChanged: true }),
      ...['created', 'linked', 'signed_in'].map((change) => ({ type: `user.${change}` })),
      event('user.unlinked', id),
    ]);
  });

  it('records the life of an MCP server, and of its tools', async () => {
    const url = plainMcpServer(tools, { isChanging: true });
    const body = { name: 'Server', url, headers: { 'x-key': FIRST_SECRET } };
    const created = await call('POST /mcp-servers', { body });
    const { id } = created.answer;
    const renamed = await call('PATCH /mcp-servers/:id', { id, body: { name: 'Renamed' } });
    const refreshed = await call('POST /mcp-servers/:id/refresh', { id });
    const [{ remoteName, version }] = refreshed.answer.tools;
    const seen = { tools: [{ remoteName, version }] };
    const accepted = await call('POST /mcp-servers/:id/accept', { id, body: seen });
    const deleted = await call('DELETE /mcp-servers/:id', { id });

    const events = [created, renamed, refreshed, accepted, deleted].flatMap((each) => each.events);
    expect(events.filter(({ data }) => data.id === id)).toMatchObject([
      event('mcp_server.created', id, { headerNames: ['x-key'] }),
      event('mcp_server.updated', id, { name: { to: 'Renamed' } }),
      { type: 'mcp_server.tools_changed', data: { details: { tools: [remoteName] } } },
      event('mcp_server.tools_accepted', id, seen),
      event('mcp_server.deleted', id),
    ]);
  });

  it("records the life of an import, and a template's use", async () => {
    const file = uploadOf(pasoOf('audited', tools.url, []), { credential: FIRST_SECRET });
    const created = await call('POST /imports', { body: file });
    const { id } = created.answer;
    const changed = await call('PATCH /imports/:id', { id, body: { credential: SECOND_SECRET } });
    const deleted = await call('DELETE /imports/:id', { id });
    const used = await call('POST /agent-templates/:id/agents', {
      id: 'web_agent',
      body: { providerId: await given.provider(), model: 'm', baseUrl: tools.url },
    });

    expect([created, changed, deleted].flatMap(({ events }) => events)).toMatchObject(
      ['created', 'updated', 'deleted'].map((change) => event(`import.${change}`, id)),
    );
    expect(used.events.at(-1)).toMatchObject(event('agent.created', 'web_agent'));
  });

  it('records the life of a manifest', async () => {
    const { answer, events } = await call('POST /manifests', {
      body: manifestOf(target.id, ['a:b']),
    });
    const { id, hash } = answer;
    for (const verb of ['activate', 'suspend', 'revoke'])
      events.push(...(await call(`POST /manifests/:id/${verb}`, { id })).events);

    expect(events).toMatchObject(
      ['registered', 'activated', 'suspended', 'revoked'].map((change) =>
        event(`manifest.${change}`, id, { hash }),
      ),
    );
  });

  it("records a look at a request's unmasked arguments", async () => {
    const [id] = (await given.pausedRun()).run.approvalIds;
    const { events } = await call('POST /approvals/:id/reveal', { id });
    expect(events).toMatchObject([event('approval.revealed', id)]);
  });

  it('has been shown above to cover every route that changes something', () => {
    const changing = apiRoutes(routes).filter(({ method }) => method !== 'GET');
    const unaudited = changing.map(({ name }) => name).filter((n) => !shownToBeAudited.has(n));

    expect(unaudited.toSorted()).toEqual(NOT_ADMINISTRATIVE);
  });

  it('holds no credential, not even a masked or hashed one', async () => {
    const log = JSON.stringify(await admin.readAll('/audit'));
    expect(log).not.toMatch(/plain words|-secret|scrypt|sealed|\[masked]/i);
    // In lower case, since the name of a header, such as X-Token, is no secret.
    expect(log).not.toContain('-token');
  });

  it('records neither a change that failed nor one that changed nothing', async () => {
    const { id, name } = await given.group();
    expect((await call('POST /groups', { body: { name } })).events).toEqual([]);
    expect((await call('PATCH /groups/:id', { id, body: { name } })).events).toEqual([]);
  });

  it('filters by type, subject, actor and time', async () => {
    const typesOf = async (query: string) =>
      (await admin.readAll(`/audit?${query}`)).map(({ type }) => type);
    const between = clock.fromNow(HOUR).toISOString();
    clock.advance(2 * HOUR);
    await given.group();

    expect(await typesOf('type=price')).toEqual([
      'price.deleted',
      'price.updated',
      'price.created',
    ]);
    expect(await typesOf(`type=group.created&actorId=${auditor.id}`)).toEqual(['group.created']);
    expect(await typesOf(`from=${between}`)).toEqual(['group.created']);
    expect(await typesOf(`to=${between}`)).toHaveLength((await latestSeq()) - 1);
  });

  it('stays one unbroken chain under simultaneous changes', async () => {
    await Promise.all(Array.from({ length: 20 }, () => given.group()));

    expect(await admin.readAll('/audit')).toHaveLength(await latestSeq());
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });
});
