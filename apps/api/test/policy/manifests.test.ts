import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../src/platform/index.ts';
import { unique } from '../support/given.ts';
import { activate, manifestOf, OutsideAgent } from '../support/outside.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { givenRule } from '../support/rules.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';

const { admin, given, clock } = await signalboxForFile();

async function declared(requested: string[], rest: object = {}) {
  const manifest = await activate(admin, manifestOf(unique('declared'), requested, rest));
  return { manifest, agent: await OutsideAgent.of(admin, manifest.agentId) };
}

/** In a session of its own, so that no brake has a say. */
async function actionOf(agent: OutsideAgent, tool: string): Promise<string> {
  return (await agent.check(tool, {}, { sessionId: null })).action;
}

function moveClockTo(hour: number, minute = 0): void {
  clock.advance(DAY - (clock.now().getTime() % DAY) + hour * HOUR + minute * MINUTE);
}

describe('a manifest', () => {
  it('governs its agent only while it is active', async () => {
    const id = unique('declared');
    const answer = await admin.post('/manifests', manifestOf(id, ['crm:read']));
    const agent = await OutsideAgent.of(admin, id);
    const move = (verb: string) => admin.post(`/manifests/${answer.body.id}/${verb}`);
    const after = async (verb: string) => [
      (await move(verb)).body.status,
      await actionOf(agent, 'crm:read'),
    ];

    expect(answer).toMatchObject({ status: 201, body: { agentId: id, status: 'PENDING' } });
    expect((await admin.read(`/agents/${id}`)).kind).toBe('EXTERNAL');
    expect(await agent.check('crm:read')).toMatchObject({
      action: 'BLOCK',
      reason: expect.stringContaining('not been activated'),
    });
    expectProblem(await move('suspend'), 409, 'WRONG_STATUS');
    expect(await after('activate')).toEqual(['ACTIVE', 'ALLOW']);
    expect(await after('suspend')).toEqual(['SUSPENDED', 'BLOCK']);
    expect(await after('activate')).toEqual(['ACTIVE', 'ALLOW']);
    expect(await after('revoke')).toEqual(['REVOKED', 'BLOCK']);
    expectProblem(await move('activate'), 409, 'WRONG_STATUS');
  });

  it('is known by the hash of its content, however that is spelt', async () => {
    const canonical =
      '{"agent":{"id":"hashed","name":"Hashed"},"capabilities":{"requested":["a:b"]}}';

    const first = await admin.make('/manifests', canonical);
    const second = await admin.make('/manifests', {
      capabilities: { requested: ['a:b'] },
      agent: { name: 'Hashed', id: 'hashed' },
    });

    expect(first.hash).toBe(createHash('sha256').update(canonical).digest('hex'));
    expect(second.id).toBe(first.id);
  });

  it('shows its differences in a new version, which counts only once it is activated', async () => {
    const { manifest, agent } = await declared(['crm:read', 'email:read'], {
      constraints: { max_actions_per_day: 50 },
    });

    const next = await admin.make(
      '/manifests',
      manifestOf(agent.id, ['crm:update', 'crm:read'], {
        constraints: { max_actions_per_day: 90 },
      }),
    );

    expect(next).toMatchObject({
      status: 'PENDING',
      version: 2,
      comparedWith: { id: manifest.id },
    });
    expect(next.differences).toEqual([
      { path: 'capabilities.requested', kind: 'ADDED', before: null, after: 'crm:update' },
      { path: 'capabilities.requested', kind: 'REMOVED', before: 'email:read', after: null },
      { path: 'constraints.max_actions_per_day', kind: 'CHANGED', before: 50, after: 90 },
    ]);
    const actions = async () => [
      await actionOf(agent, 'crm:update'),
      await actionOf(agent, 'email:read'),
    ];
    expect(await actions()).toEqual(['BLOCK', 'ALLOW']);
    await admin.make(`/manifests/${next.id}/activate`);
    expect(await actions()).toEqual(['ALLOW', 'BLOCK']);
    expect((await admin.read(`/manifests/${manifest.id}`)).status).toBe('SUPERSEDED');
  });

  it('asks for approval, but grants no capability by doing so', async () => {
    const { agent, manifest } = await declared(['mail:send', 'mail:read', 'doc:*'], {
      constraints: { require_human_approval: ['mail:send', 'crm:delete'] },
      action_types: {
        signing: {
          tools: ['doc:sign'],
          require_approval: true,
          escalation_reason: 'Counsel signs',
        },
        reading: { tools: ['mail:read'], auto_approve: true },
      },
    });
    await givenRule(admin, 'ALLOW');
    const expected = {
      'mail:send': 'ESCALATE',
      'doc:sign': 'ESCALATE',
      signing: 'ESCALATE',
      'mail:read': 'ALLOW',
      'doc:read': 'ALLOW',
      'crm:delete': 'BLOCK',
    };

    for (const [tool, action] of Object.entries(expected))
      expect(await actionOf(agent, tool), tool).toBe(action);
    expect(JSON.stringify(manifest.terms)).not.toContain('crm:delete');
    expect((await agent.check('signing')).reason).toContain('Counsel signs');
  });

  it('lists all that it says and Signalbox does not enforce, without its secrets', async () => {
    const { manifest } = await declared(['a:b'], {
      constraints: {
        escalate_when: { risk: 70 },
        allowed_hours: { start: '00:00', end: '24:00', days: ['MON'] },
      },
      action_types: {
        pay: { tools: ['a:b'], auto_approve: true, max_amount: 5 },
        ask: { auto_approve: false },
      },
      policy: { denylist: ['example.com'] },
      connectors: { crm: { password: 'open sesame' } },
      metadata: { contact: 'team@example.com' },
    });

    expect(manifest.notEnforced).toEqual([
      { path: 'constraints.escalate_when', value: { risk: 70 } },
      { path: 'constraints.allowed_hours.days', value: ['MON'] },
      { path: 'action_types.pay.max_amount', value: 5 },
      { path: 'action_types.ask.auto_approve', value: false },
      { path: 'policy.denylist', value: ['example.com'] },
      { path: 'connectors', value: { crm: { password: '[masked]' } } },
    ]);
  });

  it.each([
    ['capabilities', { capabilities: undefined }],
    ['agent.id', { agent: { id: 'a b', name: 'A' } }],
    ['constraints.max_actions_per_hour', { constraints: { max_actions_per_hour: '100' } }],
    [
      'constraints.allowed_hours.end',
      { constraints: { allowed_hours: { start: '08:00', end: '25:00' } } },
    ],
    [
      'constraints.allowed_hours.timezone',
      { constraints: { allowed_hours: { start: '08:00', end: '09:00', timezone: 'Mars' } } },
    ],
    ['action_types.pay.require_approval', { action_types: { pay: { require_approval: 'yes' } } }],
  ])('is refused for a bad %s', async (path, fields) => {
    expectInvalid(await admin.post('/manifests', manifestOf('refused', ['a:b'], fields)), path);
  });

  it('governs a hosted agent too', async () => {
    const tool = await given.tool();
    const agent = await given.agentCalling(tool);
    await activate(admin, manifestOf(agent.id, ['something_else']));

    expect((await admin.make(agent.runs, { message: 'Go' })).status).toBe('COMPLETED');
    expect(tool.requests).toEqual([]);
  });
});

