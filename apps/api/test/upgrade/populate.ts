import { PASSWORD, signIn } from '../support/browser.ts';
import type { Client } from '../support/client.ts';
import { REFUND } from '../support/conversations.ts';
import { capabilityOf, pasoOf, uploadOf } from '../support/declarations.ts';
import { Library, readUntil } from '../support/knowledge.ts';
import { plainMcpServer } from '../support/mcp-server-calls.ts';
import { activate, manifestOf, OutsideAgent } from '../support/outside.ts';
import { AGENT, chat, newTrace, tracingAgent } from '../support/traces.ts';
import type { StandIns } from './stand-ins.ts';

export const REVIEWER_EMAIL = 'reviewer@example.com';
export const PROVIDER_KEY = 'the-key-of-the-provider-0123';
export const TOOL_KEY = 'the-key-of-the-tool-0123';

/** Stores one of everything through the API. Gives what a test needs in order to carry on. */
export async function populate(admin: Client, standIns: StandIns) {
  await admin.patch('/settings', { timezone: 'Europe/Berlin' });
  const people = await addPeople(admin, standIns);
  const reviewer = admin.withKey(people.reviewerKey);
  await addAgents(reviewer, standIns, people.groupId);
  const knowledge = await addKnowledge(reviewer, standIns);
  await addFinishedWork(reviewer, standIns);
  const outside = await addOutsideAgents(reviewer);
  return { ...people, ...knowledge, ...outside, ...(await addOpenWork(reviewer)) };
}

async function addPeople(admin: Client, { urls }: StandIns) {
  const { id: groupId } = await admin.make('/groups', { name: 'Payments', labels: ['hr'] });
  const { id: userId } = await admin.make('/users', {
    email: REVIEWER_EMAIL,
    name: 'Reviewer',
    role: 'admin',
    password: PASSWORD,
    groupIds: [groupId],
  });
  const { key } = await admin.make('/api-keys', { name: 'In use', userId });
  const revoked = await admin.make('/api-keys', { name: 'Revoked', userId });
  await admin.delete(`/api-keys/${revoked.id}`);
  const browser = await signIn(admin.baseUrl, REVIEWER_EMAIL);
  const channel = await admin.make('/channels', {
    name: 'Webhook',
    kind: 'WEBHOOK',
    webhook: { url: `${urls.tools}/webhook` },
  });

  return {
    groupId,
    reviewerKey: key,
    revokedKey: revoked.key,
    cookie: browser.headers.cookie!,
    channel: { id: channel.id, secret: channel.secret },
  };
}

async function addAgents(admin: Client, { urls }: StandIns, groupId: string) {
  const { id: providerId } = await admin.make('/providers', {
    name: 'Models',
    kind: 'openai-compatible',
    baseUrl: `${urls.models}/v1`,
    apiKey: PROVIDER_KEY,
  });
  await admin.make('/prices', { model: 'reader', inputPerMillion: 1 / 3, outputPerMillion: 2 });
  await admin.make('/budgets', { scope: 'GROUP', scopeId: groupId, period: 'DAILY', limitUsd: 5 });

  const tool = (name: string, fields: object) =>
    admin.make('/tools', {
      name,
      description: 'A tool',
      inputSchema: { type: 'object' },
      http: { method: 'POST', url: `${urls.tools}/${name}`, headers: { 'x-api-key': TOOL_KEY } },
      ...fields,
    });
  const gate = { reviewerGroupId: groupId, timeoutSeconds: 7 * 86_400, allowModify: true };
  await tool('refund', { requireApproval: true, gate });
  await tool('look_up', {
    limits: { cache: { seconds: 86_400 }, rates: [{ calls: 100, seconds: 86_400 }] },
  });

  const agent = (id: string, fields: object = {}) =>
    admin.make('/agents', { id, name: id, providerId, model: id, ...fields });
  await agent('clerk', { tools: ['refund'], instructions: 'Be brief.' });
  await agent('reader', { tools: ['look_up'], groupId });
  await agent('lead', { strategy: 'COORDINATOR', members: ['reader'] });
  await agent('slow');
}

