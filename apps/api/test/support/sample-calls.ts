import { afterEach } from 'vitest';
import { SetupService } from '../../src/access/index.ts';
import { PASSWORD } from './browser.ts';
import { checkCalls } from './check-calls.ts';
import type { Client } from './client.ts';
import { importingAgent, REFUND } from './conversations.ts';
import { unique } from './given.ts';
import { guidelineCalls } from './guideline-calls.ts';
import { importCalls } from './import-calls.ts';
import { knowledgeCalls } from './knowledge-calls.ts';
import { byName } from './loopback.ts';
import { mcpServerCalls } from './mcp-server-calls.ts';
import { memoryCalls } from './memory-calls.ts';
import type { Call, Operation } from './operations.ts';
import { outsideCalls } from './outside-calls.ts';
import { retentionCalls } from './retention-calls.ts';
import { givenSchedule } from './schedules.ts';
import { signedClick } from './slack.ts';
import type { startSignalbox } from './signalbox.ts';
import { sourceCalls } from './source-calls.ts';
import { ssoCalls } from './sso-calls.ts';
import { toolCalls } from './tool-calls.ts';
import { givenWorkflow, runUntil } from './workflows.ts';

type Signalbox = Awaited<ReturnType<typeof startSignalbox>>;
export type Sample = Call & { api?: Client };

/** An alert would reach every channel, and its deliveries would change rows in the background. */
const QUIET = ['approval.requested'];

/**
 * Gives a function that makes a valid call of any operation. What a call changes is new each time
 * and used by no run, so no change can send a request to another server.
 */
export async function sampleCalls(signalbox: Signalbox) {
  const { admin, given } = signalbox;
  const bodies = await creationBodies(signalbox);
  const others: Record<string, () => Sample | Promise<Sample>> = {
    ...(await otherCalls(signalbox)),
    ...(await toolCalls(given)),
    ...workflowCalls(signalbox),
    ...memoryCalls(admin),
    ...(await ssoCalls(admin, given, signalbox.tools)),
    ...(await checkCalls(admin, given)),
    ...(await guidelineCalls(admin, given)),
    ...mcpServerCalls(admin, signalbox.tools),
    ...(await sourceCalls(admin, signalbox.tools.url)),
    ...(await knowledgeCalls(admin, given, signalbox.tools.url)),
    ...(await operatingCalls(signalbox)),
    ...(await retentionCalls(signalbox)),
    ...(await importCalls(admin, given, signalbox.tools.url)),
    ...(await outsideCalls(admin, given)),
  };
  const paused = await given.pausedRun();

  afterEach(() => admin.delete('/emergency-stop'));

  return async ({ name, method, path }: Operation): Promise<Sample> => {
    if (others[name]) return others[name]();

    const [, collection = ''] = path.split('/');
    const create = bodies[collection];
    if (create && name === `POST /${collection}`) return { body: create() };
    if (create && path === `/${collection}/{id}`) {
      const body = create();
      const { id } = await admin.make(`/${collection}`, body);
      const { id: _id, kind: _kind, ...changeable } = body;
      return { path: { id }, body: method === 'PATCH' ? changeable : undefined };
    }

    if (method !== 'GET') throw new Error(`Add a sample call of ${name}.`);
    const { sessionId, approvalIds, runId } = paused.run;
    const ids = { sessions: sessionId, approvals: approvalIds[0], agents: paused.agent.id };
    return { path: { id: ids[collection as keyof typeof ids], runId } };
  };
}

async function creationBodies({ given, models, tools }: Signalbox) {
  const group = await given.reviewers(1);
  const { id: userId } = await given.user('viewer');
  const providerId = await given.provider();
  const tool = await given.tool();
  const target = await given.agent([]);

  const bodies: Record<string, () => Record<string, unknown>> = {
    groups: () => ({ name: unique('group'), labels: ['hr'] }),
    users: () => ({
      email: `${unique('user')}@example.com`,
      name: 'User',
      role: 'viewer',
      groupIds: [group.id],
    }),
    roles: () => ({ name: unique('role'), description: 'A role', permissions: ['audit:read'] }),
    'api-keys': () => ({ name: 'Key', userId }),
    providers: () => ({ name: unique('provider'), kind: 'openai-compatible', baseUrl: models.url }),
    channels: () => ({
      name: 'Channel',
      kind: 'WEBHOOK',
      events: QUIET,
      groupId: group.id,
      webhook: { url: tools.url },
    }),
    prices: () => ({ model: unique('model'), inputPerMillion: 1, outputPerMillion: 2 }),
    tools: () => ({
      name: unique('tool'),
      description: 'A tool',
      inputSchema: { type: 'object' },
      http: { method: 'POST', url: tools.url, headers: { accept: 'text/plain' } },
      gate: { reviewerGroupId: group.id },
    }),
    agents: () => ({
      id: unique('agent'),
      name: 'Agent',
      providerId,
      model: 'unused',
      tools: [tool.name],
      limits: { maxSteps: 3 },
    }),
    schedules: () => ({
      name: 'Schedule',
      targetType: 'AGENT',
      targetId: target.id,
      cronExpression: '0 0 29 2 *',
      variables: { team: 'Sales' },
      failureWebhookUrl: byName(tools.url),
    }),
    workflows: () => ({ name: 'Workflow', steps: [{ type: 'APPROVAL', gate: {}, arguments: {} }] }),
  };
  return bodies;
}

