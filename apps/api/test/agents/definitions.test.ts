import { describe, expect, it } from 'vitest';
import { reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();
const UNKNOWN_ID = '11111111-1111-4111-8111-111111111111';

describe('an agent', () => {
  it.each([
    ['providerId', { providerId: UNKNOWN_ID }],
    ['providerId', { providerId: undefined }],
    ['model', { model: undefined }],
    ['tools', { tools: ['no_such_tool'] }],
    ['groupId', { groupId: UNKNOWN_ID }],
    ['id', { id: 'has spaces' }],
    ['limits.maxSteps', { limits: { maxSteps: 0 } }],
    ['limits.maxStep', { limits: { maxStep: 5 } }],
  ])('is refused with %s named for %j', async (path, fault) => {
    const agent = {
      id: 'faulty',
      name: 'Faulty',
      providerId: await given.provider(),
      model: 'm',
      ...fault,
    };

    expect((await admin.post('/agents', agent)).body).toMatchObject({
      status: 400,
      errors: [{ path }],
    });
    expect((await admin.get('/agents/faulty')).status).toBe(404);
  });

  it('cannot take an id twice', async () => {
    const { id } = await given.agent([]);

    const answer = await admin.post('/agents', { id, name: 'Twin', kind: 'external' });

    expect(answer.body).toMatchObject({ status: 409, code: 'ALREADY_EXISTS' });
  });

  it('that runs elsewhere needs no model, and cannot be run here', async () => {
    const created = await admin.post('/agents', {
      id: 'elsewhere',
      name: 'Elsewhere',
      kind: 'EXTERNAL',
    });

    expect(created).toMatchObject({ status: 201, body: { kind: 'EXTERNAL', model: null } });
    expect((await admin.post('/agents/elsewhere/runs', { message: 'Hi' })).body).toMatchObject({
      status: 409,
      code: 'AGENT_NOT_HOSTED',
    });
  });

  it('changes only in the fields given, and not for a run under way', async () => {
    const { agent, tool, approval, session } = await given.pausedRun();

    const changed = await admin.patch(`/agents/${agent.id}`, { instructions: 'New rules.' });
    await admin.make(`${approval}/approve`);
    await reaches(admin, session, 'COMPLETED');
    await admin.make(agent.runs, { message: 'Again' });

    expect(changed.body).toMatchObject({
      instructions: 'New rules.',
      tools: [tool.name],
      model: agent.model,
    });
    expect(agent.requests.map(({ body }) => body.includes('New rules.'))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('changes only the limits given, and null removes one', async () => {
    const { id } = await given.agent([], { limits: { maxSteps: 5, timeoutSeconds: 60 } });
    const limitsAfter = async (limits: object) =>
      (await admin.patch(`/agents/${id}`, { limits })).body.limits;

    expect(await limitsAfter({ maxSteps: 3 })).toEqual({ maxSteps: 3, timeoutSeconds: 60 });
    expect(await limitsAfter({ timeoutSeconds: null })).toEqual({ maxSteps: 3 });
  });

  it('keeps its tool, provider and group from being deleted, and says so', async () => {
    const [tool, group] = [await given.tool(), await given.group()];
    const agent = await given.agent([], { tools: [tool], groupId: group.id });

    for (const path of [
      `/tools/${tool.id}`,
      `/groups/${group.id}`,
      `/providers/${await given.provider()}`,
    ]) {
      expect((await admin.delete(path)).body).toMatchObject({
        status: 409,
        code: 'IN_USE',
        detail: expect.stringContaining(agent.id),
      });
    }
  });

  it('leaves no working key behind, even one made while it is being deleted', async () => {
    for (let round = 0; round < 10; round++) {
      const { id } = await given.agent([]);
      const newKey = () => admin.post('/api-keys', { name: id, agentId: id });

      await Promise.all([newKey(), newKey(), admin.delete(`/agents/${id}`), newKey(), newKey()]);
    }

    expect((await admin.readAll('/api-keys')).filter((key) => key.revokedAt === null)).toEqual([]);
  });

  it('can be deleted once no session is live, and its sessions stay', async () => {
    const { agent, run, session } = await given.pausedRun();

    expect((await admin.delete(`/agents/${agent.id}`)).body).toMatchObject({
      code: 'IN_USE',
      detail: expect.stringContaining(run.sessionId),
    });
    await admin.make(`${session}/terminate`);

    expect((await admin.delete(`/agents/${agent.id}`)).status).toBe(200);
    expect(await admin.read(session)).toMatchObject({ agentName: agent.id });
  });
});
