import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, it } from 'vitest';
import { UserRow } from '../../src/access/index.ts';
import { Database, sha256, SYSTEM } from '../../src/platform/index.ts';
import { PASSWORD, signIn } from '../support/browser.ts';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import { importingAgent } from '../support/conversations.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

afterAll(cheapenPasswords());
const { server, admin, given, sql } = await signalboxForFile();

describe('users and groups', () => {
  it('give a user their own labels and those of their groups, from the next request on', async () => {
    const group = await given.group({ labels: ['finance', 'hr'] });
    const { id, api } = await given.user('MEMBER', { groupIds: [group.id], labels: ['hr', 'eu'] });
    expect(await api.read('/me')).toMatchObject({
      id,
      role: 'member',
      labels: ['eu', 'finance', 'hr'],
    });

    await admin.patch(`/groups/${group.id}`, { labels: ['legal'] });
    expect((await api.read('/me')).labels).toEqual(['eu', 'hr', 'legal']);

    await admin.delete(`/groups/${group.id}`);
    expect(await api.read('/me')).toMatchObject({ labels: ['eu', 'hr'], groupIds: [] });
  });

  it('give an administrator no label', async () => {
    expect(await admin.read('/me')).toMatchObject({ role: 'admin', labels: [] });
  });

  it('refuse an address or a name that is taken, in any case and in a race', async () => {
    const users = await Promise.all(
      ['same@example.com', 'SAME@example.com', 'Same@Example.com'].map((email) =>
        admin.post('/users', { email, name: 'Same', role: 'viewer' }),
      ),
    );
    const group = await given.group();

    expect(users.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 409, 409]);
    const twin = await admin.post('/groups', { name: group.name.toUpperCase() });
    expectProblem(twin, 409, 'ALREADY_EXISTS');
  });

  it('change nothing when one field of a change is wrong', async () => {
    const group = await given.group();
    const { id } = await given.user('viewer', { groupIds: [group.id] });
    const before = await admin.read(`/users/${id}`);

    const answer = await admin.patch(`/users/${id}`, { role: 'admin', groupIds: [randomUUID()] });

    expectInvalid(answer, 'groupIds');
    expect(await admin.read(`/users/${id}`)).toEqual(before);
  });

  it('keep a group that owns an agent', async () => {
    const group = await given.group();
    const agent = await importingAgent(admin, { groupId: group.id });

    const problem = expectProblem(await admin.delete(`/groups/${group.id}`), 409, 'IN_USE');

    expect(problem.detail).toContain(agent.id);
  });

  it("stop a disabled user's keys and browsers, and only the keys come back", async () => {
    const { id, email, api } = await given.user('viewer', { password: PASSWORD });
    const browser = await signIn(server.url, email);

    await admin.patch(`/users/${id}`, { disabled: true });
    expectProblem(await api.get('/me'), 401);
    expectProblem(await browser.get('/me'), 401);

    await admin.patch(`/users/${id}`, { disabled: false });
    expect((await api.get('/me')).status).toBe(200);
    expectProblem(await browser.get('/me'), 401);
  });

  it('keep the user behind SIGNALBOX_ADMIN_KEY an administrator without a password', async () => {
    const path = `/users/${(await admin.read('/me')).id}`;

    for (const change of [{ role: 'viewer' }, { disabled: true }, { password: PASSWORD }]) {
      expectProblem(await admin.patch(path, change), 409, 'BUILT_IN_USER');
    }
    expect(await admin.read(path)).toMatchObject({ builtIn: true, hasPassword: false });
  });

  it("show a member only their colleagues' names", async () => {
    const groupIds = [(await given.group()).id];
    const member = await given.user('member', { groupIds });
    const colleague = await given.user('viewer', { groupIds });

    const names = await member.api.readAll('/users/names');

    expect(names.map(({ id }) => id)).toEqual([member.id, colleague.id]);
  });
});

describe('an API key', () => {
  it('is shown once and stored as a hash', async () => {
    const { id: userId } = await given.user('viewer');
    const { id, key } = await admin.make('/api-keys', { name: 'Reports', userId });

    const [row] = await sql('SELECT * FROM api_keys WHERE id = $1', [id]);
    const shown = [row, await admin.read(`/api-keys/${id}`), await admin.read('/api-keys')];

    expect(row.key_hash).toBe(sha256(key));
    expect(JSON.stringify(shown)).not.toContain(key);
    expectProblem(await admin.withKey(row.key_hash).get('/me'), 401);
  });

  it('notes its use, and stops working once revoked', async () => {
    const { keyId, api } = await given.user('viewer');
    await api.read('/me');

    const revoked = (await admin.delete(`/api-keys/${keyId}`)).body;

    expect(revoked).toMatchObject({
      lastUsedAt: expect.any(String),
      revokedAt: expect.any(String),
    });
    const refused = await api.get('/me');
    expectProblem(refused, 401, 'UNAUTHENTICATED');
    expect(refused.headers.get('www-authenticate')).toBe('Bearer');
    expect((await admin.delete(`/api-keys/${keyId}`)).body).toEqual(revoked);
  });

  it("of an agent goes with the agent, and does not return with the agent's id", async () => {
    const { id } = await importingAgent(admin);
    const api = admin.withKey((await admin.make('/api-keys', { name: id, agentId: id })).key);
    expect(await api.read('/me')).toMatchObject({ id, role: 'agent', labels: [] });

    await admin.delete(`/agents/${id}`);
    await admin.make('/agents', { id, name: id, kind: 'EXTERNAL' });

    expectProblem(await api.get('/me'), 401);
  });

  it('belongs to exactly one user or agent that exists', async () => {
    const create = (owner: object) => admin.post('/api-keys', { name: 'Key', ...owner });

    expectInvalid(await create({}), 'userId');
    expectInvalid(await create({ userId: randomUUID(), agentId: 'both' }), 'userId');
    expectInvalid(await create({ userId: randomUUID() }), 'userId');
    expectInvalid(await create({ agentId: 'unknown' }), 'agentId');
  });
});

it.each([undefined, null])(
  "throws on %s in a where, rather than find another's row",
  async (id) => {
    const users = server.app.get(Database).repository(SYSTEM, UserRow);
    const where = { id: id as unknown as string };

    await expect(users.findOneBy(where)).rejects.toThrow(/where/i);
    await expect(users.update(where, { name: 'Everyone' })).rejects.toThrow(/where|criteria/i);
  },
);
