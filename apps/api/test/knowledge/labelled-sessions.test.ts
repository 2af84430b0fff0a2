import { afterAll, describe, expect, it } from 'vitest';
import { listeningChannel } from '../support/alerts.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { Library } from '../support/knowledge.ts';
import { expectProblem } from '../support/problems.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given, tools } = await signalboxForFile();
const embeddings = await startEmbeddingServer();
afterAll(() => embeddings[Symbol.asyncDispose]());

const SECRET = 'Zanzibar';
const keeper = await given.user('admin', { labels: ['hr'] });
const operator = await given.user('operator');

async function knowing(agent: { id: string }, labels = 'hr') {
  const library = await Library.create(keeper.api, await embeddings.settings(admin));
  const [document] = await library.add(
    { 'move.txt': `The office moves to ${SECRET}.` },
    { labels },
  );
  await library.assign(agent.id);
  return { library, document };
}

describe('a session that retrieved a labelled passage', () => {
  it('can be seen and terminated, but not read, by an operator who lacks the label', async () => {
    const agent = await given.agentCalling(await given.tool({ requireApproval: true }), {
      city: SECRET,
    });
    await knowing(agent);
    const { sessionId, runId } = await keeper.api.make(agent.runs, {
      message: 'Where do we move?',
    });
    const path = `/sessions/${sessionId}`;
    const shown = {
      status: 'PENDING_APPROVAL',
      labels: ['hr'],
      withheld: true,
      title: '',
      tools: [],
    };

    expect(await operator.api.read(path)).toMatchObject(shown);
    expect(await operator.api.readAll(`/sessions?agentId=${agent.id}`)).toMatchObject([shown]);
    for (const door of [
      `${path}/events`,
      `${path}/export`,
      `${path}/stream`,
      `/live?sessionId=${sessionId}`,
    ]) {
      expect(expectProblem(await operator.api.get(door), 403, 'CONTENT_WITHHELD').detail).toContain(
        'hr',
      );
    }
    for (const q of [SECRET, '-nowhere']) {
      expect(await operator.api.readAll(`/sessions?agentId=${agent.id}&q=${q}`)).toEqual([]);
      expect(await keeper.api.readAll(`/sessions?agentId=${agent.id}&q=${q}`)).toMatchObject([
        { withheld: false },
      ]);
    }
    expect(await operator.api.read(`${agent.runs}/${runId}/status`)).toMatchObject({
      status: 'PAUSED',
      sources: [],
    });
    expect(await operator.api.make(`${path}/terminate`)).toMatchObject({
      ...shown,
      status: 'TERMINATED',
    });
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });

  it('cuts off a stream that was open before, ahead of the passage', async () => {
    const go = Promise.withResolvers<void>();
    const agent = await given.agent([{ text: `To ${SECRET}.` }]);
    await knowing(agent);
    embeddings.intercept = () => go.promise;
    const { sessionId } = await keeper.api.make(`${agent.runs}/background`, { message: 'Where?' });
    using stream = await operator.api.stream(`/sessions/${sessionId}/stream`);
    await stream.until(({ data }) => data.type === 'message.user');

    go.resolve();
    await stream.closed;
    expect(JSON.stringify(stream.frames)).not.toContain(SECRET);
  });

  it('keeps its request for approval from reviewers without the label, and from channels', async () => {
    const channel = await listeningChannel(admin, tools);
    const [cleared, uncleared] = [
      await given.user('reviewer', { labels: ['hr'] }),
      await given.user('reviewer'),
    ];
    const tool = await given.tool({ requireApproval: true });
    const agent = await given.agentCalling(tool, { city: SECRET, password: 'hunter2' });
    await knowing(agent);
    const { approvalIds, sessionId } = await keeper.api.make(agent.runs, {
      message: 'Book the move',
    });
    const path = `/approvals/${approvalIds[0]}`;
    const isAbout = ({ path: link }: any) => link.includes(approvalIds[0]);

    expect(await uncleared.api.read(path)).toMatchObject({
      withheld: true,
      canDecide: false,
      labels: ['hr'],
    });
    expect((await uncleared.api.read(`${path}/context`)).conversation).toEqual([]);
    expect(await uncleared.api.readAll(`/approvals?mine=true&sessionId=${sessionId}`)).toEqual([]);
    expect((await uncleared.api.readAll('/notifications')).some(isAbout)).toBe(false);
    expectProblem(await uncleared.api.post(`${path}/approve`), 403);
    expectProblem(await admin.post(`${path}/reveal`), 403, 'CONTENT_WITHHELD');
    expect((await admin.read(path)).arguments).toEqual({});

    expect(await cleared.api.read(path)).toMatchObject({
      arguments: { city: SECRET },
      canDecide: true,
    });
    expect((await cleared.api.readAll('/notifications')).some(isAbout)).toBe(true);
    await cleared.api.make(`${path}/reject`, { reason: `Not ${SECRET}` });
    await expect.poll(channel.heard).toHaveLength(2);
    expect(JSON.stringify([channel.heard(), await uncleared.api.read(path)])).not.toContain(SECRET);
  });

  it("withholds a workflow's input and outputs", async () => {
    const agent = await given.agent([{ text: `To ${SECRET}.` }]);
    await knowing(agent);
    const workflow = await givenWorkflow(admin, [{ agentId: agent.id, action: 'Where?' }]);
    const { run, path } = await runUntil(keeper.api, workflow, 'COMPLETED');

    expect(run.output).toContain(SECRET);
    expect(await reaches(operator.api, path, 'COMPLETED')).toMatchObject({
      contentHidden: true,
      output: null,
      stepRuns: [{ output: null }],
    });
  });

  it('closes to its own user, who cannot continue it, once they lose the label', async () => {
    const user = await given.user('member', { labels: ['hr'] });
    const agent = await given.agent([{ text: `To ${SECRET}.` }]);
    await knowing(agent);
    const { sessionId } = await user.api.make(agent.runs, { message: 'Where?' });
    await admin.patch(`/users/${user.id}`, { labels: [] });

    expectProblem(await user.api.get(`/sessions/${sessionId}/events`), 403);
    expectProblem(await user.api.post(agent.runs, { message: 'Say it again', sessionId }), 403);
  });
});

it('guards a session by the labels that its source gets later, also once that is deleted', async () => {
  const agent = await given.agent([{ text: `To ${SECRET}.` }]);
  const { library, document } = await knowing(agent, '');
  const { sessionId } = await operator.api.make(agent.runs, { message: 'Where?' });
  const isWithheld = async () => {
    const { withheld } = await operator.api.read(`/sessions/${sessionId}`);
    for (const count of ['', '&count=NEAR']) {
      const found = await operator.api.readAll(`/sessions?agentId=${agent.id}&q=${SECRET}${count}`);
      expect(found).toHaveLength(withheld ? 0 : 1);
    }
    return withheld;
  };
  expect(await eventsOf(operator.api, sessionId, 'knowledge.retrieved')).toMatchObject([
    { labels: [] },
  ]);

  await keeper.api.patch(library.path, { labels: ['hr'] });
  expect(await isWithheld()).toBe(true);
  await keeper.api.patch(library.path, { labels: [] });
  expect(await isWithheld()).toBe(false);
  await keeper.api.patch(`/knowledge/${document.id}`, { labels: ['hr'] });
  await keeper.api.delete(`/knowledge/${document.id}`);
  expect(await isWithheld()).toBe(true);
});
