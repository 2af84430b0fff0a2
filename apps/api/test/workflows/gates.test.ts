import { describe, expect, it } from 'vitest';
import { sendJson } from '../support/loopback.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil, trailOf } from '../support/workflows.ts';

const { admin, given } = await signalboxForFile();
const group = await given.reviewers(2);
const [first, second] = group.members.map(({ api }) => api) as [typeof admin, typeof admin];

/** A run that waits at `step`, before a tool that is given that step's output. */
async function pausedAt(step: object, input: unknown = { amount: 40 }) {
  const after = await given.tool();
  const workflow = await givenWorkflow(admin, [
    { name: 'Check', ...step },
    { type: 'TOOL', key: 'after', tool: after.name, arguments: { got: '{{ previous }}' } },
  ]);
  const paused = await runUntil(admin, workflow, 'PAUSED', { input });
  const passedOn = async () => {
    await reaches(admin, paused.path, 'COMPLETED');
    return after.requests.map(({ body }) => JSON.parse(body).got);
  };
  return { ...paused, workflow, after, passedOn, resume: `${paused.path}/resume` };
}

const gate = (fields: object = {}) => ({ type: 'APPROVAL', gate: fields });

describe('a gate step', () => {
  it('puts the previous output before its reviewers, and passes on what they approved', async () => {
    const { approval, session, workflow, after, passedOn } = await pausedAt(
      gate({ priority: 'HIGH' }),
    );

    expect(await admin.read(session)).toMatchObject({ status: 'PENDING_APPROVAL', toolCalls: 0 });
    expect(await admin.readAll(`/approvals?workflowId=${workflow.id}`)).toMatchObject([
      {
        kind: 'STEP',
        tool: 'Check',
        toolDescription: expect.stringContaining(`calls ${after.name}`),
        agentName: workflow.name,
        arguments: { amount: 40 },
        priority: 'HIGH',
      },
    ]);
    expect(await first.read(`${approval}/context`)).toMatchObject({
      conversation: [{ role: 'user', text: '{"amount":40}' }],
    });
    await first.make(`${approval}/approve`, { arguments: { amount: 25 } });
    expect(await passedOn()).toEqual([{ amount: 25 }]);
  });

  it.each([['Some text'], [{ output: 'a field of that name' }]])(
    'passes %j on unchanged',
    async (input) => {
      const { approval, passedOn } = await pausedAt(gate(), input);
      await first.make(`${approval}/approve`);
      expect(await passedOn()).toEqual([input]);
    },
  );

  it('ends the session as REJECTED with the reason', async () => {
    const { approval, path, session, sessionId, workflow, after } = await pausedAt(gate());
    await first.make(`${approval}/reject`, { reason: 'Too much' });

    const run = await admin.read(path);
    expect(run).toMatchObject({ status: 'CANCELLED', error: expect.stringContaining('Too much') });
    expect(trailOf(run)).toEqual(['check: REJECTED']);
    expect(await admin.read(session)).toMatchObject({ status: 'REJECTED' });
    expect(await eventsOf(admin, sessionId, 'run.finished')).toMatchObject([
      { status: 'REJECTED', error: run.error },
    ]);
    expectProblem(
      await admin.post(`/workflows/${workflow.id}/run`, { input: '', sessionId }),
      409,
      'SESSION_ENDED',
    );
    expect(after.requests).toEqual([]);
  });

  it('applies its timeout action', async () => {
    const escalation = {
      timeoutAction: 'ESCALATE',
      escalationGroupId: group.id,
      escalationTimeoutSeconds: 1,
    };
    const timedOut = async (fields: object, status: string) =>
      runUntil(admin, await givenWorkflow(admin, [gate({ timeoutSeconds: 1, ...fields })]), status);
    const [, expired] = await Promise.all([
      timedOut({ timeoutAction: 'AUTO_APPROVE' }, 'COMPLETED'),
      timedOut(escalation, 'CANCELLED'),
    ]);

    expect(await admin.read(expired.session)).toMatchObject({ status: 'REJECTED' });
    expect(await eventsOf(admin, expired.sessionId, 'approval.escalated')).toHaveLength(1);
    expect(expired.run.error).toContain('before the deadline');
  });

  it('lets a reviewer follow the run, without what its session holds', async () => {
    const { approval, path, workflow } = await pausedAt(gate(), { amount: 'Confidential' });
    await first.make(`${approval}/approve`);
    await reaches(admin, path, 'COMPLETED');

    const seen = await first.get(path);
    expect(trailOf(seen.body)).toEqual(['check: COMPLETED', 'after: COMPLETED']);
    expect(seen.body).toMatchObject({ contentHidden: true, input: null, output: null });
    expect(seen.text).not.toContain('Confidential');
    expect(await first.readAll(`/workflows/${workflow.id}/runs`)).toHaveLength(1);
  });

  it('is cancelled by a termination', async () => {
    const { approval, path, session, resume } = await pausedAt(gate());
    await admin.make(`${session}/terminate`);

    expect(await admin.read(approval)).toMatchObject({ status: 'CANCELLED' });
    expect(trailOf(await admin.read(path))).toEqual(['check: CANCELLED']);
    expectProblem(await first.post(resume, { output: 'Late' }), 409, 'ALREADY_DECIDED');
  });
});

