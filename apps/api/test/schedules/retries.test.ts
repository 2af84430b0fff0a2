import { describe, expect, it } from 'vitest';
import { DAY } from '../../src/platform/index.ts';
import { Retries } from '../../src/schedules/firing/retries.ts';
import { listeningChannel } from '../support/alerts.ts';
import { unique } from '../support/given.ts';
import { byName, sendJson } from '../support/loopback.ts';
import { givenSchedule } from '../support/schedules.ts';
import { signalboxForFile, startSignalbox } from '../support/signalbox.ts';
import { givenWorkflow } from '../support/workflows.ts';

const { admin, given, clock, server, tools } = await signalboxForFile({
  SIGNALBOX_ALLOW_HOSTS: '127.0.0.1',
});
const REFUSAL = { status: 400, text: 'No such model' };

/** A schedule that has been run by hand, and will not be due. */
async function triggered(target: { id: string }, fields: object = {}) {
  const hook = unique('hook');
  const failures = tools.route(hook);
  const made = await givenSchedule(admin, target, {
    enabled: false,
    maxRetries: 2,
    retryDelaySeconds: 0,
    failureWebhookUrl: `${tools.url}/${hook}`,
    ...fields,
  });
  await admin.make(`${made.path}/run`);
  return { ...made, failures };
}

describe('a run that fails', () => {
  it('is retried in new sessions, and its last failure is reported once everywhere', async () => {
    const [chosen, other] = [
      await listeningChannel(admin, tools),
      await listeningChannel(admin, tools),
    ];
    const { schedule, path, showsRuns, runs, failures } = await triggered(
      await given.agent([REFUSAL]),
      { alertChannelIds: [chosen.id] },
    );
    const attempts = await showsRuns('FAILED', 'FAILED', 'FAILED_FINAL');
    const [{ id: scheduleRunId, dueAt }] = attempts;

    expect(attempts).toMatchObject([1, 2, 3].map((attempt) => ({ attempt, scheduleRunId, dueAt })));
    expect(new Set(attempts.map(({ sessionId }) => sessionId)).size).toBe(3);
    expect(await admin.read(`/sessions/${attempts[2].sessionId}`)).toMatchObject({
      status: 'FAILED',
      scheduleRunId,
    });

    await expect.poll(async () => (await runs())[2].webhookOutcome).toBe('Delivered');
    const data = {
      scheduleId: schedule.id,
      scheduleRunId,
      attempt: 3,
      status: 'FAILED_FINAL',
      reason: expect.stringContaining('No such model'),
    };
    expect(failures.map(({ body }) => JSON.parse(body))).toMatchObject([
      { type: 'schedule.failed', data },
    ]);
    await expect.poll(chosen.heard).toMatchObject([{ type: 'schedule.failed', data }]);
    expect(await other.queuedEvents()).toEqual([]);
    expect(await admin.read(path)).toMatchObject({ trouble: 'FAILING' });

    const titlesFor = async (role: string) =>
      (await (await given.user(role)).api.readAll('/notifications')).map(({ title }) => title);
    expect(await titlesFor('operator')).toEqual([`Schedule failed: ${schedule.name}`]);
    expect(await titlesFor('reviewer')).toEqual([]);
    expect((await (await given.user('viewer')).api.readAll(`${path}/runs`))[0].reason).toBeNull();
  });

  it('waits twice as long each time, with the date of its due time, and counts once', async () => {
    const agent = await given.agent([REFUSAL, REFUSAL, { text: 'Done.' }]);
    const { schedule, showsRuns, failures } = await triggered(agent, {
      inputTemplate: 'Report for {{date}}',
      retryDelaySeconds: 600,
      retryBackoff: 'exponential',
    });
    const waits: number[] = [];
    for (const statuses of [['RETRYING'], ['FAILED', 'RETRYING']]) {
      const { id, retryAt, endedAt } = (await showsRuns(...statuses)).at(-1);
      waits.push(Math.round((Date.parse(retryAt) - Date.parse(endedAt)) / 1000));
      clock.advance(DAY);
      await Promise.all([1, 2].map(() => server.app.get(Retries).run({ attemptId: id })));
    }
    const [{ dueAt }] = await showsRuns('FAILED', 'FAILED', 'COMPLETED');

    expect(waits).toEqual([600, 1200]);
    expect(new Set(agent.requests.map(({ messages }) => messages[0]!.content))).toEqual(
      new Set([`Report for ${dueAt.slice(0, 10)}`]),
    );
    expect(failures).toEqual([]);
    expect(await admin.read(`/schedule-runs/stats?scheduleId=${schedule.id}`)).toMatchObject({
      completed: 1,
      failed: 0,
      retries: 2,
      successRate: 1,
      tokens: 110,
      durations: [{ status: 'FAILED' }, { status: 'FAILED' }, { status: 'COMPLETED' }],
    });
  });

  it('is reported if a brake keeps its retry from starting', async () => {
    const agent = await given.agent([REFUSAL]);
    const { showsRuns, failures } = await triggered(agent, { retryDelaySeconds: 600 });
    const [{ id }] = await showsRuns('RETRYING');
    await admin.make(`/agents/${agent.id}/pause`);
    await server.app.get(Retries).run({ attemptId: id });

    expect((await showsRuns('FAILED', 'FAILED_FINAL'))[1].reason).toContain('paused');
    await expect.poll(() => failures).toHaveLength(1);
  });

  it('blocks the next run while it waits, and is dropped with its schedule', async () => {
    const { path, schedule, showsRuns } = await triggered(await given.agent([REFUSAL]), {
      retryDelaySeconds: 600,
    });
    const [{ sessionId }] = await showsRuns('RETRYING');
    expect(await admin.make(`${path}/run`)).toMatchObject({
      status: 'SKIPPED',
      blockedBySessionId: sessionId,
    });

    await admin.delete(path);
    await showsRuns('FAILED', 'SKIPPED');
    expect(await admin.read(`/schedule-runs/stats?scheduleId=${schedule.id}`)).toMatchObject({
      failed: 1,
      skipped: 1,
      successRate: 0,
    });
  });
});

