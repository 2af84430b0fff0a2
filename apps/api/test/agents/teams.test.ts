import { describe, expect, it } from 'vitest';
import { HOUR } from '../../src/platform/index.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { unique, type GivenAgent } from '../support/given.ts';
import { Library } from '../support/knowledge.ts';
import { sendJson } from '../support/loopback.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenRule } from '../support/rules.ts';
import { givenSchedule } from '../support/schedules.ts';
import { FOREVER, type Script } from '../support/scripted-model.ts';
import { eventsOf, onPostgres, reaches, signalboxForFile } from '../support/signalbox.ts';
import { coordinating, delegate, route } from '../support/teams.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given, clock, sql } = await signalboxForFile();
const GO = { message: 'Go' };

/** Each of its full model calls takes 110 tokens and costs ten cents. */
async function priced(script: Script, fields: object = {}) {
  const model = unique('model');
  await admin.make('/prices', { model, inputPerMillion: 1000, outputPerMillion: 0 });
  return given.agent(script, { model, ...fields });
}

function coordinator(members: GivenAgent[], fields: object = {}) {
  const ids = members.map(({ id }) => id);
  return priced(coordinating(members), { strategy: 'COORDINATOR', members: ids, ...fields });
}

function router(members: GivenAgent[], script: Script = [{ calls: [route(members[0]!)] }]) {
  return priced(script, { strategy: 'ROUTER', members: members.map(({ id }) => id) });
}

async function gatedWorker() {
  const tool = await given.tool({ requireApproval: true });
  return { tool, worker: await given.agentCalling(tool) };
}

/** By their agents' ids, which the tests make in ascending order. */
async function childrenOf(sessionId: string) {
  const children = await admin.readAll(`/sessions?parentSessionId=${sessionId}`);
  return children.toSorted((a, b) => a.agentId.localeCompare(b.agentId, 'en', { numeric: true }));
}

function openJobs() {
  return sql(`SELECT name FROM pgboss.job
               WHERE state < 'completed' AND name IN ('run-step', 'execute-action')`);
}

function resultsSeenBy(team: GivenAgent) {
  const { messages } = team.requests.at(-1)!;
  return messages.filter(({ role }) => role === 'tool').map(({ content }) => content);
}

describe('saving a team', () => {
  it('refuses an incomplete team, and members that cannot be run', async () => {
    const agent = await given.agent([]);
    const outside = await admin.make('/agents', {
      id: unique('out'),
      name: 'Out',
      kind: 'EXTERNAL',
    });
    const save = (fields: object) => admin.patch(`/agents/${agent.id}`, fields);

    expectInvalid(await save({ strategy: 'ROUTER' }), 'members');
    expectInvalid(await save({ members: [outside.id] }), 'strategy');
    for (const member of ['nobody', outside.id, agent.id])
      expectInvalid(await save({ strategy: 'ROUTER', members: [member] }), 'members');
    const asTeam = { strategy: 'ROUTER', members: [agent.id] };
    expectInvalid(await admin.patch(`/agents/${outside.id}`, asTeam), 'strategy');
  });

  it('bounds the depth, and keeps a member until its team lets it go', async () => {
    const [worker, below] = [await given.agent([]), await given.agent([])];
    const inner = await coordinator([worker]);
    await coordinator([await coordinator([inner])]);

    const deeper = await admin.patch(`/agents/${worker.id}`, {
      strategy: 'ROUTER',
      members: [below.id],
    });
    expect(deeper.text).toContain('3 levels deep at most');
    expect(
      expectProblem(await admin.delete(`/agents/${worker.id}`), 409, 'IN_USE').detail,
    ).toContain(inner.id);

    expect((await admin.patch(`/agents/${inner.id}`, { strategy: null })).body.members).toEqual([]);
    expect((await admin.delete(`/agents/${worker.id}`)).status).toBe(200);
  });

  it('lets only one of two changes through that close a circle together', async () => {
    const [a, b] = [await given.agent([]), await given.agent([])];
    const answers = await Promise.all([
      admin.patch(`/agents/${a.id}`, { strategy: 'ROUTER', members: [b.id] }),
      admin.patch(`/agents/${b.id}`, { strategy: 'ROUTER', members: [a.id] }),
    ]);
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    expect(answers.find(({ status }) => status !== 200)!.text).toContain('its own member');
  });
});

