import { PERMISSIONS, ROLE_PERMISSIONS, ROLES } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import type { Answer } from '../support/client.ts';
import { importingAgent } from '../support/conversations.ts';
import { unique } from '../support/given.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

function givenRole(permissions: readonly string[]) {
  return admin.make('/roles', { name: unique('Role'), permissions });
}

async function holderOf(permissions: readonly string[], fields?: object) {
  const role = await givenRole(permissions);
  return { ...(await given.user(role.name, fields)), role };
}

function expectBeyond(answer: Answer, permission: string) {
  expect(expectProblem(answer, 403, 'BEYOND_OWN_PERMISSIONS').detail).toContain(permission);
}

describe('a built-in role', () => {
  it('is listed with its permissions, and cannot be changed, deleted or imitated', async () => {
    const roles = (await admin.readAll('/roles')).filter(({ builtIn }) => builtIn);
    const { id } = roles.find(({ name }) => name === 'viewer');

    expect(roles).toMatchObject(
      ROLES.toSorted().map((name) => ({
        name,
        permissions: ROLE_PERMISSIONS[name],
      })),
    );
    expectProblem(await admin.patch(`/roles/${id}`, { permissions: [] }), 409, 'BUILT_IN_ROLE');
    expectProblem(await admin.delete(`/roles/${id}`), 409, 'BUILT_IN_ROLE');
    for (const name of ['admin', 'Admin'])
      expectProblem(await admin.post('/roles', { name, permissions: [] }), 409, 'ALREADY_EXISTS');
    expectInvalid(await admin.post('/roles', { name: 'Agent', permissions: [] }), 'name');
  });
});

describe('a custom role', () => {
  it('is given by its name in any case, and keeps its users when it is renamed', async () => {
    const role = await givenRole(['ledger:verify', 'AUDIT:READ', 'audit:read']);
    const { id, api } = await given.user(role.name.toUpperCase());
    expect(await api.read('/me')).toMatchObject({
      role: role.name,
      permissions: ['audit:read', 'ledger:verify'],
    });

    await admin.patch(`/roles/${role.id}`, { name: 'HR auditor' });

    expect(await api.read('/me')).toMatchObject({ role: 'HR auditor' });
    expectInvalid(await admin.patch(`/users/${id}`, { role: role.name }), 'role');
    expectInvalid(await admin.post('/roles', { name: 'X', permissions: ['*'] }), 'permissions.0');
  });

  it('takes a change from the next request on, and on streams that are open', async () => {
    const { api, role } = await holderOf(['sessions:read', 'sessions:read:all']);
    const { run } = await given.pausedRun();
    using session = await api.stream(`/sessions/${run.sessionId}/stream`);
    using tab = await api.stream('/live');
    await session.until(({ data }) => data.type === 'approval.requested');
    await tab.until(({ event }) => event === 'ready');

    await admin.patch(`/roles/${role.id}`, { permissions: ['audit:read'] });

    expectProblem(await api.get('/sessions'), 403);
    expect((await api.get('/audit')).status).toBe(200);
    await session.closed;
    expect(session.frames.at(-1)).toMatchObject({ event: 'problem', data: { status: 403 } });
    await tab.until(({ data }) => data.topic === 'resources');
  });

  it('cannot be deleted while a user has it, even a disabled one', async () => {
    const { id, email, role } = await holderOf([], { disabled: true });

    const problem = expectProblem(await admin.delete(`/roles/${role.id}`), 409, 'IN_USE');
    expect(problem.detail).toContain(email);

    await admin.patch(`/users/${id}`, { role: 'viewer' });
    expect((await admin.delete(`/roles/${role.id}`)).status).toBe(200);
  });

  it('is either given or deleted when both happen at once', async () => {
    const { id } = await given.user('viewer');
    const role = await givenRole([]);

    const answers = await Promise.all([
      admin.patch(`/users/${id}`, { role: role.name }),
      admin.delete(`/roles/${role.id}`),
    ]);

    expect(answers.map(({ status }) => status).join()).toMatch(/^(200,409|400,200)$/);
  });

  it("makes its users reviewers, who count toward a gate's quorum", async () => {
    const group = await given.group();
    const gated = { requireApproval: true, gate: { reviewerGroupId: group.id } };
    const { api, role } = await holderOf(['approvals:read'], { groupIds: [group.id] });
    await expect(given.tool(gated)).rejects.toThrow('Nobody in this group may review');

    await admin.patch(`/roles/${role.id}`, { permissions: ['approvals:read', 'approvals:review'] });
    const agent = await given.agentCalling(await given.tool(gated));
    const { approvalIds } = await admin.make(agent.runs, { message: 'Go' });

    const decided = await api.make(`/approvals/${approvalIds[0]}/approve`, {});
    expect(decided.status).toBe('APPROVED');
  });
});