describe("a tool's own gate", () => {
  it('still holds after a gate step, and its rejection ends the session', async () => {
    const tool = await given.tool({ requireApproval: true });
    const workflow = await givenWorkflow(admin, [gate(), { type: 'TOOL', tool: tool.name }]);
    const { approval, path, session } = await runUntil(admin, workflow, 'PAUSED');
    await first.make(`${approval}/approve`);
    const { approvalIds } = await reaches(admin, path, 'PAUSED');

    expectProblem(
      await first.post(`${path}/resume`, { output: 'Again' }),
      409,
      'APPROVAL_ID_REQUIRED',
    );
    await first.make(`/approvals/${approvalIds[0]}/reject`, { reason: 'Not today' });

    expect(await admin.read(session)).toMatchObject({ status: 'REJECTED' });
    expect((await admin.read(path)).error).toContain('Not today');
    expect(tool.requests).toEqual([]);
  });

  it('lets an agent go on after a rejection', async () => {
    const agent = await given.agentCalling(await given.tool({ requireApproval: true }));
    const { approval, passedOn } = await pausedAt({ agentId: agent.id, action: 'Go' });
    await first.make(`${approval}/reject`);
    expect(await passedOn()).toEqual(['Done.']);
  });
});

describe.each(['gate step', 'held call'])('resuming a %s', (kind) => {
  async function paused(fields: object) {
    const tool = await given.tool({ gate: fields });
    const step = kind === 'gate step' ? gate(fields) : { type: 'TOOL', tool: tool.name };
    return { tool, ...(await pausedAt(step)) };
  }

  it('is open only to those who may decide it, and only once', async () => {
    const { resume, passedOn, tool } = await paused({ reviewerGroupId: group.id });
    for (const outsider of [admin, (await given.user('operator')).api]) {
      expectProblem(await outsider.post(resume, { output: 'No' }), 403);
    }
    expectInvalid(await first.post(resume, {}), 'output');

    const answers = await Promise.all(
      [first, second].map((api) => api.post(resume, { output: 'Yes' })),
    );
    expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([202, 409]);
    expect(await passedOn()).toEqual(['Yes']);
    expect(tool.requests).toEqual([]);
  });

  it('needs allowModify', async () => {
    const { resume, path } = await paused({ allowModify: false });
    expectInvalid(await first.post(resume, { output: { amount: 40 } }), 'output');
    expect(await admin.read(path)).toMatchObject({ status: 'PAUSED' });
  });

  it('is one vote, and voids those for something else', async () => {
    const { resume, approval, path, passedOn, tool } = await paused({ requiredApprovals: 2 });
    await second.make(`${approval}/approve`);
    await first.make(resume, { output: { token: 'hidden words' } });
    expectProblem(
      await first.post(resume, { output: { token: 'hidden words' } }),
      409,
      'ALREADY_VOTED',
    );

    expect(await admin.read(path)).toMatchObject({ status: 'PAUSED' });
    expect((await second.get(approval)).text).toContain('{"token":"[masked]"}');
    await second.make(`${approval}/approve`);
    expect(await passedOn()).toEqual([{ token: 'hidden words' }]);
    expect(tool.requests).toEqual([]);
  });
});

it('runs a held call after all if its arguments are edited after a resume', async () => {
  const tool = await given.tool({ gate: { requiredApprovals: 2 } });
  const { resume, approval, path } = await pausedAt({ type: 'TOOL', tool: tool.name });
  await first.make(resume, { output: 'Skip it' });

  expect(await second.make(`${approval}/approve`, { arguments: { amount: 1 } })).toMatchObject({
    replacement: null,
  });
  await first.make(`${approval}/approve`);
  await reaches(admin, path, 'COMPLETED');
  expect(tool.requests).toMatchObject([{ body: '{"amount":1}' }]);
});

it("cancels an agent's other held calls on a resume, and waits for the one under way", async () => {
  const released = Promise.withResolvers<void>();
  const slow = await given.tool({
    handle: (_request, response) => released.promise.then(() => sendJson(response, {})),
  });
  const held = await given.tool({ requireApproval: true });
  const calls = [held, held, slow].map(({ name }) => ({ name, arguments: {} }));
  const agent = await given.agent([{ calls }], { tools: [held, slow] });
  const { run, resume, path, passedOn, sessionId } = await pausedAt({
    agentId: agent.id,
    action: 'Go',
  });
  await expect.poll(() => slow.requests).toHaveLength(1);

  await first.make(resume, { output: 'By hand', approvalId: run.approvalIds[1] });
  expect(trailOf(await admin.read(path))).toEqual(['check: RUNNING']);
  released.resolve();

  expect(await passedOn()).toEqual(['By hand']);
  const results = await eventsOf(admin, sessionId, 'tool.finished');
  expect(results.map(({ status }) => status)).toEqual([
    'CANCELLED',
    'CANCELLED',
    'SUCCESS',
    'SUCCESS',
  ]);
  expect([held.requests.length, agent.requests.length]).toEqual([0, 1]);
  expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
});