describe('a coordinator', () => {
  it('runs its members at once for its user, and costs the sum, which is counted once', async () => {
    const both = Promise.withResolvers<void>();
    const first = await priced([{ text: 'One', holdUntil: both.promise }], {
      description: 'Counts',
    });
    const second = await priced(() => (both.resolve(), { text: 'Two' }));
    const team = await coordinator([first, await coordinator([second])]);
    const user = await given.user('operator');
    const budget = await admin.make('/budgets', {
      scope: 'ORGANISATION',
      period: 'MONTHLY',
      limitUsd: 1000,
    });
    const before = (await admin.read('/insights/usage?days=7')).total;

    const run = await user.api.make(team.runs, GO);

    expect(run).toMatchObject({ status: 'COMPLETED', content: 'One + Two' });
    expect(team.requests[0]!.messages[0]!.content).toContain(`${first.id}): Counts`);
    expect(first.requests[0]!.messages).toEqual([
      { role: 'user', content: `Task for ${first.id}` },
    ]);
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({
      costUsd: 0.6,
      inputTokens: 600,
      outputTokens: 60,
      parentSessionId: null,
    });
    const children = await childrenOf(run.sessionId);
    expect(children).toMatchObject([
      { costUsd: 0.1, userId: user.id, status: 'COMPLETED' },
      { costUsd: 0.3, userId: user.id, status: 'COMPLETED' },
    ]);
    const after = (await admin.read('/insights/usage?days=7')).total;
    expect([after.tokens - before.tokens, after.runs - before.runs]).toEqual([660, 1]);
    const [counted] = await admin.readAll('/budgets');
    expect(counted.spentTokens - budget.spentTokens).toBe(660);

    const followUp = await user.api.post(first.runs, { ...GO, sessionId: children[0].id });
    expectProblem(followUp, 409, 'WRONG_ORIGIN');
  });

  it('is told plainly of a member that fails, is terminated, is paused or is none', async () => {
    const failing = await given.agent([{ status: 400, text: 'No such model' }]);
    const endless = await given.agent([{ holdUntil: FOREVER }]);
    const [paused, stranger] = [await given.agent([]), await given.agent([])];
    await admin.make(`/agents/${paused.id}/pause`, {});
    const members = [failing.id, endless.id, paused.id];
    const team = await coordinator([failing, endless, paused, stranger], { members });

    const { runId, sessionId } = await admin.make(`${team.runs}/background`, GO);
    await expect.poll(() => endless.requests).toHaveLength(1);
    const [child] = await admin.readAll(`/sessions?agentId=${endless.id}`);
    await admin.make(`/sessions/${child.id}/terminate`, { reason: 'Too slow' });

    await reaches(admin, `${team.runs}/${runId}/status`, 'COMPLETED');
    expect(resultsSeenBy(team)).toEqual([
      expect.stringMatching(/failed and gave no answer.*No such model/),
      expect.stringMatching(/was stopped and gave no answer.*Too slow/),
      expect.stringMatching(/was not run: .* has paused/),
      expect.stringMatching(/was not run: its arguments are invalid/),
    ]);
    expect(await childrenOf(sessionId)).toHaveLength(2);
  });

  it('delegates under the rules, and a reviewer cannot name a stranger', async () => {
    const [worker, stranger] = [await given.agent([{ text: 'One' }]), await given.agent([])];
    const team = await coordinator([worker]);
    await givenRule(admin, 'ESCALATE', { tools: ['delegate_task'] });

    const run = await admin.make(team.runs, GO);
    expect(run.status).toBe('PAUSED');
    await admin.make(`/approvals/${run.approvalIds[0]}/approve`, {
      arguments: { member: stranger.id, task: 'Other work' },
    });

    await reaches(admin, `${team.runs}/${run.runId}/status`, 'COMPLETED');
    expect(resultsSeenBy(team)).toEqual([expect.stringContaining('is not in the team')]);
    expect(await childrenOf(run.sessionId)).toEqual([]);
  });

  it.each([
    ['MAX_COST', { maxCostUsd: 0.35 }],
    ['MAX_TOKENS', { maxTokens: 400 }],
  ])('trips %s while a member still works', async (brake, limits) => {
    const tool = await given.tool();
    const worker = await priced([{ calls: [{ name: tool.name, arguments: {} }] }], {
      tools: [tool],
    });
    const team = await coordinator([await router([worker])], { limits });

    const { status, sessionId } = await admin.make(team.runs, GO);

    expect(status).toBe('CANCELLED');
    expect(await eventsOf(admin, sessionId, 'session.terminated')).toMatchObject([{ brake }]);
    expect([worker.requests.length, tool.requests.length]).toEqual([2, 1]);
    expect(await admin.readAll(`/sessions?agentId=${worker.id}`)).toMatchObject([
      { status: 'TERMINATED' },
    ]);
  });

  it('times out although only its member is slow', async () => {
    const team = await coordinator([await given.agent([{ holdUntil: FOREVER }])], {
      limits: { timeoutSeconds: 1 },
    });
    const { sessionId } = await admin.make(team.runs, GO);
    expect((await admin.read(`/sessions/${sessionId}`)).status).toBe('TIMEOUT');
  });

  it('goes no deeper than the bound, although the teams changed during its run', async () => {
    const changed = Promise.withResolvers<void>();
    const tooDeep = await given.agent([{ text: 'Never' }]);
    const lowest = await given.agent(coordinating([tooDeep]));
    const middle = await coordinator([await coordinator([lowest])]);
    const top = await given.agent(
      [{ calls: [delegate(middle)], holdUntil: changed.promise }, { text: 'Over' }],
      {
        strategy: 'COORDINATOR',
        members: [middle.id],
      },
    );
    const { runId } = await admin.make(`${top.runs}/background`, GO);

    await admin.patch(`/agents/${top.id}`, { strategy: null });
    await admin.patch(`/agents/${lowest.id}`, { strategy: 'COORDINATOR', members: [tooDeep.id] });
    changed.resolve();

    await reaches(admin, `${top.runs}/${runId}/status`, 'COMPLETED');
    expect(resultsSeenBy(lowest)).toEqual([expect.stringContaining('3 levels deep at most')]);
    expect(tooDeep.requests).toEqual([]);
  });

  it('has at most twenty subtasks under way, which a bulk termination counts', async () => {
    const worker = await given.agent([{ holdUntil: FOREVER }]);
    const team = await coordinator(Array.from({ length: 21 }, () => worker));
    const user = await given.user('operator');
    const { sessionId } = await user.api.make(`${team.runs}/background`, GO);

    await expect
      .poll(() => eventsOf(admin, sessionId, 'tool.finished'))
      .toMatchObject([{ error: expect.stringContaining('20 subtasks are under way') }]);
    expect(await admin.make('/sessions/terminate', { filter: { userId: user.id } })).toEqual({
      terminated: 21,
    });
  });

  it('is run by a schedule', async () => {
    const team = await coordinator([await priced([{ text: 'One' }])]);
    const { path, showsRuns } = await givenSchedule(admin, team);
    await admin.make(`${path}/run`);
    expect(await showsRuns('COMPLETED')).toMatchObject([{ costUsd: 0.3 }]);
  });
});