describe('nobody grants more than they hold', async () => {
  const HELD = ['access:manage', 'schedules:create', ...ROLE_PERMISSIONS.member];
  const manager = await holderOf(HELD);
  const { api } = manager;
  const newUser = (role: string) => ({ email: `${unique('new')}@example.com`, name: 'New', role });

  it('in a role, their own included', async () => {
    const more = { permissions: [...HELD, 'audit:read'] };
    const stronger = await givenRole(['audit:read']);

    expectBeyond(await api.post('/roles', { name: 'More', ...more }), 'audit:read');
    expectBeyond(await api.patch(`/roles/${manager.role.id}`, more), 'audit:read');
    expectBeyond(await api.patch(`/roles/${stronger.id}`, { permissions: [] }), 'audit:read');
    expectBeyond(await api.delete(`/roles/${stronger.id}`), 'audit:read');
    expect((await api.post('/roles', { name: 'Same', permissions: HELD })).status).toBe(201);
  });

  it('to a user, themselves included', async () => {
    expectBeyond(await api.post('/users', newUser('reviewer')), 'approvals:review');
    expectBeyond(await api.patch(`/users/${manager.id}`, { role: 'admin' }), 'agents:manage');
    expect((await api.post('/users', newUser('member'))).status).toBe(201);
  });

  it("by taking over a stronger user's account, keys or identity", async () => {
    const { id, keyId } = await given.user('reviewer');

    for (const change of [{ email: 'mine@example.com' }, { role: 'member' }, { disabled: true }])
      expectBeyond(await api.patch(`/users/${id}`, change), 'approvals:review');
    expectBeyond(await api.post('/api-keys', { name: 'Key', userId: id }), 'approvals:review');
    expectBeyond(await api.delete(`/api-keys/${keyId}`), 'approvals:review');
    expectBeyond(await api.delete(`/users/${id}/sso-link`), 'approvals:review');
    expect((await api.post('/api-keys', { name: 'Key', userId: manager.id })).status).toBe(201);
  });

  it("through an agent's key", async () => {
    const { id: agentId } = await importingAgent(admin);
    expectBeyond(await api.post('/api-keys', { name: 'Key', agentId }), 'tools:run');
  });

  it('through a schedule', async () => {
    const { id: targetId } = await given.agent([]);
    const schedule = { name: 'Yearly', targetType: 'AGENT', targetId, cronExpression: '@yearly' };
    const [operator, runner, planner] = [
      await given.user('operator'),
      await holderOf(['agents:run']),
      await holderOf(['schedules:create']),
    ];
    const lending = (userId: string) => ({ ...schedule, userId });

    expectBeyond(await planner.api.post('/schedules', schedule), 'agents:run');
    expectBeyond(await api.post('/schedules', lending(operator.id)), 'approvals:read');
    expectInvalid(await admin.post('/schedules', lending(planner.id)), 'userId');
    expect((await api.post('/schedules', lending(runner.id))).status).toBe(201);
  });

  it('by choosing the provider of single sign-on', async () => {
    const almostAdmin = await holderOf(PERMISSIONS.filter((each) => each !== 'approvals:reveal'));
    expectBeyond(await almostAdmin.api.patch('/sso', { name: 'Mine' }), 'approvals:reveal');
  });
});
