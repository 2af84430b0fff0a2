import { afterEach, describe, expect, it } from 'vitest';
import { listeningChannel } from '../support/alerts.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenSchedule } from '../support/schedules.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { eventsOf, reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow, runUntil } from '../support/workflows.ts';

const { admin, given, sql, tools } = await signalboxForFile();
const { api: operator } = await given.user('operator');
const GO = { message: 'Go' };

/** An agent that is in the middle of this many answers, which never end. */
async function talking(count = 1) {
  const agent = await given.agent([{ text: 'On and on', holdUntil: FOREVER }]);
  const sessions: string[] = [];
  while (sessions.length < count)
    sessions.push((await admin.make(`${agent.runs}/background`, GO)).sessionId);
  await expect.poll(() => agent.requests).toHaveLength(count);
  return { ...agent, sessions };
}

const statusOf = async (sessionId: string) => (await admin.read(`/sessions/${sessionId}`)).status;

afterEach(async () => {
  await admin.delete('/emergency-stop');
  await admin.make('/sessions/terminate', { filter: {} });
});

describe('terminating by filter', () => {
  it('counts first if asked, and ends only the live sessions that match', async () => {
    const [chosen, other] = [await talking(6), await talking()];
    const request = { filter: { agentId: chosen.id }, reason: 'Runaway' };

    expect(await operator.make('/sessions/terminate', { ...request, dryRun: true })).toEqual({
      terminated: 6,
    });
    expect(await operator.make('/sessions/terminate', request)).toEqual({ terminated: 6 });
    expect(await operator.make('/sessions/terminate', request)).toEqual({ terminated: 0 });
    await expect
      .poll(() => chosen.requests.filter(({ disconnected }) => disconnected))
      .toHaveLength(6);
    expect(await eventsOf(admin, chosen.sessions[0]!, 'session.terminated')).toEqual([
      { reason: 'Runaway' },
    ]);
    expect(await statusOf(other.sessions[0]!)).toBe('RUNNING');
  });

  it('never takes a missing, mistyped or empty filter for every session', async () => {
    const { sessions } = await talking();
    expectInvalid(await operator.post('/sessions/terminate', {}), 'filter');
    expectProblem(await operator.post('/sessions/terminate', { filter: { agent: 'one' } }), 400);
    expectInvalid(
      await operator.post('/sessions/terminate', { filter: { agentId: '' } }),
      'filter.agentId',
    );
    expect(await statusOf(sessions[0]!)).toBe('RUNNING');
  });
});

describe('a paused agent', () => {
  it('starts no run for a person, a workflow or a schedule, until it is resumed', async () => {
    const agent = await given.agent([{ text: 'Done.' }]);
    const { path, showsRuns } = await givenSchedule(admin, agent, { maxRetries: 3 });
    const workflow = await givenWorkflow(admin, [{ agentId: agent.id, action: 'Go' }]);
    expect(
      await operator.make(`/agents/${agent.id}/pause`, { reason: 'Under review' }),
    ).toMatchObject({ paused: { reason: 'Under review' } });

    expect(expectProblem(await admin.post(agent.runs, GO), 409, 'AGENT_PAUSED').detail).toContain(
      'Under review',
    );
    expect((await runUntil(admin, workflow, 'FAILED')).run.error).toContain('Under review');
    await admin.make(`${path}/run`);
    await showsRuns('SKIPPED');
    expect(agent.requests).toEqual([]);

    expect(await operator.make(`/agents/${agent.id}/resume`)).toMatchObject({ paused: null });
    expect(await admin.make(agent.runs, GO)).toMatchObject({ status: 'COMPLETED' });
  });

  it('has its live runs terminated if that is asked for, also inside workflows', async () => {
    const agent = await talking();
    const { sessionId } = await runUntil(
      admin,
      await givenWorkflow(admin, [{ agentId: agent.id, action: 'Go' }]),
      'RUNNING',
    );
    await expect.poll(() => agent.requests).toHaveLength(2);
    const statuses = () => Promise.all([...agent.sessions, sessionId].map(statusOf));

    await operator.make(`/agents/${agent.id}/pause`);
    expect(await statuses()).toEqual(['RUNNING', 'RUNNING']);
    await operator.make(`/agents/${agent.id}/pause`, { terminate: true });
    expect(await statuses()).toEqual(['TERMINATED', 'TERMINATED']);
  });
});

describe('the emergency stop', () => {
  it('ends every live session, and lets nothing start until it is lifted', async () => {
    const channel = await listeningChannel(admin, tools, { groupId: (await given.group()).id });
    const [running, paused] = [await talking(), await given.pausedRun()];
    const quick = await given.agent([{ text: 'Done.' }]);
    const workflow = await givenWorkflow(admin, [{ type: 'TRANSFORM', template: 'x' }]);
    const { path, showsRuns } = await givenSchedule(admin, quick);

    expect(await operator.make('/emergency-stop', { reason: 'Leak' })).toMatchObject({
      active: true,
      terminated: 2,
    });
    expect(await admin.make('/emergency-stop', { reason: 'Again' })).toMatchObject({
      reason: 'Leak',
      terminated: 0,
    });
    await expect.poll(() => running.requests).toMatchObject([{ disconnected: true }]);
    expect(await admin.read(paused.approval)).toMatchObject({
      status: 'CANCELLED',
    });
    expect((await admin.read(paused.status)).error).toContain('Leak');
    expectProblem(await admin.post(quick.runs, GO), 409, 'EMERGENCY_STOP');
    expectProblem(
      await admin.post(`/workflows/${workflow.id}/run`, { input: '' }),
      409,
      'EMERGENCY_STOP',
    );
    await admin.make(`${path}/run`);
    await showsRuns('SKIPPED');

    expect((await operator.delete('/emergency-stop')).body).toMatchObject({ active: false });
    expect(await admin.make(quick.runs, GO)).toMatchObject({ status: 'COMPLETED' });
    expect(await channel.queuedEvents()).toEqual(['emergency.stopped', 'emergency.lifted']);
  });

  it('lets no tool or model be called in a session that it has not reached yet', async () => {
    const [approved, rejected] = [await given.pausedRun(), await given.pausedRun()];
    // As if the server had died between pulling the stop and ending the sessions.
    await sql(
      `UPDATE organisation SET emergency_stop = '{"since": "2027-01-01T00:00:00Z", "by": "X", "reason": null}'`,
    );
    await admin.make(`${approved.approval}/approve`);
    await admin.make(`${rejected.approval}/reject`);

    for (const { session, tool, agent } of [approved, rejected]) {
      await reaches(admin, session, 'TERMINATED');
      expect([tool.requests.length, agent.requests.length]).toEqual([0, 1]);
    }
  });
});

it('lists the costliest and the longest running sessions that the caller may see', async () => {
  const oldest = await talking();
  const tool = await given.tool();
  const busy = await given.agent(
    [{ calls: [{ name: tool.name, arguments: {} }] }, { text: 'On', holdUntil: FOREVER }],
    { tools: [tool] },
  );
  const { api: member } = await given.user('member');
  const { sessionId } = await member.make(`${busy.runs}/background`, GO);
  await expect.poll(() => busy.requests).toHaveLength(2);
  await given.pausedRun();

  expect(await operator.read('/insights/live-sessions')).toMatchObject({
    running: 2,
    waiting: 1,
    costliest: [{ id: sessionId }, { id: oldest.sessions[0] }],
    longest: [{ id: oldest.sessions[0] }, { id: sessionId }],
  });
  expect(await member.read('/insights/live-sessions')).toMatchObject({
    running: 1,
    waiting: 0,
    longest: [{ id: sessionId }],
  });
});
