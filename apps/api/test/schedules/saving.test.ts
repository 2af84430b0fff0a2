import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { Database, SYSTEM } from '../../src/platform/index.ts';
import { ScheduleRow } from '../../src/schedules/definitions/schedule.entity.ts';
import { listeningChannel } from '../support/alerts.ts';
import { byName } from '../support/loopback.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenSchedule } from '../support/schedules.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';
import { givenWorkflow } from '../support/workflows.ts';

const { admin, given, server, tools } = await signalboxForFile();
const agent = await given.agent([{ text: 'Done.' }]);
const valid = {
  name: 'Report',
  targetType: 'agent',
  targetId: agent.id,
  cronExpression: '@yearly',
};

describe('the preview', () => {
  it.skipIf(!hasTestData('the cron cases'))('passes every recorded case', async () => {
    const cases: any[] = JSON.parse(readTestData('cron/cases.json'));
    expect(cases).toHaveLength(52);

    for (const { id, expression, timezone, from, next, invalid } of cases) {
      const answer = await admin.post('/schedules/preview', {
        cronExpression: expression,
        timezone,
        from,
      });
      const outcome = answer.body.next?.map(Date.parse) ?? answer.body.errors[0].path;
      expect(outcome, id).toEqual(invalid ? 'cronExpression' : next.map(Date.parse));
    }
  });

  it('moves a fixed time out of a gap, and reads the expression back', async () => {
    const request = {
      cronExpression: '15 2 * * *',
      timezone: 'europe/paris',
      from: '2029-03-24T12:00:00Z',
      count: 2,
    };
    expect(await admin.make('/schedules/preview', request)).toEqual({
      next: ['2029-03-25T01:00:00.000Z', '2029-03-26T00:15:00.000Z'],
      description: 'At 02:15, every day',
      timezone: 'Europe/Paris',
    });
  });
});

describe('a schedule', () => {
  it("has its defaults, and the organisation's zone as it was when it was made", async () => {
    await admin.patch('/settings', { timezone: 'Asia/Kolkata' });
    const created = await admin.post('/schedules', valid);
    await admin.patch('/settings', { timezone: 'UTC' });

    expect(created.status).toBe(201);
    expect(await admin.read(`/schedules/${created.body.id}`)).toMatchObject({
      targetType: 'AGENT',
      targetName: agent.id,
      timezone: 'Asia/Kolkata',
      nextDueAt: expect.stringMatching(/-12-31T18:30:00.000Z$/),
      enabled: true,
      maxRetries: 0,
      retryDelaySeconds: 60,
      allowConcurrent: false,
      catchUp: 'LATEST',
      userId: null,
    });
  });

  it.each([
    ['cronExpression', 'five fields', { cronExpression: '0 0 12 * * *' }],
    ['cronExpression', 'never fire', { cronExpression: '0 0 30 2 *', enabled: false }],
    [
      'cronExpression',
      'never fire in America',
      { cronExpression: '*/5 2 * 3 0#2', timezone: 'America/New_York' },
    ],
    ['timezone', 'no time zone "Mars/Olympus"', { timezone: 'Mars/Olympus' }],
    ['timezone', 'no time zone', { timezone: '+02:00' }],
    ['inputTemplate', 'no variable "env.HOME"', { inputTemplate: 'For {{ env.HOME }}' }],
    [
      'inputTemplate',
      'no variable "constructor"',
      { inputTemplate: { deep: ['{{constructor}}'] } },
    ],
    ['inputTemplate', '"date" is not closed. Write {{date}}', { inputTemplate: 'For {{date}.' }],
    ['inputTemplate', '"date" is not closed', { inputTemplate: '{{ date and {{datetime}}' }],
    [
      'inputTemplate',
      '"team" is not closed',
      { inputTemplate: '{"for":{"team":"{{team}"}}', variables: { team: 'Sales' } },
    ],
    ['failureWebhookUrl', '127.0.0.1 is not a public address', { failureWebhookUrl: tools.url }],
    [
      'failureWebhookUrl',
      'SIGNALBOX_ALLOW_HOSTS',
      { failureWebhookUrl: tools.url.replace('127.0.0.1', '[::ffff:127.0.0.1]') },
    ],
    ['variables.date', 'built in', { variables: { date: 'today' } }],
    ['targetId', 'no agent', { targetId: 'missing' }],
    ['targetId', 'no workflow', { targetType: 'WORKFLOW' }],
    ['userId', 'no active user', { userId: randomUUID() }],
    ['alertChannelIds', 'no channel', { alertChannelIds: [randomUUID()] }],
  ])('is refused with its field %s: %s', async (field, cause, change) => {
    const { path, schedule } = await givenSchedule(admin, agent);

    expect(
      expectInvalid(await admin.post('/schedules', { ...valid, ...change }), field).detail,
    ).toContain(cause);
    expectInvalid(await admin.patch(path, change), field);
    expect(await admin.read(path)).toEqual(schedule);
  });

  it.each([
    '{"report":{"date":"{{date}}"}}',
    'Answer like {"report":{"date":{"day":1}}} for {{date}}',
    'The sets {{a}, {b}} and {{dates}, {c}}',
    '{{{date}}}',
  ])('takes an input whose other braces are no variable: %s', async (inputTemplate) => {
    expect(await admin.make('/schedules', { ...valid, inputTemplate })).toMatchObject({
      inputTemplate,
    });
  });

  it('can be paused although its stored input and webhook would now be refused', async () => {
    const { path, schedule } = await givenSchedule(admin, agent);
    const stored = { inputTemplate: 'For {{date}', failureWebhookUrl: tools.url };
    await server.app.get(Database).repository(SYSTEM, ScheduleRow).update(schedule.id, stored);

    expect((await admin.patch(path, { ...stored, enabled: false })).body).toMatchObject({
      ...stored,
      enabled: false,
    });
  });

  it('keeps its target and its channels from being deleted, until it is deleted itself', async () => {
    const own = await given.agent([]);
    const workflow = await givenWorkflow(admin, []);
    const channel = await listeningChannel(admin, tools);
    const schedules = [
      await givenSchedule(admin, own, { name: 'Nightly', alertChannelIds: [channel.id] }),
      await givenSchedule(admin, workflow, { name: 'Nightly', targetType: 'WORKFLOW' }),
    ];
    const used = [`/agents/${own.id}`, `/workflows/${workflow.id}`, `/channels/${channel.id}`];

    for (const path of used) {
      expect(expectProblem(await admin.delete(path), 409, 'IN_USE').detail).toContain(
        'the schedule "Nightly"',
      );
    }
    for (const path of [...schedules.map((each) => each.path), ...used]) {
      expect((await admin.delete(path)).status).toBe(200);
    }
  });

  it('shows a viewer only the origin of its webhook', async () => {
    const origin = byName(tools.url);
    const { path } = await givenSchedule(admin, agent, { failureWebhookUrl: `${origin}/a-secret` });
    expect((await (await given.user('viewer')).api.read(path)).failureWebhookUrl).toBe(origin);
  });
});