async function otherCalls({ server, admin, given, tools }: Signalbox) {
  const talker = await given.agent([{ text: 'Hello' }]);
  const external = await importingAgent(admin);
  const { email } = await given.user('viewer', { password: PASSWORD });
  const { api: changer } = await given.user('viewer', { password: PASSWORD });
  const gated = await given.agentCalling(await given.tool({ requireApproval: true }));

  const slack = await given.slackChannel(tools.url, {
    groupId: (await given.group()).id,
    events: QUIET,
  });

  const pause = () => admin.make(gated.runs, { message: 'Go' });
  const run = () => ({ path: { id: talker.id }, body: { message: 'Hello' } });
  const decision = async () => ({ path: { id: (await pause()).approvalIds[0] }, body: {} });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'POST /auth/setup': async () => ({
      body: {
        token: await server.app.get(SetupService).issueRecoveryToken(),
        email: 'recovered@example.com',
        name: 'Recovered',
        password: PASSWORD,
      },
    }),
    'POST /auth/sign-in': () => ({ body: { email, password: PASSWORD } }),
    'POST /auth/sign-out': () => ({}),
    'POST /me/password': () => ({
      api: changer,
      body: { currentPassword: PASSWORD, newPassword: PASSWORD },
    }),
    'POST /providers/{id}/test': async () => ({ path: { id: await given.provider() }, body: {} }),
    'POST /sessions/import': () => ({
      body: { agentId: external.id, messages: REFUND.slice(1, 3) },
    }),
    'POST /sessions/{id}/terminate': async () => ({
      path: { id: (await pause()).sessionId },
      body: {},
    }),
    'POST /agents/{id}/runs': run,
    'POST /agents/{id}/runs/stream': run,
    'POST /agents/{id}/runs/background': run,
    'POST /agents/{id}/runs/{runId}/continue': async () => ({
      path: { id: gated.id, runId: (await pause()).runId },
      body: { action: 'REJECT' },
    }),
    'POST /approvals/{id}/approve': decision,
    'POST /approvals/{id}/reject': decision,
    'POST /approvals/{id}/deny': decision,
    'POST /approvals/{id}/reveal': decision,
    'POST /approvals/{id}/reassign': async () => ({
      ...(await decision()),
      body: { reviewerGroupId: null },
    }),
    'POST /approvals/bulk': async () => ({
      body: { action: 'REJECT', requests: [(await decision()).path] },
    }),
    'POST /channels/{id}/test': () => ({ path: { id: slack.id } }),
    'POST /notifications/read': () => ({ body: { through: 1 } }),
    'POST /notifications/test': () => ({ body: {} }),
    'POST /slack/interactions': () => signedClick({ action_id: 'other', value: slack.id }, 'U1'),
  };
  return calls;
}

function workflowCalls({ admin }: Signalbox): Record<string, () => Promise<Sample>> {
  const step = { type: 'TRANSFORM', template: '{{ input }}' };
  const withBody = (body?: object) => async () => {
    const { id, steps } = await givenWorkflow(admin, [step]);
    return { path: { id, stepId: steps[0].id }, body };
  };
  const paused = async () => {
    const { run } = await runUntil(
      admin,
      await givenWorkflow(admin, [{ type: 'APPROVAL' }]),
      'PAUSED',
    );
    return { path: { runId: run.id } };
  };

  return {
    'GET /workflows/{id}/runs': withBody(),
    'GET /workflows/{id}/steps': withBody(),
    'POST /workflows/{id}/clone': withBody(),
    'POST /workflows/{id}/run': withBody({ input: 'Go' }),
    'POST /workflows/{id}/steps': withBody(step),
    'PATCH /workflows/{id}/steps/{stepId}': withBody({ name: 'Step' }),
    'DELETE /workflows/{id}/steps/{stepId}': withBody(),
    'GET /workflows/runs/{runId}': paused,
    'POST /workflows/runs/{runId}/resume': async () => ({
      ...(await paused()),
      body: { output: 'Text' },
    }),
  };
}

async function operatingCalls({ admin, given }: Signalbox) {
  const talker = await given.agent([{ text: 'Hello' }]);
  const schedule = async () => ({ path: { id: (await givenSchedule(admin, talker)).schedule.id } });
  const agent = async () => ({ path: { id: (await given.agent([])).id }, body: {} });
  const newBudget = async () => ({
    scope: 'GROUP',
    scopeId: (await given.group()).id,
    period: 'DAILY',
    limitUsd: 5,
  });
  const budget = async () => ({
    path: { id: (await admin.make('/budgets', await newBudget())).id },
  });

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'GET /schedules/{id}/runs': schedule,
    'POST /schedules/{id}/run': schedule,
    'POST /schedules/preview': () => ({ body: { cronExpression: '0 9 * * 1' } }),
    'POST /agents/{id}/pause': agent,
    'POST /agents/{id}/resume': agent,
    'POST /sessions/terminate': () => ({ body: { filter: { agentId: talker.id }, dryRun: true } }),
    'POST /emergency-stop': async () => {
      await admin.delete('/emergency-stop');
      return { body: {} };
    },
    'DELETE /emergency-stop': () => ({}),
    'PATCH /settings': () => ({ body: { timezone: 'UTC' } }),
    'POST /budgets': async () => ({ body: await newBudget() }),
    'GET /budgets/{id}': budget,
    'PATCH /budgets/{id}': async () => ({ ...(await budget()), body: { limitTokens: 5 } }),
    'DELETE /budgets/{id}': budget,
  };
  return calls;
}
