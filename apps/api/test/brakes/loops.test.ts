import { describe, expect, it } from 'vitest';
import { listeningChannel } from '../support/alerts.ts';
import type { GivenTool } from '../support/given.ts';
import { sendJson } from '../support/loopback.ts';
import { expectInvalid } from '../support/problems.ts';
import { eventsOf, onPostgres, signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, recordedConversations } from '../support/test-data.ts';
import { givenWorkflow, runUntil, trailOf } from '../support/workflows.ts';

const { admin, given, tools } = await signalboxForFile({ SIGNALBOX_RATE_LIMIT: '1000000' });
const steady = await given.tool();
const call = (tool: GivenTool, args: object | string = {}) => ({
  calls: [{ name: tool.name, arguments: args }],
});

describe('the loop brake', () => {
  it('is on by default, ends the session as the system, says why and notifies', async () => {
    const group = await given.group();
    const owners = await listeningChannel(admin, tools, { groupId: group.id });
    const strangers = await listeningChannel(admin, tools, { groupId: (await given.group()).id });
    const agent = await given.agent([call(steady)], { tools: [steady], groupId: group.id });
    const run = await admin.make(agent.runs, { message: 'Go' });

    expect(run).toMatchObject({
      status: 'CANCELLED',
      error: expect.stringContaining(`${steady.name} 5 times`),
    });
    expect(await admin.read(`/sessions/${run.sessionId}`)).toMatchObject({
      status: 'TERMINATED',
      toolCalls: 5,
      modelCalls: 5,
    });
    expect(await eventsOf(admin, run.sessionId)).toContainEqual(
      expect.objectContaining({
        type: 'session.terminated',
        actor: expect.objectContaining({ type: 'SYSTEM' }),
        data: { brake: 'LOOP', reason: run.error },
      }),
    );
    await expect
      .poll(owners.heard)
      .toMatchObject([
        { type: 'brake.tripped', data: { sessionId: run.sessionId, brake: 'LOOP' } },
      ]);
    expect(await strangers.queuedEvents()).toEqual([]);
  });

  it('counts calls that are not adjacent, whatever the order of their arguments', async () => {
    const script = ['{"a":1,"b":2}', '{"a":9}', '{"b":2,"a":1}', '{"a":8}', '{"a":1, "b":2}'].map(
      (args) => call(steady, args),
    );
    const agent = await given.agent([...script, { text: 'Never' }], {
      tools: [steady],
      limits: { maxRepeats: 3 },
    });

    expect(await admin.make(agent.runs, { message: 'Go' })).toMatchObject({ status: 'CANCELLED' });
    expect(agent.requests).toHaveLength(5);
  });

  it('lets pass a result that changes, a repeat in a later run, and an agent that has it off', async () => {
    const polled: GivenTool = await given.tool({
      handle: (_request, response) => sendJson(response, polled.requests.length),
    });
    const sixTimes = (tool: GivenTool, maxRepeats: number) =>
      given.agent([...Array.from({ length: 6 }, () => call(tool)), { text: 'Done.' }], {
        tools: [tool],
        limits: { maxRepeats },
      });
    const once = await given.agentCalling(steady, {}, { limits: { maxRepeats: 2 } });

    for (const agent of [await sixTimes(polled, 2), await sixTimes(steady, 0), once, once, once]) {
      expect(await admin.make(agent.runs, { message: 'Go', sessionId: agent.id })).toMatchObject({
        status: 'COMPLETED',
      });
    }
    expectInvalid(
      await admin.patch(`/agents/${once.id}`, { limits: { maxRepeats: 1 } }),
      'limits.maxRepeats',
    );
  });

  it('ends the workflow that the agent is a step of', async () => {
    const agent = await given.agent([call(steady)], { tools: [steady], limits: { maxRepeats: 2 } });
    const workflow = await givenWorkflow(admin, [
      { agentId: agent.id, action: 'Go', key: 'ask' },
      { type: 'APPROVAL' },
    ]);
    const { run } = await runUntil(admin, workflow, 'CANCELLED');

    expect([trailOf(run), run.error]).toEqual([
      ['ask: CANCELLED'],
      expect.stringContaining('maxRepeats'),
    ]);
  });
});

/** Tools that give the recorded results, each in the order of its calls. */
async function recordedTools(messages: any[]): Promise<Map<string, GivenTool>> {
  const results = new Map<string, { args: string; content: string }[]>();
  const calls = new Map<string, any>();
  for (const message of messages) {
    for (const each of message.tool_calls ?? []) calls.set(each.id, each.function);
    if (message.role !== 'tool') continue;
    const { name, arguments: args } = calls.get(message.tool_call_id);
    results.set(name, [
      ...(results.get(name) ?? []),
      { args: JSON.stringify(JSON.parse(args)), content: message.content },
    ]);
  }

  const made = new Map<string, GivenTool>();
  for (const [name, left] of results) {
    const tool = await given.tool({
      handle: ({ body }, response) =>
        response.end(
          left.splice(
            left.findIndex(({ args }) => args === body),
            1,
          )[0]!.content,
        ),
    });
    made.set(name, tool);
  }
  return made;
}

/** Runs the conversation through the engine, a run for each user turn. Gives its session. */
async function replay({ id, messages }: { id: string; messages: any[] }) {
  const byName = await recordedTools(messages);
  let replies: any[] = [];
  const agent = await given.agent(
    () => {
      const { content, tool_calls: calls } = replies.shift() ?? { content: 'The recording ends.' };
      return {
        text: content ?? undefined,
        calls: calls?.map((each: any) => ({
          id: each.id,
          name: byName.get(each.function.name)!.name,
          arguments: each.function.arguments,
        })),
      };
    },
    { tools: [...byName.values()], limits: { maxRepeats: 3 } },
  );

  for (const [index, { role, content }] of messages.entries()) {
    if (role !== 'user') continue;
    const end = messages.findIndex((later, at) => at > index && later.role === 'user');
    replies = messages
      .slice(index, end === -1 ? undefined : end)
      .filter((each) => each.role === 'assistant');
    const run = await admin.make(agent.runs, { message: content, sessionId: id });
    if (run.status !== 'COMPLETED') break;
  }
  return admin.read(`/sessions/${id}`);
}

const LOOPING = 'airline-task09-trial2';

it.runIf(hasTestData('the replay of recorded conversations'))(
  'trips on one of 60 recorded conversations with maxRepeats 3',
  async () => {
    const conversations = recordedConversations();
    // The embedded database takes minutes over all of them.
    const isReplayed = ({ id }: { id: string }, at: number) =>
      onPostgres || at % 10 === 0 || id === LOOPING;
    const waiting = conversations.filter(isReplayed).values();
    const unfinished: string[] = [];
    const replayAll = async () => {
      for (const conversation of waiting) {
        const { id, status, toolCalls, toolErrors } = await replay(conversation);
        const recordedCalls = conversation.messages.filter(({ role }) => role === 'tool').length;
        const isWhole = status === 'COMPLETED' && toolCalls === recordedCalls && toolErrors === 0;
        if (!isWhole) unfinished.push(`${id}: ${status} after ${toolCalls} calls`);
      }
    };
    await Promise.all([replayAll(), replayAll(), replayAll()]);

    expect(conversations).toHaveLength(60);
    expect(unfinished).toEqual([`${LOOPING}: TERMINATED after 21 calls`]);
  },
  300_000,
);