async function addKnowledge(admin: Client, { urls }: StandIns) {
  const { id: embeddingProviderId } = await admin.make('/providers', {
    name: 'Embeddings',
    kind: 'openai-compatible',
    baseUrl: `${urls.embeddings}/v1`,
  });
  const library = await Library.create(admin, { embeddingProviderId, embeddingModel: 'words-16' });
  const [leave] = await library.add({ 'leave.txt': 'Staff get 25 days of leave.' });
  await library.upload({ 'pay.txt': 'The pay of staff rises in May.' }, { labels: 'hr' });
  await admin.make(`${library.path}/questions`, {
    query: 'leave',
    answers: [{ documentId: leave.id, passage: 'leave' }],
  });
  await admin.make(`${library.path}/evaluations`, {});
  await library.assign('reader');
  await admin.make('/memories', { content: 'I take my tea without milk' });
  return { collectionId: library.id, documentId: leave.id };
}

async function addFinishedWork(admin: Client, { tools, urls }: StandIns) {
  await admin.make('/agents/lead/runs', { message: 'How many days of leave do staff get?' });
  const rejected = await admin.make('/agents/clerk/runs', { message: 'Refund it twice' });
  await admin.make(`/approvals/${rejected.approvalIds[0]}/reject`, { reason: 'Paid already' });
  const terminated = await admin.make('/agents/clerk/runs', { message: 'Refund everything' });
  await admin.make(`/sessions/${terminated.sessionId}/terminate`, {});

  await admin.make('/mcp-servers', { name: 'upstream', url: plainMcpServer(tools) });
  await admin.make('/imports', uploadOf(pasoOf('shop', urls.tools, [capabilityOf('list_orders')])));
}

async function addOutsideAgents(admin: Client) {
  await admin.make('/rules', {
    name: 'Large transfers',
    tools: ['transfer'],
    when: 'input.amount > 500',
    action: 'BLOCK',
  });
  await admin.make('/rules', { name: 'Deployments', tools: ['deploy'], action: 'ESCALATE' });

  const agent = await OutsideAgent.create(admin);
  await agent.report({ type: 'message', role: 'user', text: 'Ship it' });
  const { approvalId } = await agent.check('deploy', { version: 2 });
  await admin.make(`/approvals/${approvalId}/approve`, {});
  await admin.make('/sessions/import', { agentId: agent.id, messages: REFUND });

  const traced = await tracingAgent(admin);
  const { span } = newTrace();
  await traced.send(span(1, null, AGENT), span(2, 1, chat(100, 10)));
  await activate(admin, manifestOf(traced.id, ['orders:read']));
  return { outside: { id: agent.id, key: agent.key, sessionId: agent.sessionId, approvalId } };
}

async function addOpenWork(admin: Client) {
  const schedule = await admin.make('/schedules', {
    name: 'Hourly',
    targetType: 'AGENT',
    targetId: 'reader',
    cronExpression: '@every 1h',
  });
  await admin.make(`/schedules/${schedule.id}/run`);

  const workflow = await admin.make('/workflows', {
    name: 'Checked',
    steps: [{ type: 'APPROVAL' }, { type: 'TRANSFORM', template: 'Checked: {{ input }}' }],
  });
  const { runId } = await admin.make(`/workflows/${workflow.id}/run`, { input: 'order 17' });
  const workflowRun = `/workflows/runs/${runId}`;
  await readUntil(admin, workflowRun, ({ status }) => status === 'PAUSED');

  const paused = await admin.make('/agents/clerk/runs', { message: 'Refund the order' });
  const running = await admin.make('/agents/slow/runs/background', { message: 'Take your time' });
  return {
    schedule: `/schedules/${schedule.id}`,
    workflowRun,
    pausedRun: `/agents/clerk/runs/${paused.runId}/status`,
    approval: `/approvals/${paused.approvalIds[0]}`,
    runningRun: `/agents/slow/runs/${running.runId}/status`,
  };
}