describe('a router', () => {
  it("hands the whole request to one member, and streams that one's answer as its own", async () => {
    const members = [await priced([{ text: 'Mine' }]), await priced([{ text: 'Mine' }])];
    const team = await router(members, [{ calls: members.map((member) => route(member)) }]);

    using stream = await admin.stream(`${team.runs}/stream`, { body: { message: 'Who pays?' } });
    await stream.closed;

    const run = stream.frames.at(-1)!.data;
    expect(run).toMatchObject({ status: 'COMPLETED', content: 'Mine' });
    expect(stream.frames.filter(({ event }) => event === 'token')).toMatchObject([
      { data: { text: 'Mine' } },
    ]);
    expect(members.flatMap(({ requests }) => requests)).toMatchObject([
      { messages: [{ role: 'user', content: 'Who pays?' }] },
    ]);
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({
      modelCalls: 2,
      costUsd: 0.2,
    });

    await admin.make(team.runs, { message: 'And when?', sessionId: run.sessionId });
    expect(
      members.flatMap(({ requests }) => requests.map(({ messages }) => messages[0]!.content)),
    ).toContainEqual(expect.stringMatching(/User: Who pays\?.*Assistant: Mine.*And when\?$/s));
  });

  it('fails if it picks no member, or if that one fails', async () => {
    const failing = await given.agent([{ status: 400, text: 'No such model' }]);
    const [silent, unlucky] = [
      await router([failing], [{ text: 'Hello' }]),
      await router([failing]),
    ];

    expect([await admin.make(silent.runs, GO), await admin.make(unlucky.runs, GO)]).toMatchObject([
      { status: 'FAILED', error: expect.stringContaining('none of its members') },
      { status: 'FAILED', error: expect.stringContaining('No such model') },
    ]);
  });
});

