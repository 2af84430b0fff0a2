import { describe, expect, it } from 'vitest';
import { startCluster } from '../support/cluster.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { Library, readUntil, settled } from '../support/knowledge.ts';
import { sendJson, type Handler } from '../support/loopback.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, reaches } from '../support/signalbox.ts';
import { coordinating } from '../support/teams.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

describe('after kill -9', { timeout: 120_000 }, () => {
  it("while paused and again in mid-answer, an agent's run and a team's finish, and no tool runs twice", async () => {
    await using cluster = await startCluster();
    const { given, first } = cluster;
    const tool = await given.tool({ requireApproval: true });
    const agent = await given.agent(
      [
        { calls: [{ name: tool.name, arguments: { amount: 40 } }] },
        { text: 'The ref', holdUntil: FOREVER },
        { text: 'The refund is made.' },
      ],
      { tools: [tool] },
    );
    const run = await first.admin.make(agent.runs, { message: 'Refund it' });
    // A team in the same situation shares the restarts, which are slow.
    const membersTool = await given.tool({ requireApproval: true });
    const member = await given.agent(
      [
        { calls: [{ name: membersTool.name, arguments: {} }] },
        { text: 'Cut', holdUntil: FOREVER },
        { text: 'Whole.' },
      ],
      { tools: [membersTool] },
    );
    const team = await given.agent(coordinating([member]), {
      strategy: 'COORDINATOR',
      members: [member.id],
    });
    const teamsRun = await first.admin.make(team.runs, { message: 'Have it done' });

    await first.kill('SIGKILL');
    const second = await cluster.addServer();
    await second.admin.make(`/approvals/${run.approvalIds[0]}/approve`);
    await second.admin.make(`/approvals/${teamsRun.approvalIds[0]}/approve`);
    await expect.poll(() => agent.requests).toHaveLength(2);
    await expect.poll(() => member.requests).toHaveLength(2);
    await second.kill('SIGKILL');
    const { admin } = await cluster.addServer();

    expect(await reaches(admin, `${agent.runs}/${run.runId}/status`, 'COMPLETED')).toMatchObject({
      content: 'The refund is made.',
    });
    expect(tool.requests).toMatchObject([{ body: '{"amount":40}' }]);
    expect(agent.requests[2]!.messages).toEqual(agent.requests[1]!.messages);
    expect(
      await reaches(admin, `${team.runs}/${teamsRun.runId}/status`, 'COMPLETED'),
    ).toMatchObject({
      content: 'Whole.',
    });
    expect(await admin.readAll(`/sessions?agentId=${member.id}`)).toHaveLength(1);
    expect(membersTool.requests).toHaveLength(1);
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });

  it('in mid-document, indexing goes on from the last stored chunk', async () => {
    await using cluster = await startCluster();
    await using embeddings = await startEmbeddingServer();
    const { first } = cluster;
    const library = await Library.create(first.admin, {
      ...(await embeddings.settings(first.admin)),
      chunkSize: 16,
    });
    const lines = Array.from(
      { length: 20 },
      (_, at) => `This is the line with the number ${at} of twenty.`,
    );
    embeddings.intercept = (texts) => texts.includes(lines[19]!) && FOREVER;
    const [{ id }] = await library.upload({ 'lines.txt': lines.join('\n\n') });
    await readUntil(first.admin, `/knowledge/${id}`, ({ progress }) => progress.done > 0);

    await first.kill('SIGKILL');
    embeddings.intercept = () => undefined;
    const { admin } = await cluster.addServer();

    expect((await settled(admin, id)).status).toBe('INDEXED');
    expect((await admin.readAll(`/knowledge/${id}/chunks`)).map(({ text }) => text)).toEqual(lines);
    expect(embeddings.texts.filter((text) => text === lines[0])).toHaveLength(1);
  });

  it('at a gate and again in mid-answer, a workflow repeats no finished step', async () => {
    await using cluster = await startCluster();
    const { given, first } = cluster;
    const [before, after] = [await given.tool(), await given.tool()];
    const agent = await given.agent([{ text: 'Cut', holdUntil: FOREVER }, { text: 'Whole.' }]);
    const workflow = await givenWorkflow(first.admin, [
      { type: 'TOOL', tool: before.name },
      { type: 'APPROVAL' },
      { agentId: agent.id, action: 'Write' },
      { type: 'TOOL', tool: after.name, arguments: { text: '{{ previous }}' } },
    ]);
    const { path, approval } = await runUntil(first.admin, workflow, 'PAUSED');

    await first.kill('SIGKILL');
    const second = await cluster.addServer();
    await second.admin.make(`${approval}/approve`);
    await expect.poll(() => agent.requests).toHaveLength(1);
    await second.kill('SIGKILL');
    const { admin } = await cluster.addServer();

    await reaches(admin, path, 'COMPLETED');
    expect(before.requests).toHaveLength(1);
    expect(after.requests).toMatchObject([{ body: '{"text":"Whole."}' }]);
  });

  it('during tool calls, only the idempotent one is sent again, under the same key', async () => {
    await using cluster = await startCluster();
    const { given, first } = cluster;
    let isAnswering = false;
    const handle: Handler = (_request, response) => {
      if (isAnswering) sendJson(response, { ok: true });
    };
    const payment = await given.tool({ handle });
    const lookup = await given.tool({ handle, idempotent: true });
    const calls = [payment, lookup].map(({ name }) => ({ name, arguments: {} }));
    const agent = await given.agent([{ calls }, { text: 'Done.' }], { tools: [payment, lookup] });
    const { sessionId } = await first.admin.make(`${agent.runs}/background`, { message: 'Go' });
    await expect.poll(() => [...payment.requests, ...lookup.requests]).toHaveLength(2);

    await first.kill('SIGKILL');
    isAnswering = true;
    const { admin } = await cluster.addServer();
    await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED');

    expect(payment.requests).toHaveLength(1);
    const keys = lookup.requests.map(({ headers }) => headers['idempotency-key']);
    expect(keys).toEqual([keys[0], keys[0]]);
    const results = await eventsOf(admin, sessionId, 'tool.finished');
    expect(Object.fromEntries(results.map(({ tool, status }) => [tool, status]))).toEqual({
      [payment.name]: 'UNKNOWN',
      [lookup.name]: 'SUCCESS',
    });
    expect(agent.requests[1]!.messages.at(-2)!.content).toContain('outcome is unknown');
  });
});

describe('on SIGTERM', { timeout: 120_000 }, () => {
  it('a model call that outlasts the drain is handed back', async () => {
    await using cluster = await startCluster({ SIGNALBOX_DRAIN_SECONDS: '0' });
    const { given, first } = cluster;
    const talking = await given.agent([{ text: 'Cut ', holdUntil: FOREVER }, { text: 'Whole.' }]);
    const talked = await first.admin.make(`${talking.runs}/background`, { message: 'Go' });
    await expect.poll(() => talking.requests).toHaveLength(1);

    expect(await first.kill('SIGTERM')).toMatchObject({ code: 0 });
    const { admin } = await cluster.addServer();

    expect(
      await reaches(admin, `${talking.runs}/${talked.runId}/status`, 'COMPLETED'),
    ).toMatchObject({ content: 'Whole.' });
    // The stopping server recorded this. A job whose lease ran out would have left no trace.
    expect(await eventsOf(admin, talked.sessionId, 'model.retried')).toHaveLength(1);
  });
});
