import type { ServerResponse } from 'node:http';
import { describe, expect, it } from 'vitest';
import type { GivenAgent, GivenTool } from '../support/given.ts';
import { sendJson } from '../support/loopback.ts';
import { reaches, signalboxForFile } from '../support/signalbox.ts';

const { admin, given } = await signalboxForFile();

function agentCallingAll(tools: GivenTool[], id?: string) {
  const calls = tools.map(({ name }) => ({ name, arguments: {}, id }));
  return given.agent([{ calls }, { text: 'Done.' }], { tools });
}

function resultsSeenBy(agent: GivenAgent) {
  return agent.requests[1]!.messages.filter(({ role }) => role === 'tool');
}

describe('several tool calls in one turn', () => {
  it('run at the same time', async () => {
    // Neither answers until both have been called.
    const waiting: ServerResponse[] = [];
    const handle = (_request: unknown, response: ServerResponse) => {
      if (waiting.push(response) === 2) for (const each of waiting) sendJson(each, { ok: true });
    };
    const agent = await agentCallingAll([
      await given.tool({ handle }),
      await given.tool({ handle }),
    ]);

    expect(await admin.make(agent.runs, { message: 'Go' })).toMatchObject({ status: 'COMPLETED' });
    expect(resultsSeenBy(agent)).toMatchObject([
      { content: '{"ok":true}' },
      { content: '{"ok":true}' },
    ]);
    expect(agent.requests).toHaveLength(2);
  });

  it('run the free one once before the pause, and give the model both results in order', async () => {
    const gated = await given.tool({
      requireApproval: true,
      handle: (_request, response) => sendJson(response, '"gated"'),
    });
    const free = await given.tool({ handle: (_request, response) => sendJson(response, '"free"') });
    const agent = await agentCallingAll([gated, free]);

    const run = await admin.make(agent.runs, { message: 'Go' });
    expect(run.status).toBe('PAUSED');
    expect([gated.requests.length, free.requests.length]).toEqual([0, 1]);
    await admin.make(`/approvals/${run.approvalIds[0]}/approve`);
    await reaches(admin, `/sessions/${run.sessionId}`, 'COMPLETED');

    expect([gated.requests.length, free.requests.length]).toEqual([1, 1]);
    expect(resultsSeenBy(agent)).toEqual([
      { role: 'tool', tool_call_id: 'call_1', content: 'gated' },
      { role: 'tool', tool_call_id: 'call_2', content: 'free' },
    ]);
  });

  it.each([
    [0, 1],
    [1, 0],
  ])('stay paused until both approvals are decided, in the order %i, %i', async (first, second) => {
    const tools = [
      await given.tool({ requireApproval: true }),
      await given.tool({ requireApproval: true }),
    ];
    const agent = await agentCallingAll(tools);
    const run = await admin.make(agent.runs, { message: 'Go' });
    const session = `/sessions/${run.sessionId}`;

    const afterFirst = await admin.make(`${agent.runs}/${run.runId}/continue`, {
      action: 'approve',
      approvalId: run.approvalIds[first],
    });

    expect(afterFirst).toMatchObject({ status: 'PAUSED', approvalIds: [run.approvalIds[second]] });
    expect(await admin.read(session)).toMatchObject({ status: 'PENDING_APPROVAL' });
    expect(agent.requests).toHaveLength(1);

    await admin.make(`/approvals/${run.approvalIds[second]}/reject`);
    await reaches(admin, session, 'COMPLETED');
    expect([tools[first]!.requests.length, tools[second]!.requests.length]).toEqual([1, 0]);
    expect(resultsSeenBy(agent)).toHaveLength(2);
  });

  it('resume the model once when all are approved at the same moment', async () => {
    const tools = await Promise.all(
      Array.from({ length: 5 }, () => given.tool({ requireApproval: true })),
    );
    const agent = await agentCallingAll(tools);
    const run = await admin.make(agent.runs, { message: 'Go' });

    await Promise.all(run.approvalIds.map((id: string) => admin.make(`/approvals/${id}/approve`)));

    await reaches(admin, `/sessions/${run.sessionId}`, 'COMPLETED');
    expect(agent.requests).toHaveLength(2);
    expect(resultsSeenBy(agent)).toHaveLength(5);
  });

  it('each get a result of their own although the provider gave them one id', async () => {
    const agent = await agentCallingAll([await given.tool(), await given.tool()], 'same');

    await admin.make(agent.runs, { message: 'Go' });

    const callIds = agent.requests[1]!.messages[1]!.tool_calls!.map(({ id }) => id);
    expect(new Set(callIds).size).toBe(2);
    expect(resultsSeenBy(agent).map((result) => result.tool_call_id)).toEqual(callIds);
  });
});