describe("a member's approval", () => {
  it('pauses every team above it, stops their clocks, and is decided on the outermost run', async () => {
    const { tool, worker } = await gatedWorker();
    const team = await coordinator([await coordinator([worker])], {
      limits: { timeoutSeconds: 600 },
    });

    const run = await admin.make(team.runs, GO);

    expect(run).toMatchObject({ status: 'PAUSED', approvalIds: [expect.any(String)] });
    const waiting = { status: 'PENDING_APPROVAL', pendingApprovals: 1 };
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject(waiting);
    expect(await childrenOf(run.sessionId)).toMatchObject([waiting]);
    expect(await admin.read('/insights/live-sessions')).toMatchObject({ waiting: 1 });
    await expect.poll(openJobs).toEqual([]);

    clock.advance(HOUR);
    expect(
      await admin.make(`${team.runs}/${run.runId}/continue`, { action: 'APPROVE' }),
    ).toMatchObject({
      status: 'COMPLETED',
      content: 'Done.',
    });
    expect(tool.requests).toHaveLength(1);
  });

  it("ends the team's stream once the member's other call is over too", async () => {
    const released = Promise.withResolvers<void>();
    const slow = await given.tool({
      handle: (_request, response) => released.promise.then(() => sendJson(response, {})),
    });
    const tools = [slow, await given.tool({ requireApproval: true })];
    const calls = tools.map(({ name }) => ({ name, arguments: {} }));
    const team = await coordinator([await given.agent([{ calls }], { tools })]);

    using stream = await admin.stream(`${team.runs}/stream`, { body: GO });
    await stream.until(({ data }) => data.type === 'delegation.held');
    released.resolve();
    await stream.closed;

    expect(stream.frames.slice(-2)).toMatchObject([
      { data: { type: 'delegation.paused' } },
      { event: 'done', data: { status: 'PAUSED' } },
    ]);
  });

  it("pauses a workflow, whose reviewer may approve it or give the step's output", async () => {
    const { tool, worker } = await gatedWorker();
    const workflow = await givenWorkflow(admin, [
      { agentId: (await router([worker])).id, action: 'Do it' },
    ]);

    const approved = await runUntil(admin, workflow, 'PAUSED');
    await admin.make(`${approved.approval}/approve`);
    expect(await reaches(admin, approved.path, 'COMPLETED')).toMatchObject({ output: 'Done.' });

    const replaced = await runUntil(admin, workflow, 'PAUSED');
    await admin.make(`${replaced.path}/resume`, { output: 'By hand' });
    expect(await reaches(admin, replaced.path, 'COMPLETED')).toMatchObject({ output: 'By hand' });
    expect(await childrenOf(replaced.sessionId)).toMatchObject([{ status: 'TERMINATED' }]);
    expect(tool.requests).toHaveLength(1);
  });
});

