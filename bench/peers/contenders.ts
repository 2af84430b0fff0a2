import { randomUUID } from 'node:crypto';
import { runSql } from '../../apps/api/test/support/install.ts';
import type { Run } from '../../packages/contracts/src/index.ts';
import { untilEvent } from '../control.ts';
import type { Stage } from '../stage.ts';
import { post, type Contender } from './contender.ts';
import type { PeerProcess } from './peer-process.ts';
import { ANSWER } from './stand-ins.ts';

export async function signalbox(
  { admin, given, databaseUrl }: Stage,
  { model, toolUrl }: { model: string; toolUrl: string },
): Promise<Contender> {
  const agentWith = async (name: string, requireApproval: boolean): Promise<string> => {
    await admin.make('/tools', {
      name,
      description: 'Refunds an order',
      inputSchema: { type: 'object', properties: { order: { type: 'string' } } },
      http: { method: 'POST', url: toolUrl },
      requireApproval,
    });
    const agent = { id: name, name, model, instructions: 'Refund the order.', tools: [name] };
    await admin.make('/agents', { ...agent, providerId: await given.provider() });
    return `/agents/${name}/runs`;
  };
  const free = await agentWith('refund', false);
  const gated = await agentWith('gated_refund', true);
  const { api: reviewer } = await given.user('reviewer');
  const api = `${admin.baseUrl}/api/v1`;

  return {
    run: async (message) => (await post<Run>(api + free, { message }, admin.headers)).content ?? '',
    async pause(message) {
      const run = await post<Run>(api + gated, { message }, admin.headers);
      return async () => {
        await post(`${api}/approvals/${run.approvalIds[0]}/approve`, {}, reviewer.headers);
        await untilEvent(admin, run.sessionId, 'run.finished');
        return ((await admin.read(`${gated}/${run.runId}/status`)) as Run).content ?? '';
      };
    },
    countStored: counter(databaseUrl, 'chain_id', 'ledger_events', 'data::text'),
  };
}

interface AgnoRun {
  run_id: string;
  session_id: string;
  content: string;
  tools: object[];
}

export function agno({ url, databaseUrl }: PeerProcess): Contender {
  const send = (path: string, fields: Record<string, string>): Promise<AgnoRun> =>
    post(`${url}/agents/${path}`, new URLSearchParams({ ...fields, stream: 'false' }));
  return {
    run: async (message) => (await send('free/runs', { message })).content,
    async pause(message) {
      const { run_id, session_id, tools } = await send('gated/runs', { message });
      const confirmed = JSON.stringify(tools.map((call) => ({ ...call, confirmed: true })));
      return async () =>
        (await send(`gated/runs/${run_id}/continue`, { session_id, tools: confirmed })).content;
    },
    countStored: counter(databaseUrl, 'run_id', 'ai.agno_runs', 'run_data::text'),
  };
}

interface MastraRun {
  runId: string;
  text: string;
  suspendPayload: { toolCallId: string };
}

export function mastra({ url, databaseUrl }: PeerProcess): Contender {
  const generate = (agent: string, message: string): Promise<MastraRun> =>
    post(`${url}/api/agents/${agent}/generate`, {
      messages: message,
      memory: { thread: randomUUID(), resource: 'benchmark' },
    });
  return {
    run: async (message) => (await generate('free', message)).text,
    async pause(message) {
      const { runId, suspendPayload } = await generate('gated', message);
      const approval = { runId, toolCallId: suspendPayload.toolCallId };
      const route = `${url}/api/agents/gated/approve-tool-call-generate`;
      return async () => (await post<MastraRun>(route, approval)).text;
    },
    countStored: counter(databaseUrl, 'thread_id', 'mastra_messages', 'content'),
  };
}

export function langGraph({ url, databaseUrl }: PeerProcess): Contender {
  const countStored = counter(databaseUrl, 'thread_id', 'checkpoint_blobs', 'blob');
  return { ...ownRoutes(url), countStored };
}

export function dbos({ url, databaseUrl }: PeerProcess): Contender {
  const countStored = counter(databaseUrl, 'workflow_uuid', 'dbos.workflow_output', 'output');
  return { ...ownRoutes(url), countStored };
}

/** A library has no routes but those that its file in `servers/` adds. */
function ownRoutes(url: string): Omit<Contender, 'countStored'> {
  return {
    run: async (message) => (await post<{ text: string }>(`${url}/free`, { message })).text,
    async pause(message) {
      const { id } = await post<{ id: string }>(`${url}/gated`, { message });
      return async () => (await post<{ text: string }>(`${url}/approve`, { id })).text;
    },
  };
}

function counter(
  databaseUrl: string,
  runId: string,
  table: string,
  content: string,
): () => Promise<number> {
  return async () => {
    const [{ count }] = (await runSql(
      databaseUrl,
      `SELECT count(DISTINCT ${runId}) FROM ${table} WHERE ${content} LIKE '%${ANSWER}%'`,
    )) as [{ count: string }];
    return Number(count);
  };
}
