import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ToolMessage } from '@langchain/core/messages';
import { tool as langChainTool } from '@langchain/core/tools';
import { Command } from '@langchain/langgraph';
import { RunContext, tool as agentsTool } from '@openai/agents';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import * as aiSdk from '../../../../packages/sdk/src/frameworks/ai-sdk.ts';
import * as langGraph from '../../../../packages/sdk/src/frameworks/langgraph.ts';
import * as openAiAgents from '../../../../packages/sdk/src/frameworks/openai-agents.ts';
import { root } from '../../../../scripts/bootstrap/workspace.js';
import { buildSdk } from '../../../../scripts/build/dist.ts';
import { unique } from '../support/given.ts';
import { FOREVER, type ModelReply, type ModelRequest } from '../support/scripted-model.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { type Loop, LOOPS, NO_TRACING, STREAMING_LOOPS } from './agent-loops.ts';
import { aborted, outsideAgent } from './outside-agent.ts';

const { admin, models } = await signalboxForFile();
const baseURL = `${models.url}/v1`;

const CAP = { action: 'MODIFY', changes: [{ type: 'CAP', field: 'amount', max: 100 }] };
const USAGE = {
  prompt_tokens: 100,
  completion_tokens: 10,
  prompt_tokens_details: { cached_tokens: 40 },
};

/** A model that asks for one refund, and then answers with whatever it was told. */
function refundThenRepeat(input: object | string = { amount: 900 }) {
  return ({ messages }: ModelRequest): ModelReply => {
    const { role, content } = messages.at(-1)!;
    return role === 'tool'
      ? { text: content!, usage: USAGE }
      : { calls: [{ name: 'refund', arguments: input }], usage: USAGE };
  };
}

async function agentOn(loop: (loop: Loop) => Promise<unknown>, script = refundThenRepeat()) {
  const agent = await outsideAgent(admin);
  const { signalbox } = agent;
  const model = unique('model');
  const requests = models.script(model, script);
  const refund = vi.fn<Loop['refund']>(({ amount }) => ({ refunded: amount }));
  const run = signalbox.agent(() => loop({ signalbox, baseURL, model, refund }));
  const inputs = () => refund.mock.calls.map(([input]) => input);
  return { ...agent, model, requests, refund, inputs, run };
}

describe.each(Object.entries(LOOPS))('with %s', (_name, loop) => {
  it('an allowed call runs, and is recorded between the model calls', async () => {
    const agent = await agentOn(loop);

    expect(await agent.run()).toBe('{"refunded":900}');

    const usage = { inputTokens: 100, outputTokens: 10, cacheReadTokens: 40 };
    const events = (await agent.events()).filter(({ type }) =>
      /^message|^tool.(req|fin)/.test(type),
    );
    expect(events).toMatchObject([
      { type: 'message.assistant', data: { model: agent.model, usage } },
      { type: 'tool.requested', data: { callId: 'call_1', arguments: { amount: 900 } } },
      { type: 'tool.finished', data: { status: 'SUCCESS' } },
      { type: 'message.assistant', data: { text: '{"refunded":900}', usage } },
    ]);
    expect(agent.warnings).toEqual([]);
  });

  it("a rule's change is what runs, and the model is told", async () => {
    const agent = await agentOn(loop);
    await agent.rule(CAP);

    expect(await agent.run()).toMatch(/changed your input.*{"amount":100}\n\n{"refunded":100}$/);
    expect(agent.inputs()).toEqual([{ amount: 100 }]);
  });

  it('a blocked call does not run, and the model is told', async () => {
    const agent = await agentOn(loop);
    await agent.rule({ action: 'BLOCK', reason: 'No refunds today' });

    expect(await agent.run()).toContain('refund did not run. It was blocked: No refunds today');
    expect(agent.inputs()).toEqual([]);
  });

  it("a reviewer's edit runs once, and the model is told", async () => {
    const agent = await agentOn(loop);
    await agent.rule({ action: 'ESCALATE' });

    const answer = agent.run();
    await admin.make(`/approvals/${(await agent.held()).id}/approve`, {
      arguments: { amount: 75 },
    });

    expect(await answer).toMatch(/changed your input.*{"amount":75}\n\n{"refunded":75}$/);
    expect(agent.inputs()).toEqual([{ amount: 75 }]);
  });

  it("a change that breaks the tool's schema does not run", async () => {
    const agent = await agentOn(loop);
    await agent.rule({
      action: 'MODIFY',
      changes: [{ type: 'SET', field: 'amount', value: 'all' }],
    });

    expect(await agent.run()).toMatch(/schema|error/i);
    expect(agent.inputs()).toEqual([]);
  });

  it('termination aborts a running tool and ends the loop', async () => {
    const agent = await agentOn(loop);
    agent.refund.mockImplementation((_input, signal) => aborted(signal));

    const outcome = Promise.allSettled([agent.run()]);
    await expect.poll(agent.inputs).toHaveLength(1);
    await admin.make(`/sessions/${(await agent.session()).id}/terminate`, {});

    expect(await outcome).toMatchObject([{ status: 'rejected' }]);
    expect(agent.refund.mock.calls[0]![1].aborted).toBe(true);
    expect(agent.requests).toHaveLength(1);
  });

  it('the loop brake ends a model that repeats itself', async () => {
    let turn = 0;
    const agent = await agentOn(loop, () => ({
      calls: [{ id: `call_${++turn}`, name: 'refund', arguments: { amount: 1 } }],
    }));
    await admin.patch(`/agents/${agent.id}`, { limits: { maxRepeats: 2 } });

    expect(await Promise.allSettled([agent.run()])).toMatchObject([{ status: 'rejected' }]);
    expect(agent.inputs()).toHaveLength(2);
    expect(agent.requests).toHaveLength(3);
  });

  it('termination cuts off the model', async () => {
    const agent = await agentOn(loop, () => ({ holdUntil: FOREVER }));

    const outcome = Promise.allSettled([agent.run()]);
    await expect.poll(() => agent.requests).toHaveLength(1);
    await admin.make(`/sessions/${(await agent.session()).id}/terminate`, {});

    expect(await outcome).toMatchObject([{ status: 'rejected' }]);
    await expect.poll(() => agent.requests[0]!.disconnected).toBe(true);
  });
});

