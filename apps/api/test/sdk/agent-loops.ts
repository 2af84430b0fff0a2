import { createOpenAI } from '@ai-sdk/openai';
import { tool as langChainTool } from '@langchain/core/tools';
import { MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { ToolNode, toolsCondition } from '@langchain/langgraph/prebuilt';
import { ChatOpenAI } from '@langchain/openai';
import {
  Agent,
  OpenAIProvider,
  Runner,
  setTracingDisabled,
  tool as agentsTool,
} from '@openai/agents';
import { generateText, isStepCount, streamText, tool as aiTool } from 'ai';
import { z } from 'zod';
import * as aiSdk from '../../../../packages/sdk/src/frameworks/ai-sdk.ts';
import * as langGraph from '../../../../packages/sdk/src/frameworks/langgraph.ts';
import * as openAiAgents from '../../../../packages/sdk/src/frameworks/openai-agents.ts';
import type { Signalbox } from '../../../../packages/sdk/src/index.ts';

/** Turns off the frameworks' own tracing, which would report to their makers. */
export const NO_TRACING = {
  OPENAI_AGENTS_DISABLE_TRACING: '1',
  LANGSMITH_TRACING: 'false',
  LANGSMITH_TRACING_V2: 'false',
  LANGCHAIN_TRACING: 'false',
  LANGCHAIN_TRACING_V2: 'false',
};
Object.assign(process.env, NO_TRACING);
setTracingDisabled(true);

export interface Loop {
  signalbox: Signalbox;
  baseURL: string;
  model: string;
  /** The tool's own code, with the signal that its framework hands it. */
  refund: (input: { amount: number }, signal: AbortSignal) => unknown;
}

const schema = z.object({ amount: z.number() });
const description = 'Refund an order';
const prompt = 'Refund the order';
const apiKey = 'unused';

function aiSdkCall({ signalbox, baseURL, model, refund }: Loop) {
  const tool = aiTool({
    description,
    inputSchema: schema,
    execute: (input, { abortSignal }) => refund(input, abortSignal!),
  });
  return {
    model: createOpenAI({ baseURL, apiKey }).chat(model),
    prompt,
    stopWhen: isStepCount(5),
    tools: aiSdk.guardTools(signalbox, { refund: tool }),
    onLanguageModelCallEnd: aiSdk.recordModelCalls(signalbox),
    abortSignal: signalbox.signal,
  };
}

function openAiAgentsRun({ signalbox, baseURL, model, refund }: Loop) {
  const tool = agentsTool({
    name: 'refund',
    description,
    parameters: schema,
    execute: (input, _context, details) => refund(input, details!.signal!),
  });
  const provider = new OpenAIProvider({ baseURL, apiKey, useResponses: false });
  const modelProvider = openAiAgents.recordModelCalls(signalbox, provider);
  return {
    runner: new Runner({ modelProvider, tracingDisabled: true }),
    agent: new Agent({ name: 'Support', model, tools: openAiAgents.guardTools(signalbox, [tool]) }),
  };
}

/** Each runs a framework's own loop until the model answers with text, and gives that text. */
export const LOOPS = {
  'the AI SDK': async (loop: Loop) => (await generateText(aiSdkCall(loop))).text,

  async 'the OpenAI Agents SDK'(loop: Loop) {
    const { runner, agent } = openAiAgentsRun(loop);
    return (await runner.run(agent, prompt, { signal: loop.signalbox.signal })).finalOutput;
  },

  async LangGraph({ signalbox, baseURL, model, refund }: Loop) {
    const tool = langChainTool((input, { signal }) => refund(input, signal), {
      name: 'refund',
      description,
      schema,
    });
    const tools = langGraph.guardTools(signalbox, [tool]);
    const chat = new ChatOpenAI({ model, apiKey, configuration: { baseURL } }).bindTools(tools);
    const graph = new StateGraph(MessagesAnnotation)
      .addNode('model', async ({ messages }) => ({ messages: [await chat.invoke(messages)] }))
      .addNode('tools', new ToolNode(tools))
      .addEdge(START, 'model')
      .addConditionalEdges('model', toolsCondition)
      .addEdge('tools', 'model')
      .compile();
    const { messages } = await graph.invoke(
      { messages: [{ role: 'user', content: prompt }] },
      { callbacks: [langGraph.recordModelCalls(signalbox)], signal: signalbox.signal },
    );
    return messages.at(-1)?.text;
  },
};

export const STREAMING_LOOPS = {
  'the AI SDK': async (loop: Loop) => streamText(aiSdkCall(loop)).text,

  async 'the OpenAI Agents SDK'(loop: Loop) {
    const { runner, agent } = openAiAgentsRun(loop);
    const result = await runner.run(agent, prompt, { stream: true });
    return (await Array.fromAsync(result.toTextStream())).join('');
  },
};