describe("a user's identity", async () => {
  const [owner, other] = [await given.user('operator'), await given.user('operator')];

  it('is lent only by that user or an administrator, and only if they may run the target', async () => {
    const lent = { ...valid, userId: owner.id };
    expectProblem(await other.api.post('/schedules', lent), 403);
    expect((await owner.api.post('/schedules', lent)).status).toBe(201);
    expect((await admin.post('/schedules', lent)).status).toBe(201);
    expectInvalid(
      await admin.post('/schedules', { ...valid, userId: (await given.user('viewer')).id }),
      'userId',
    );
  });

  it('keeps others from changing what the schedule runs, but not from pausing it', async () => {
    const { path } = await givenSchedule(owner.api, agent, {
      userId: owner.id,
      variables: { team: 'a' },
    });
    const changes = [
      { inputTemplate: 'Something else' },
      { variables: { team: 'b' } },
      { targetId: (await given.agent([])).id },
      { userId: other.id },
      { userId: null },
    ];

    for (const change of changes) expectProblem(await other.api.patch(path, change), 403);
    expect((await other.api.patch(path, { enabled: false, variables: { team: 'a' } })).status).toBe(
      200,
    );
    expect((await owner.api.patch(path, changes[0])).status).toBe(200);
  });

  it('runs with the rights that the user has then', async () => {
    const user = await given.user('member');
    const { path, showsRuns } = await givenSchedule(admin, agent, { userId: user.id });
    await admin.make(`${path}/run`);
    const [run] = await showsRuns('COMPLETED');
    expect(await user.api.read(`/sessions/${run.sessionId}`)).toMatchObject({
      userId: user.id,
      origin: 'SCHEDULE',
    });

    await admin.patch(`/users/${user.id}`, { role: 'viewer' });
    await admin.make(`${path}/run`);
    await showsRuns('COMPLETED', 'FAILED_FINAL');
    await admin.patch(`/users/${user.id}`, { role: 'member', disabled: true });
    await admin.make(`${path}/run`);

    expect((await showsRuns('COMPLETED', 'FAILED_FINAL', 'FAILED_FINAL')).slice(1)).toMatchObject([
      { sessionId: null, reason: expect.stringContaining('agents:run') },
      { sessionId: null, reason: expect.stringContaining('disabled') },
    ]);
  });
});