it.each(Object.entries(STREAMING_LOOPS))(
  'guards and records a stream of %s',
  async (_name, loop) => {
    const agent = await agentOn(loop);
    await agent.rule(CAP);

    expect(await agent.run()).toMatch(/changed your input.*\n\n{"refunded":100}$/);
    const call = { usage: { inputTokens: 100, cacheReadTokens: 40 } };
    expect(await agent.events('message.assistant')).toMatchObject([call, call]);
  },
);

it('refuses a number that a tool of the OpenAI Agents SDK would round', async () => {
  const agent = await agentOn(
    LOOPS['the OpenAI Agents SDK'],
    refundThenRepeat('{"amount":9007199254740993}'),
  );

  expect(await agent.run()).toBe('refund did not run. It would round the number 9007199254740993.');
  expect(agent.inputs()).toEqual([]);
});

it('refuses to wrap a tool that runs at the provider', async () => {
  const { signalbox } = await outsideAgent(admin);
  const hosted = { type: 'hosted_tool', name: 'web_search' };

  expect(() => aiSdk.guardTools(signalbox, { web_search: {} })).toThrow(
    'web_search has no function',
  );
  expect(() => openAiAgents.guardTools(signalbox, [hosted])).toThrow('web_search has no function');
});

describe('the note on a changed input', () => {
  const schema = z.object({ amount: z.number() });
  const note = { type: 'text', text: expect.stringContaining('{"amount":100}') };

  async function capped() {
    const { signalbox, rule } = await outsideAgent(admin);
    await rule(CAP);
    return signalbox;
  }

  it("goes before an AI SDK tool's own content, and leaves its streamed output alone", async () => {
    const chart = {
      inputSchema: schema,
      async *execute({ amount }: { amount: number }, _call: object) {
        yield 'Drawing';
        yield `A chart of ${amount}`;
      },
      toModelOutput: async ({ output }: { input: object; output: unknown }) => ({
        type: 'content',
        value: [{ type: 'text', text: output }],
      }),
    };
    const guarded = aiSdk.guardTools(await capped(), { chart }).chart;
    const input = { amount: 900 };

    const output = await Promise.resolve(guarded.execute(input, { toolCallId: 'call_1' }));

    expect(output).toBe('A chart of 100');
    expect((await guarded.toModelOutput({ input, output })).value).toEqual([
      note,
      { type: 'text', text: output },
    ]);
  });

  it('goes before an image from a tool of the OpenAI Agents SDK', async () => {
    const image = { type: 'image', image: 'data:image/png;base64,AAAA' };
    const chart = agentsTool({
      name: 'chart',
      description: '',
      parameters: schema,
      execute: () => image,
    });
    const [guarded] = openAiAgents.guardTools(await capped(), [chart]);

    expect(await guarded!.invoke(new RunContext(), '{"amount":900}')).toEqual([note, image]);
  });

  it("goes into the message in a LangGraph tool's Command", async () => {
    const message = new ToolMessage({ content: 'Saved', tool_call_id: 'call_1' });
    const save = langChainTool(() => new Command({ update: { messages: [message] } }), {
      name: 'save',
      schema,
    });
    const [guarded] = langGraph.guardTools(await capped(), [save]);

    await guarded!.invoke({ type: 'tool_call', id: 'call_1', name: 'save', args: { amount: 900 } });

    expect(message.content).toMatch(/{"amount":100}\n\nSaved$/);
  });
});

describe('the example', () => {
  beforeAll(buildSdk);
  models.script('gpt-4.1-mini', refundThenRepeat({ order: 'A-1042', amount: 250 }));

  it.each([
    ['typescript.ts', 0],
    ['ai-sdk.ts', 2],
    ['openai-agents.ts', 2],
    ['langgraph.ts', 2],
  ])('%s runs under the rules', async (file, modelCalls) => {
    const agent = await outsideAgent(admin);
    await agent.rule(CAP);
    const env = {
      ...NO_TRACING,
      SIGNALBOX_URL: admin.baseUrl,
      SIGNALBOX_AGENT_KEY: agent.key,
      OPENAI_BASE_URL: baseURL,
      OPENAI_API_KEY: 'unused',
    };

    const example = join(root, 'examples/connect', file);
    const { stdout } = await promisify(execFile)(process.execPath, [example], { env });

    expect(stdout).toContain('Refunded 100 for A-1042.');
    expect(await agent.session()).toMatchObject({ status: 'COMPLETED', toolCalls: 1, modelCalls });
    const calls = await agent.events('message.assistant');
    expect(calls.filter(({ costUsd }) => costUsd > 0)).toHaveLength(modelCalls);
  });
});
