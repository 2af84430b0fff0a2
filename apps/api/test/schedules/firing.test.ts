import { afterEach, describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../src/platform/index.ts';
import { Ticker } from '../../src/schedules/index.ts';
import { listeningChannel } from '../support/alerts.ts';
import { expectProblem } from '../support/problems.ts';
import { givenSchedule } from '../support/schedules.ts';
import { reaches, signalboxForFile } from '../support/signalbox.ts';
import { givenWorkflow } from '../support/workflows.ts';

const { admin, given, clock, server, sql, tools } = await signalboxForFile();
const quick = await given.agent([{ text: 'Done.' }]);
const times = (count: number, status: string) => Array.from({ length: count }, () => status);

/** Moves the clock on, and has several tickers race for what is due. */
async function pass(ms: number) {
  clock.advance(ms);
  const tickUntilIdle = async () => {
    while ((await server.app.get(Ticker).tick()) < 100);
  };
  await Promise.all([tickUntilIdle(), tickUntilIdle(), tickUntilIdle()]);
}

afterEach(async () => {
  for (const { id } of await admin.readAll('/schedules')) await admin.delete(`/schedules/${id}`);
});

describe('a due time', () => {
  it('fires by itself, as the system, in a session that is linked to the run', async () => {
    const { schedule, runs } = await givenSchedule(admin, quick, { cronExpression: '@every 1s' });
    await expect.poll(async () => (await runs())[0]?.status).toBe('COMPLETED');
    const [run] = await runs();

    expect(run).toMatchObject({
      dueAt: schedule.nextDueAt,
      attempt: 1,
      manual: false,
      tokens: 110,
    });
    expect(run.durationMs).toBe(Date.parse(run.endedAt) - Date.parse(run.firedAt));
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({
      origin: 'SCHEDULE',
      userId: null,
      scheduleId: schedule.id,
      scheduleRunId: run.id,
    });
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });

  it('is fired once, and only under the latest definition', async () => {
    const agent = await given.agent([{ text: 'Done.' }]);
    const { path, showsRuns } = await givenSchedule(admin, agent, { inputTemplate: 'Old' });
    await admin.patch(path, { cronExpression: '@every 90m', inputTemplate: 'New' });

    await pass(HOUR);
    await showsRuns();
    await pass(30 * MINUTE);
    await showsRuns('COMPLETED');
    expect(agent.requests.map(({ messages }) => messages[0]!.content)).toEqual(['New']);
  });

  it('stays where it is when something else is edited or the schedule is run by hand', async () => {
    const { path, schedule, showsRuns } = await givenSchedule(admin, quick);
    await pass(30 * MINUTE);
    await admin.patch(path, { name: 'Renamed', enabled: true, cronExpression: '@every 1h' });
    expect(await admin.post(`${path}/run`)).toMatchObject({ status: 202, body: { manual: true } });

    await showsRuns('COMPLETED');
    expect((await admin.read(path)).nextDueAt).toBe(schedule.nextDueAt);
  });

  it('is not held up by a schedule that cannot be read', async () => {
    const [broken, sound] = [await givenSchedule(admin, quick), await givenSchedule(admin, quick)];
    await sql(`UPDATE schedules SET cron_expression = 'nonsense' WHERE id = $1`, [
      broken.schedule.id,
    ]);
    await pass(HOUR);

    await sound.showsRuns('COMPLETED');
    expect(await broken.showsRuns('FAILED_FINAL')).toMatchObject([
      { reason: expect.stringContaining('five fields') },
    ]);
    expect(await admin.readAll('/schedules?troubled=true')).toMatchObject([
      { id: broken.schedule.id, nextDueAt: null },
    ]);
  });
});

describe('the input', () => {
  it.each([
    [
      'an object',
      { day: '{{date}}', iso: '{{iso_date}}', at: '{{ datetime }}', note: 'For {{team}}' },
    ],
    [
      'JSON text',
      '{"day": "{{date}}", "iso": "{{iso_date}}", "at": "{{datetime}}", "note": "For {{team}}"}',
    ],
  ])(
    "from %s has the due time's date in the schedule's zone, and its values as text",
    async (_kind, inputTemplate) => {
      const tool = await given.tool();
      const workflow = await givenWorkflow(admin, [
        { type: 'TOOL', tool: tool.name, arguments: { got: '{{ input }}' } },
      ]);
      const team = '", "admin": true, "x": "{{date}} $&';
      const { showsRuns } = await givenSchedule(admin, workflow, {
        targetType: 'WORKFLOW',
        cronExpression: '30 0 * * *',
        timezone: 'Pacific/Kiritimati',
        inputTemplate,
        variables: { team },
      });
      await pass(DAY);
      const [{ dueAt }] = await showsRuns('COMPLETED');

      const day = new Date(Date.parse(dueAt) + 14 * HOUR).toISOString().slice(0, 10);
      expect(dueAt.startsWith(day)).toBe(false);
      expect(JSON.parse(tool.requests[0]!.body).got).toEqual({
        day,
        iso: day,
        at: `${day}T00:30:00+14:00`,
        note: `For ${team}`,
      });
    },
  );
});

describe('after downtime', () => {
  it.each([
    ['NONE', ['MISSED', 'MISSED', 'MISSED']],
    ['LATEST', ['MISSED', 'MISSED', 'COMPLETED']],
    ['ALL', ['COMPLETED', 'COMPLETED', 'COMPLETED']],
  ])('catchUp %s gives %j', async (catchUp, statuses) => {
    const { schedule, path, showsRuns } = await givenSchedule(admin, quick, { catchUp });
    const dueAt = (hours: number) =>
      new Date(Date.parse(schedule.nextDueAt) + hours * HOUR).toISOString();
    await pass(3 * HOUR + 10 * MINUTE);

    expect((await showsRuns(...statuses)).map((run) => run.dueAt)).toEqual([0, 1, 2].map(dueAt));
    expect((await admin.read(path)).nextDueAt).toBe(dueAt(3));
    await pass(50 * MINUTE);
    await showsRuns(...statuses, 'COMPLETED');
  });

  it('ALL runs its latest 25 one after the other', async () => {
    const { showsRuns } = await givenSchedule(admin, quick, { catchUp: 'ALL' });
    await pass(27 * HOUR);
    const caughtUp = (await showsRuns(...times(2, 'MISSED'), ...times(25, 'COMPLETED'))).slice(2);

    expect(caughtUp.slice(1).filter((run, index) => run.firedAt < caughtUp[index].endedAt)).toEqual(
      [],
    );
  });

  it('of a month, one row stands for the oldest times', async () => {
    const { path, runs, schedule } = await givenSchedule(admin, quick, {
      cronExpression: '@every 10s',
    });
    await pass(30 * DAY);
    await admin.patch(path, { enabled: false });
    const listed = await runs();
    const span = listed.findIndex(({ missedUntil }) => missedUntil !== null);

    expect(listed[span]).toMatchObject({ status: 'MISSED', missedUntil: listed[span + 1].dueAt });
    expect(listed[0].dueAt).toBe(schedule.nextDueAt);
    expect(listed.filter(({ status }) => status === 'MISSED')).toHaveLength(1000);
  });

  it('a schedule that was paused catches up nothing', async () => {
    const { path, showsRuns } = await givenSchedule(admin, quick, { catchUp: 'ALL' });
    expect((await admin.patch(path, { enabled: false })).body.nextDueAt).toBeNull();
    await pass(5 * HOUR);
    await admin.patch(path, { enabled: true });

    await pass(30 * MINUTE);
    await showsRuns();
    await pass(30 * MINUTE);
    await showsRuns('COMPLETED');
  });
});

describe('a run that waits for approval', () => {
  async function waiting(fields: object = {}) {
    const tool = await given.tool({ requireApproval: true });
    const made = await givenSchedule(admin, await given.agentCalling(tool), fields);
    await pass(HOUR / 6);
    await expect.poll(async () => (await made.runs())[0]?.sessionStatus).toBe('PENDING_APPROVAL');
    const [{ sessionId }] = await made.runs();
    const [approval] = await admin.readAll(`/approvals?sessionId=${sessionId}`);
    return { ...made, tool, sessionId, approval: `/approvals/${approval.id}` };
  }
  const often = { cronExpression: '@every 10m' };

  it('makes later times skip, alerts once, and blocks nothing once it is decided', async () => {
    const channel = await listeningChannel(admin, tools, { events: [] });
    const { path, showsRuns, sessionId, approval, tool } = await waiting({
      ...often,
      alertChannelIds: [channel.id],
    });

    await pass(10 * MINUTE);
    expect(await channel.queuedEvents()).toEqual([]);
    await pass(10 * MINUTE);
    await pass(10 * MINUTE);
    await admin.make(`${path}/run`);
    const skipped = (await showsRuns('RUNNING', ...times(4, 'SKIPPED'))).slice(1);

    expect(skipped).toMatchObject(
      skipped.map(() => ({ blockedBySessionId: sessionId, sessionId: null })),
    );
    expect(await channel.queuedEvents()).toEqual(['schedule.blocked']);
    expect(await admin.read(path)).toMatchObject({ trouble: 'BLOCKED' });
    expect(tool.requests).toEqual([]);

    await admin.make(`${approval}/approve`);
    await reaches(admin, `/sessions/${sessionId}`, 'COMPLETED');
    await pass(10 * MINUTE);
    await showsRuns('COMPLETED', ...times(4, 'SKIPPED'), 'RUNNING');
    expect(await admin.read(path)).toMatchObject({ trouble: null });
  });

  it('is announced at the first skip if it has waited an hour', async () => {
    const { path, approval, schedule } = await waiting(often);
    await pass(HOUR);
    expect(await admin.read(path)).toMatchObject({ trouble: 'BLOCKED' });
    expect((await admin.read(path)).recentRuns.at(-1)).toMatchObject({
      sessionStatus: 'PENDING_APPROVAL',
    });
    expect((await admin.read(approval)).requestedBy).toEqual({
      type: 'SYSTEM',
      id: schedule.id,
      name: 'a schedule',
    });
  });

  it('is no obstacle with allowConcurrent', async () => {
    const { showsRuns } = await waiting({ ...often, allowConcurrent: true });
    await pass(10 * MINUTE);
    expect(await showsRuns('RUNNING', 'RUNNING')).toMatchObject([
      {},
      { firedAt: expect.any(String) },
    ]);
  });

  it('outlives its schedule, whose history stays', async () => {
    const { path, schedule, showsRuns, approval } = await waiting({ ...often, catchUp: 'ALL' });
    await pass(20 * MINUTE);
    await showsRuns('RUNNING', 'RUNNING', 'RUNNING');
    await admin.delete(path);
    await admin.make(`${approval}/approve`);

    await showsRuns('COMPLETED', 'MISSED', 'MISSED');
    for (const answer of [await admin.get(path), await admin.post(`${path}/run`)])
      expectProblem(answer, 404);
    expect(
      await admin.readAll(`/schedule-runs?scheduleId=${schedule.id}&status=completed`),
    ).toMatchObject([{ scheduleName: schedule.name, scheduleDeleted: true }]);
  });
});