describe("a manifest's constraints", () => {
  it('count the calls of the last hour and day, but no blocked call, retry or dry run', async () => {
    const { manifest, agent } = await declared(['a'], {
      constraints: { max_actions_per_hour: 2, max_actions_per_day: 3 },
    });
    await givenRule(admin, 'BLOCK', { when: 'has(input.bad)' });
    await agent.check('a', { bad: true });
    await agent.check('undeclared');
    await agent.api.make('/gateway/evaluate', { tool: 'a' });
    for (const callId of ['first', 'first', 'second'])
      expect((await agent.check('a', {}, { callId })).action).toBe('ALLOW');

    expect((await agent.check('a')).reason).toContain('2 calls an hour');
    expect((await admin.read(`/manifests/${manifest.id}`)).used).toEqual({
      lastHour: 2,
      lastDay: 2,
    });
    clock.advance(HOUR + MINUTE);
    expect(await actionOf(agent, 'a')).toBe('ALLOW');
    expect((await agent.check('a')).reason).toContain('3 calls a day');
    clock.advance(DAY - HOUR);
    expect([
      await actionOf(agent, 'a'),
      await actionOf(agent, 'a'),
      await actionOf(agent, 'a'),
    ]).toEqual(['ALLOW', 'ALLOW', 'BLOCK']);
  });

  it('let an approved call through although it reached the limit', async () => {
    const { agent } = await declared(['a'], {
      constraints: { max_actions_per_hour: 1, require_human_approval: ['a'] },
    });
    const { approvalId } = await agent.check('a');
    await admin.make(`/approvals/${approvalId}/approve`);

    expect((await agent.check('a', {}, { approvalId })).action).toBe('ALLOW');
  });

  it.each([
    ['09:00', '17:00', ['BLOCK', 'ALLOW', 'ALLOW', 'BLOCK', 'BLOCK']],
    ['17:00', '09:00', ['ALLOW', 'BLOCK', 'BLOCK', 'ALLOW', 'ALLOW']],
  ])('allow calls from %s to %s in their zone', async (start, end, expected) => {
    const { agent } = await declared(['a'], {
      constraints: { allowed_hours: { start, end, timezone: 'Asia/Kolkata' } },
    });

    const actions = [];
    // There: 08:55, 09:00, 16:55, 17:00 and 00:30.
    for (const [hour, minute] of [
      [3, 25],
      [3, 30],
      [11, 25],
      [11, 30],
      [19, 0],
    ] as const) {
      moveClockTo(hour, minute);
      actions.push(await actionOf(agent, 'a'));
    }

    expect(actions).toEqual(expected);
  });
});