describe('terminating a coordinator', () => {
  it('stops its workers in mid-answer, and its cost is the sum of theirs and its own', async () => {
    const rambling = [{ text: 'On and on', holdUntil: FOREVER }];
    const [near, far] = [await priced(rambling), await priced(rambling)];
    const { tool, worker: gated } = await gatedWorker();
    const team = await coordinator([near, gated, await coordinator([far])]);
    const { runId, sessionId } = await admin.make(`${team.runs}/background`, GO);
    const { approvalIds } = await reaches(admin, `${team.runs}/${runId}/status`, 'PAUSED');
    const workerSession = async ({ id }: GivenAgent) =>
      (await admin.readAll(`/sessions?agentId=${id}`))[0];
    for (const worker of [near, far]) {
      await expect.poll(() => worker.requests).toHaveLength(1);
      using stream = await admin.stream(`/sessions/${(await workerSession(worker)).id}/stream`);
      await stream.until(({ event }) => event === 'token');
    }

    await admin.make(`/sessions/${sessionId}/terminate`);

    for (const worker of [near, gated, far])
      expect((await workerSession(worker)).status).toBe('TERMINATED');
    expect((await admin.post(`/approvals/${approvalIds[0]}/approve`)).status).toBe(409);
    for (const worker of [near, far]) {
      await expect.poll(() => worker.requests).toMatchObject([{ disconnected: true }]);
      await expect.poll(async () => (await workerSession(worker)).costUsd).toBeGreaterThan(0);
    }
    const workersCost = (await workerSession(near)).costUsd + (await workerSession(far)).costUsd;
    expect(await admin.read(`/sessions/${sessionId}`)).toMatchObject({
      status: 'TERMINATED',
      pendingApprovals: 0,
      estimated: true,
      costUsd: expect.closeTo(0.2 + workersCost, 9),
    });
    expect([team.requests.length, tool.requests.length]).toEqual([1, 0]);
  });

  it('leaves no child running or starting, whenever it comes', async () => {
    // The budget's lock is taken between a session's and those of its children.
    await admin.make('/budgets', { scope: 'ORGANISATION', period: 'DAILY', limitUsd: 1000 });
    const worker = await priced([{ text: 'One' }]);
    const inner = await coordinator([worker, worker]);
    const members = [inner, worker];
    const calls = [...members, ...members].map((member) => delegate(member));
    const team = await priced([{ calls }], {
      strategy: 'COORDINATOR',
      members: members.map(({ id }) => id),
      limits: { maxRepeats: 0 },
    });

    for (const eventsBefore of onPostgres ? [1, 9, 11, 14, 17, 20, 24, 28] : [9, 20]) {
      using stream = await admin.stream(`${team.runs}/stream`, { body: GO });
      await stream.until(({ data }) => data.seq >= eventsBefore);
      const { sessionId } = stream.frames[0]!.data;
      const children = await childrenOf(sessionId);

      const [ofParent, ...ofChildren] = await Promise.all(
        [sessionId, ...children.slice(0, 2).map(({ id }) => id)].map((id) =>
          admin.post(`/sessions/${id}/terminate`),
        ),
      );

      expect(ofParent!.status).toBe(200);
      for (const { status } of ofChildren) expect([200, 409]).toContain(status);
    }

    await expect.poll(openJobs).toEqual([]);
    expect(
      await sql(`SELECT child.id FROM sessions AS child JOIN sessions AS parent ON parent.id = child.parent_session_id
                  WHERE parent.ended_at IS NOT NULL AND (child.ended_at IS NULL OR child.started_at > parent.ended_at)`),
    ).toEqual([]);
    // A deadlock would have failed a job, which is then tried again.
    expect(await sql(`SELECT name FROM pgboss.job WHERE retry_count > 0`)).toEqual([]);
    const [{ spent, shown }] = await sql(
      `SELECT (SELECT sum(cost_usd) FROM spend WHERE agent_id = ANY($1)) AS spent,
              (SELECT sum(cost_usd) FROM sessions WHERE agent_id = $2) AS shown`,
      [[team.id, inner.id, worker.id], team.id],
    );
    expect(Number(shown)).toBeCloseTo(Number(spent), 9);
  });
});

describe('labels', () => {
  it('carry over in both directions, also those that a source gets later', async () => {
    await using embeddings = await startEmbeddingServer();
    const keeper = await given.user('admin', { labels: ['hr', 'legal', 'board', 'audit'] });
    const know = async (agent: GivenAgent, labels: string) => {
      const library = await Library.create(keeper.api, await embeddings.settings(admin));
      const [document] = await library.add(
        { [`${labels}.txt`]: 'The office moves in May.' },
        { labels },
      );
      await library.assign(agent.id);
      return document.id;
    };
    const worker = await given.agent([{ text: 'In May [1].' }]);
    const team = await router([worker]);
    const [teamsDocument, workersDocument] = [await know(team, 'hr'), await know(worker, 'legal')];

    const run = await keeper.api.make(team.runs, { message: 'When does the office move?' });

    expect(run.sources).toMatchObject([{ documentName: 'legal.txt', cited: true }]);
    const family = async () => [
      await admin.read(`/sessions/${run.sessionId}`),
      ...(await childrenOf(run.sessionId)),
    ];
    const labelled = { labels: ['hr', 'legal'], withheld: true };
    expect(await family()).toMatchObject([labelled, labelled]);

    await keeper.api.patch(`/knowledge/${teamsDocument}`, { labels: ['board'] });
    await keeper.api.patch(`/knowledge/${workersDocument}`, { labels: ['audit'] });
    const relabelled = { labels: ['audit', 'board', 'hr', 'legal'] };
    expect(await family()).toMatchObject([relabelled, relabelled]);
  });
});

it('leaves a ledger that verifies', async () => {
  expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
});