describe('a run that is stopped', () => {
  const gated = (gate: object = {}) => givenWorkflow(admin, [{ type: 'APPROVAL', gate }]);

  it.each(['terminate', 'reject'])(
    'by a person who says %s is neither retried nor reported',
    async (verb) => {
      const { path, runs, showsRuns } = await triggered(await gated(), { targetType: 'WORKFLOW' });
      await expect.poll(async () => (await runs())[0].sessionStatus).toBe('PENDING_APPROVAL');
      const [{ sessionId }] = await runs();
      const [approval] = await admin.readAll(`/approvals?sessionId=${sessionId}`);

      const subject = verb === 'reject' ? `/approvals/${approval.id}` : `/sessions/${sessionId}`;
      await admin.make(`${subject}/${verb}`, { reason: 'Not tonight' });

      expect(await showsRuns('FAILED')).toMatchObject([
        { reason: expect.stringMatching(/Admin key: Not tonight/), retryAt: null },
      ]);
      expect(await admin.read(path)).toMatchObject({ trouble: null });
    },
  );

  it('by a brake or a deadline is reported, and not retried', async () => {
    const tool = await given.tool();
    const looping = await given.agent([{ calls: [{ name: tool.name, arguments: {} }] }], {
      tools: [tool],
    });
    const stopped = [
      await triggered(looping),
      await triggered(await gated({ timeoutSeconds: 1 }), { targetType: 'WORKFLOW' }),
    ];

    for (const { showsRuns, failures } of stopped) {
      await showsRuns('FAILED_FINAL');
      await expect.poll(() => failures).toHaveLength(1);
    }
    expect((await stopped[0]!.runs())[0].reason).toContain('maxRepeats');
  });
});

describe('the failure webhook', () => {
  it('is called again after an error, under the same id', async () => {
    const requests = tools.route('flaky', (_request, response) =>
      sendJson(response, {}, requests.length === 1 ? 503 : 200),
    );
    const { runs } = await triggered(await given.agent([REFUSAL]), {
      maxRetries: 0,
      failureWebhookUrl: `${tools.url}/flaky`,
    });

    await expect.poll(async () => (await runs())[0].webhookOutcome).toBe('Delivered');
    const [{ id }] = await runs();
    expect(requests.map(({ headers }) => headers['webhook-id'])).toEqual([id, id]);
  });

  it('does not reach a name whose address is private and not listed', async () => {
    await using strict = await startSignalbox();
    const requests = strict.tools.route('private');
    const { path, runs } = await givenSchedule(strict.admin, await strict.given.agent([REFUSAL]), {
      failureWebhookUrl: `${byName(strict.tools.url)}/private`,
    });
    await strict.admin.make(`${path}/run`);

    await expect
      .poll(async () => (await runs())[0].webhookOutcome)
      .toMatch(/^Not delivered: .*SIGNALBOX_ALLOW_HOSTS/);
    expect(requests).toEqual([]);
  });
});