describe.skipIf(!hasTestData('the published manifests'))('the published manifest', () => {
  it.each([
    'customer-support-agent',
    'deployment-agent',
    'ip_enforcement_settlement_gate',
    'kyc_onboarding_gate',
    'takedown_notice_gate',
  ])('%s registers, escalates what it says, and lists the rest', async (name) => {
    const text = readTestData(`declarations/uapk/${name}.json`);
    const { capabilities, constraints, action_types: types = {} } = JSON.parse(text);
    const { id, agentId, notEnforced } = await admin.make('/manifests', text);
    await admin.make(`/manifests/${id}/activate`);
    const agent = await OutsideAgent.of(admin, agentId);
    moveClockTo(17);

    const byType = Object.entries<any>(types).flatMap(([type, { require_approval, tools }]) =>
      require_approval ? [type, ...tools] : [],
    );
    for (const tool of new Set([
      ...capabilities.requested,
      ...constraints.require_human_approval,
      ...byType,
    ])) {
      const isRequested = capabilities.requested.includes(tool);
      const isGated =
        byType.includes(tool) || (isRequested && constraints.require_human_approval.includes(tool));
      expect(await actionOf(agent, tool), tool).toBe(
        isGated ? 'ESCALATE' : isRequested ? 'ALLOW' : 'BLOCK',
      );
    }

    const beyond = Object.keys(constraints).filter(
      (key) => !/^(max_actions_per|require_human_approval|allowed_hours)/.test(key),
    );
    const listed = notEnforced
      .map(({ path }: any) => path)
      .filter((path: string) => path.startsWith('constraints.'));
    expect(listed).toEqual(beyond.map((key) => `constraints.${key}`));
  });
});
